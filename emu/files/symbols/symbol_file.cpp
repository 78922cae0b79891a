#include "emu/files/symbols/symbol_file.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "emu/files/io/letter_case.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"
#include "emu/files/symbols/formats.hpp"

namespace forthrex::host {
namespace {

using symbols::Format;
using symbols::Reading;

// A listing holds lines of `equ` too, but with its own columns before them.
const Format* recognise(Reading file) {
  using namespace symbols;
  while (file.advance()) {
    for (const Format* format : {&kVideCnt, &kLwlinkMap, &kAsxxxxMap, &kAs09Listing, &kLwasmListing,
                                 &kAsxxxxListing, &kOwnListing, &kAsm6809Listing}) {
      if (format->recognises(file.line())) return format;
    }
    if (file.line().substr(0, 1) > " " && kEquates.recognises(file.line())) return &kEquates;
  }
  return nullptr;
}

void read(Reading& file, const Format* format) {
  if (format != nullptr) return format->read(file);
  while (file.advance()) {
    if (symbols::Scanner(file.line()).rest().empty()) continue;
    return file.complain("this is no symbol file, map or listing of a known toolchain");
  }
}

class Loader {
 public:
  void load(const std::string& path, const symbols::Module* module = nullptr) {
    if (!seen_.insert(canonical_path(path)).second) return;
    try {
      const std::string text = read_text(path);
      Reading file(path, text);
      file.module = module;
      const Format* format = recognise(file);
      // Until the linker has rewritten it as .rst, its addresses count from the start of an area.
      if (format == &symbols::kAsxxxxListing && extension_of(path) == ".lst") return;
      read(file, format);
      file.info.files.push_back(path);
      info.merge(std::move(file.info));
      for (const symbols::Module& each : file.modules) {
        const std::string listing = file.beside(each.listing);
        if (module == nullptr && file_exists(listing)) load(listing, &each);
      }
    } catch (const Error& error) {
      info.problems.emplace_back(error.what());
    }
  }

  DebugInfo info;

 private:
  std::set<std::string> seen_;
};

constexpr std::array<std::string_view, 5> kExtensions{".map", ".sym", ".cnt", ".rst", ".lst"};

// Vide ends the name of each bank's files with its number.
std::string_view without_bank(std::string_view stem) {
  const std::size_t end = stem.find_last_not_of("0123456789");
  return end != std::string_view::npos && end + 1 < stem.size() && stem[end] == '_'
             ? stem.substr(0, end)
             : stem;
}

}  // namespace

DebugInfo parse_symbol_text(const std::string& name, std::string_view text) {
  Reading file(name, text);
  read(file, recognise(file));
  DebugInfo info;
  info.merge(std::move(file.info));
  return info;
}

DebugInfo read_symbol_files(const std::vector<std::string>& paths) {
  // Maps come first, since listings may need them.
  std::vector<std::string> ordered = paths;
  std::stable_partition(ordered.begin(), ordered.end(),
                        [](const std::string& path) { return extension_of(path) == ".map"; });
  Loader loader;
  for (const std::string& path : ordered) loader.load(path);
  return std::move(loader.info);
}

std::vector<std::string> symbol_files_beside(const std::string& cartridge) {
  namespace fs = std::filesystem;
  const fs::path folder = native_path(cartridge).parent_path();
  const std::string stem = lower_case(utf8_path(native_path(cartridge).stem()));
  std::vector<std::string> found;
  std::vector<std::string> of_banks;
  std::error_code error;
  for (fs::directory_iterator entry(folder.empty() ? "." : folder, error), end;
       !error && entry != end; entry.increment(error)) {
    const std::string path = utf8_path(folder / entry->path().filename());
    const std::string extension = extension_of(path);
    if (std::count(kExtensions.begin(), kExtensions.end(), extension) == 0) continue;
    const std::string other = lower_case(utf8_path(entry->path().stem()));
    if (other == stem) found.push_back(path);
    if (extension == ".cnt" && without_bank(other) == stem) of_banks.push_back(path);
  }
  const bool has_cnt = std::any_of(found.begin(), found.end(), [](const std::string& path) {
    return extension_of(path) == ".cnt";
  });
  if (!has_cnt) found.insert(found.end(), of_banks.begin(), of_banks.end());
  std::sort(found.begin(), found.end());
  return found;
}

}  // namespace forthrex::host
