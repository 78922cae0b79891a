#include "emu/files/import/import.hpp"

#include <algorithm>

#include "emu/files/io/letter_case.hpp"
#include "emu/files/io/path_parts.hpp"
#include "emu/files/io/text.hpp"

namespace forthrex::host::importing {

std::string word_name(std::string_view text, std::string_view otherwise) {
  constexpr std::size_t kLongestName = 48;
  std::string name;
  for (const char c : lower_case(text.substr(0, kLongestName))) {
    const bool plain = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
    if (plain || (!name.empty() && !name.ends_with('-'))) name += plain ? c : '-';
  }
  if (name.ends_with('-')) name.pop_back();
  if (name.empty()) return std::string(otherwise);
  // A word named 12 would take the number's place.
  return name[0] <= '9' ? std::string(otherwise).append("-").append(name) : name;
}

std::string printable(std::string_view text) {
  std::string shown(text.substr(0, 200));
  std::ranges::replace_if(
      shown, [](char c) { return static_cast<unsigned char>(c) < ' '; }, '?');
  return shown;
}

Imported import_file(std::string_view file, std::span<const std::uint8_t> contents,
                     const ImportOptions& options) {
  const auto starts_with = [contents](std::string_view mark) {
    return std::ranges::equal(contents.first(std::min(mark.size(), contents.size())),
                              bytes_of(mark));
  };
  if (starts_with("\x1F\x8B")) throw Error(file, "this is compressed; save it as plain SVG");
  const bool sound = starts_with("RIFF");
  ImportOptions named = options;
  if (named.name.empty()) named.name = word_name(stem_of(file), sound ? "sound" : "drawing");
  return sound ? import_sound(file, contents, named)
               : import_drawing(file, decode_text(contents), named);
}

}  // namespace forthrex::host::importing
