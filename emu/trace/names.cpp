#include "emu/trace/names.hpp"

#include <fmt/format.h>

#include "emu/bios/bios.hpp"
#include "emu/files/io/letter_case.hpp"
#include "emu/trace/words.hpp"

namespace forthrex::host::trace {
namespace {

std::optional<Spot> find_plain(const Names& names, const std::string& name, Meaning meaning,
                               const Machine& machine) {
  if (names.find_word && machine.cartridge_kind().mapper == Mapper::Forth) {
    if (auto spot = names.find_word(machine, name, meaning)) return spot;
  }
  if (const DebugSymbol* symbol = names.symbols.find(name)) return Spot{symbol->address};
  for (const auto table : {bios::entries(), bios::variables()}) {
    for (const bios::Symbol& symbol : table) {
      if (equal_ignoring_case(symbol.name, name)) return Spot{symbol.address};
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Spot> Names::find(const std::string& text, Meaning meaning,
                                const Machine& machine) const {
  if (auto spot = find_plain(*this, text, meaning, machine)) return spot;
  const std::size_t sign = text.find_last_of("+-:");
  if (sign == 0 || sign == std::string::npos) return std::nullopt;
  const std::optional<std::int64_t> number = parse_integer(text.substr(sign + 1));
  if (!number || *number < 0) return std::nullopt;
  if (text[sign] == ':') {
    const DebugLine* line = symbols.find_line(text.substr(0, sign), *number);
    return line != nullptr ? std::optional(Spot{line->address}) : std::nullopt;
  }
  std::optional<Spot> spot = find_plain(*this, text.substr(0, sign), meaning, machine);
  if (spot) {
    spot->address =
        static_cast<std::uint16_t>(spot->address + (text[sign] == '+' ? 1 : -1) * *number);
  }
  return spot;
}

std::string Names::explain_missing(const std::string& text, const Machine& machine) const {
  if (machine.cartridge_kind().mapper == Mapper::Forth) {
    return fmt::format("the Forth has no word {} yet; ready waits for it to compile", text);
  }
  std::string cause =
      symbols.files.empty()
          ? fmt::format(
                "{} is not known, and there is no symbol file beside the cartridge; "
                "\"symbols FILE\" names one",
                text)
          : fmt::format("{} is not in {}", text, fmt::join(symbols.files, " or "));
  for (const std::string& problem : symbols.problems) cause += "\n  " + problem;
  return cause;
}

}  // namespace forthrex::host::trace
