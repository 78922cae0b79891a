#include "emu/inspect/forth/inline_data.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace forthrex::inspect {
namespace {

constexpr int kLongestShown = 40;
constexpr int kLongestString = 512;

std::string quoted(const Machine& machine, Location start, int length) {
  std::string text = "\"";
  for (int offset = 0; offset < std::min(length, kLongestShown); ++offset) {
    const std::uint8_t c = byte_at(machine, start + offset);
    text += c >= ' ' && c < 0x7F ? static_cast<char>(c) : '.';
  }
  return text + (length > kLongestShown ? "…" : "\"");
}

}  // namespace

void add_inline_data(const Machine& machine, const Program& program, ListingLine& line) {
  const Symbols& symbols = program.symbols();
  const Symbol* glue =
      line.mnemonic == "jsr" && line.target ? symbols.containing(*line.target) : nullptr;
  if (glue == nullptr || glue->role != Role::Glue || glue->start.address != line.target->address) {
    return;
  }
  const Location data = line.location + line.size;
  const std::uint16_t cell = cell_at(machine, data);
  if (glue->name == "far-call") {
    line.target = {cell_at(machine, data + 1), byte_at(machine, data)};
    line.operand = "far " + symbols.describe(*line.target);
    line.size += 3;
  } else if (glue->name == "do-string" && cell <= kLongestString) {
    line.operand += " " + quoted(machine, data + 2, cell);
    line.size += 2 + cell;
  } else if (glue->name == "do-constant" || glue->name == "do-value" || glue->name == "do-defer") {
    line.operand += " " + hex(cell);
    line.size += 2;
  } else if (glue->name == "do-create") {
    line.operand += " " + symbols.describe({cell});
    line.size += 2;
  }
}

void name_operand(const ForthView& forth, ListingLine& line) {
  // A Neon method is entered through a few instructions that come before its word's code.
  constexpr int kLongestPrelude = 12;
  constexpr std::size_t kDigits = 4;
  const std::size_t start = line.operand.starts_with('#') ? 1 : 0;
  std::uint16_t address = 0;
  const char* digits = line.operand.data() + start + 1;
  if (line.operand.size() != start + 1 + kDigits || line.operand[start] != '$' ||
      std::from_chars(digits, digits + kDigits, address, 16).ptr != digits + kDigits) {
    return;
  }
  for (const Word& word : line.jumps ? forth.words() : forth.user_words()) {
    const int ahead = word.code.address - address;
    const bool names_it =
        !line.jumps
            ? word.data == address && address >= kForthPageSize &&
                  (word.kind == "object" || word.kind == "class" || word.kind == "mcf-value")
        : word.in_rom ? word.data == address && word.size > 0 && word.kind == "constant"
                      : ahead > 0 && ahead <= kLongestPrelude && word.name.ends_with(':');
    if (names_it && !word.name.empty()) {
      line.operand = line.operand.substr(0, start) + word.name;
      return;
    }
  }
}

void show_threaded_cell(const Machine& machine, const Program& program, ListingLine& line) {
  constexpr int kCallSize = 3;
  constexpr std::array kWithAddress{"branch", "0branch", "?branch", "(?do)", "(loop)", "(+loop)"};
  constexpr std::array kWithNumber{"lit", "(index)", "local@", "local!", "&local", "unframe"};
  const Symbols& symbols = program.symbols();
  const Symbol* list = symbols.containing(line.location);
  const std::uint16_t cell = cell_at(machine, line.location);
  if (list != nullptr && list->role == Role::Primitive &&
      line.location.address == list->start.address && cell == list->start.address + kCellSize) {
    line.mnemonic = "fdb";
    line.operand = "code field";
    line.size = kCellSize;
    line.target.reset();
    return;
  }
  // Machine code inside a list is told from cells by naming no word.
  const Symbol* named =
      list != nullptr && list->role == Role::List ? symbols.containing({cell}) : nullptr;
  const int into = named != nullptr && named->role == Role::List ? kCallSize : 0;
  if (named == nullptr || cell != named->start.address + into ||
      line.location.address == list->start.address ||
      (named->role != Role::List && named->role != Role::Primitive && named->role != Role::Glue)) {
    return;
  }
  line.mnemonic = "fdb";
  line.operand = named->name;
  line.size = kCellSize;
  line.target = named->start;
  line.jumps = true;
  const auto among = [&](const auto& names) {
    return named->role == Role::Primitive && std::ranges::find(names, named->name) != names.end();
  };
  const std::uint16_t argument = cell_at(machine, line.location + kCellSize);
  if (among(kWithAddress) || among(kWithNumber)) {
    line.operand += ' ';
    line.operand += among(kWithAddress) ? symbols.describe({argument})
                                        : fmt::format("{}", static_cast<std::int16_t>(argument));
    line.size += kCellSize;
  } else if (among(std::array{"(s\")"}) && argument <= kLongestString) {
    line.operand += ' ';
    line.operand += quoted(machine, line.location + 2 * kCellSize, argument);
    line.size += kCellSize + argument;
  }
}

}  // namespace forthrex::inspect
