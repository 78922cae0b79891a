#include "emu/export/header.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emu/files/io/path_parts.hpp"

namespace forthrex::exporting {
namespace {

constexpr std::uint8_t kEndOfText = 0x80;
constexpr std::size_t kLongestLine = 20;
constexpr std::size_t kMostLines = 3;

bool has_glyph(char c) { return c >= ' ' && c <= '_'; }

std::string title_from_path(const std::string& path) {
  std::string name = host::upper_case(host::stem_of(path).substr(0, kLongestLine));
  for (char& c : name) c = has_glyph(c) && c != '_' && c != '-' ? c : ' ';
  return name;
}

Refusal bad_title(const Program& program) {
  std::string place;
  for (const Word& word : program.words) {
    if (host::equal_ignoring_case(word.name, "cartridge-title")) {
      place = program.place_of(word.source, word.line);
    }
  }
  return {{place, fmt::format("CARTRIDGE-TITLE may have {} lines of {} letters, digits and ASCII "
                              "signs, parted by |",
                              kMostLines, kLongestLine)}};
}

}  // namespace

Header::Header(const Program& program, const std::string& path) {
  const std::string title = host::upper_case(program.title.value_or(title_from_path(path))) + '|';
  for (std::size_t start = 0, end = 0; start < title.size(); start = end + 1) {
    end = title.find('|', start);
    const std::string line = title.substr(start, end - start);
    if (line.size() > kLongestLine || lines_.size() == kMostLines ||
        !std::ranges::all_of(line, has_glyph)) {
      throw bad_title(program);
    }
    // The BIOS cannot print a line of one character.
    if (!line.empty()) lines_.push_back(line.size() == 1 ? line + ' ' : line);
  }
}

Bytes Header::bytes(Address music, Address start) const {
  constexpr std::string_view kCopyright = "g GCE 2026\x80";
  constexpr int kHeight = 0xF8;
  Bytes header(kCopyright.begin(), kCopyright.end());
  append_cell(header, music);
  int y = 0x18 + 0x0C * static_cast<int>(lines_.size());
  for (const std::string& line : lines_) {
    // At a width of $50 a character is about 11 units wide.
    const int length = static_cast<int>(line.size());
    append_cell(header, kHeight << 8 | 0x50);
    append_cell(header, y << 8 | (-(length + 1) * 11 / 2 & 0xFF));
    header.insert(header.end(), line.begin(), line.end());
    header.push_back(kEndOfText);
    y -= 0x18;
  }
  append_cell(header, kJmp);  // After the zero that ends the title.
  append_cell(header, start);
  return header;
}

Bytes Header::switch_code(Address start) {
  Bytes code{0x86, 0x9F, 0xB7, 0xD0, 0x02, kJmp};  // LDA #$9F; STA $D002, so that PB6 is an input.
  append_cell(code, start);
  return code;
}

}  // namespace forthrex::exporting
