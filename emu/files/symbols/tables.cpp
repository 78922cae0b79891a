// Files that list names and values.
#include <fmt/core.h>

#include "emu/files/io/letter_case.hpp"
#include "emu/files/symbols/formats.hpp"

namespace forthrex::host::symbols {
namespace {

using Kind = DebugSymbol::Kind;

// --- `name equ $1234`: our own symbol files, asm6809's and lwasm's.

std::optional<std::string_view> take_equated_name(Scanner& line) {
  std::string_view name = line.word();
  if (name.ends_with(':')) name.remove_suffix(1);
  const std::string operation = lower_case(line.word());
  if (operation != "equ" && operation != "set" && operation != "=") return std::nullopt;
  return name;
}

bool is_equate(std::string_view text) {
  Scanner line(text);
  return take_equated_name(line).has_value();
}

// Strings, fractions and negative or long numbers are values, but cannot be addresses.
bool is_other_value(std::string_view value) {
  if (value.starts_with('"') || value.starts_with('/')) return true;
  if (value.starts_with('-')) value.remove_prefix(1);
  const bool hex = value.starts_with('$');
  return value.size() > (hex ? 1U : 0U) &&
         value.find_first_not_of(hex ? "0123456789abcdefABCDEF" : "0123456789.", hex ? 1 : 0) ==
             std::string_view::npos;
}

void read_equates(Reading& file) {
  while (file.advance()) {
    Scanner line(file.line().substr(0, file.line().find(';')));
    if (line.rest().empty() || line.rest().starts_with('*')) continue;
    const auto name = take_equated_name(line);
    const std::string_view text = line.rest();
    const bool hex = text.starts_with('$') || text.starts_with("0x");
    constexpr std::uint32_t kNoAddress = UINT16_MAX + 1;
    const std::uint32_t value =
        (hex ? std::optional<std::uint32_t>(line.address()) : line.number(10)).value_or(kNoAddress);
    if (name && value < kNoAddress && line.rest().empty()) {
      file.add_symbol(*name, static_cast<std::uint16_t>(value), Kind::kUnknown);
    } else if (!name || !is_other_value(text)) {
      file.complain("expected a line such as \"name equ $C880\"");
    }
  }
}

// --- Vide's .cnt, which describes an image to Vide's disassembler.

bool is_cnt_line(std::string_view text) {
  return text.starts_with("BANK ") || text.starts_with("LABEL $") || text.starts_with("EQU $") ||
         text.starts_with("RANGE $") || text.starts_with("COMMENT $") ||
         text.starts_with("COMMENT_LINE $");
}

void read_cnt_entry(Reading& file, std::string_view keyword, Scanner line) {
  const auto address = line.address();
  if (!address && keyword != "EQU") {
    return file.complain(fmt::format("expected an address after {}", keyword));
  }
  if (keyword == "COMMENT") {
    file.info.lines.push_back(
        {*address, 1, file.name(), file.number(), "; " + std::string(line.rest()), file.bank});
  } else if (keyword == "EQU") {
    if (address) file.add_symbol(line.word(), *address, Kind::kEquate);
  } else if (line.rest().empty()) {
    file.complain("the label has no name");
  } else {
    file.add_symbol(line.word(), *address, Kind::kLabel);
  }
}

void read_cnt(Reading& file) {
  while (file.advance()) {
    Scanner line(file.line());
    const std::string_view keyword = line.word();
    if (keyword == "BANK") {
      const auto bank = line.number(10);
      if (bank && *bank <= UINT8_MAX) {
        file.bank = static_cast<std::uint8_t>(*bank);
      } else {
        file.complain("expected the number of a bank");
      }
    } else if (keyword == "LABEL" || keyword == "EQU" || keyword == "COMMENT") {
      read_cnt_entry(file, keyword, line);
    } else if (!keyword.starts_with(';') &&
               keyword.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ_") != std::string_view::npos) {
      // The other keywords say how to show the bytes, and Vide keeps adding to them.
      file.complain("expected a keyword such as LABEL or COMMENT");
    }
  }
}

}  // namespace

const Format kEquates{is_equate, read_equates};
const Format kVideCnt{is_cnt_line, read_cnt};

}  // namespace forthrex::host::symbols
