// What linkers write: lwlink, which CMOC uses, and the ASxxxx linker, which gcc6809 uses.
#include <algorithm>
#include <utility>

#include "emu/files/symbols/formats.hpp"

namespace forthrex::host::symbols {
namespace {

Module& module_of(Reading& file, std::string_view object, std::string_view extension) {
  const std::string listing = std::string(object.substr(0, object.rfind('.'))).append(extension);
  const auto found = std::find_if(file.modules.begin(), file.modules.end(),
                                  [&](const Module& each) { return each.listing == listing; });
  return found != file.modules.end() ? *found : file.modules.emplace_back(Module{listing, {}});
}

// --- Section: code (game.o) load at 0020, length 0113
//     Symbol: _main (game.o) = 0020

bool is_lwlink_line(std::string_view line) {
  return line.starts_with("Section: ") || line.starts_with("Symbol: ");
}

bool read_lwlink_section(Reading& file, Scanner line) {
  const auto section = line.up_to(" (");
  const auto object = line.up_to(") load at");
  const auto start = Scanner(line.up_to(",").value_or("")).address();
  if (!section || !object || !start) return false;
  module_of(file, *object, ".lst").sections.emplace(*section, *start);
  return true;
}

bool read_lwlink_symbol(Reading& file, Scanner line) {
  const auto name = line.up_to(" (");
  const auto object = line.up_to(") =");
  const auto value = line.number(16);
  if (!name || !object || !value) return false;
  // The linker's own names give the starts and lengths of sections. A backslash escapes a byte in
  // a name that the assembler made up.
  if (*value <= UINT16_MAX && !name->starts_with('\\')) {
    file.add_symbol(
        *name, static_cast<std::uint16_t>(*value),
        object == "<synthetic>" ? DebugSymbol::Kind::kEquate : DebugSymbol::Kind::kUnknown);
  }
  return true;
}

void read_lwlink(Reading& file) {
  while (file.advance()) {
    Scanner line(file.line());
    if (line.rest().empty() || (line.accept("Section:") && read_lwlink_section(file, line)) ||
        (line.accept("Symbol:") && read_lwlink_symbol(file, line))) {
      continue;
    }
    file.complain("expected a line such as \"Symbol: _main (game.o) = 0020\"");
  }
}

// --- Tables headed "Value  Global", with one or more pairs to a row, and then "Files Linked".

bool is_asxxxx_map_line(std::string_view text) {
  Scanner line(text);
  return line.accept("ASxxxx Linker") || (line.accept("Value") && line.accept("Global"));
}

void read_asxxxx_row(Reading& file, Scanner row) {
  while (!row.rest().empty()) {
    Scanner pair(row.up_to("|").value_or(""));
    if (pair.rest().empty()) pair = std::exchange(row, Scanner(""));
    const auto value = pair.number(16);
    const std::string_view name = pair.word();
    if (!value || name.empty()) return file.complain("expected a value and a name");
    // `A$module$line` and the like mark lines, and `s_` and `l_` the start and length of an area.
    if (name.find('$') != std::string_view::npos || name.starts_with('.')) continue;
    const bool of_area = name.starts_with("s_") || name.starts_with("l_");
    file.add_symbol(name, static_cast<std::uint16_t>(*value),
                    of_area ? DebugSymbol::Kind::kEquate : DebugSymbol::Kind::kLabel);
  }
}

void read_asxxxx_map(Reading& file) {
  enum class Part : std::uint8_t { kOther, kGlobals, kFiles } part = Part::kOther;
  while (file.advance()) {
    Scanner line(file.line());
    if (line.accept("Value")) {
      part = Part::kGlobals;
    } else if (line.accept("Files Linked")) {
      part = Part::kFiles;
    } else if (line.accept("ASxxxx") || line.accept("Libraries Linked") ||
               (part == Part::kGlobals && line.rest().empty())) {
      part = Part::kOther;
    } else if (part == Part::kGlobals && !line.accept("-")) {
      read_asxxxx_row(file, line);
    } else if (part == Part::kFiles && !line.rest().empty() && !line.accept("?")) {
      const std::string_view object = line.up_to("[").value_or(line.rest());
      if (!object.empty()) module_of(file, object, ".rst");
    }
  }
}

}  // namespace

const Format kLwlinkMap{is_lwlink_line, read_lwlink};
const Format kAsxxxxMap{is_asxxxx_map_line, read_asxxxx_map};

}  // namespace forthrex::host::symbols
