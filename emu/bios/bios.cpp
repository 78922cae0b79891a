#include "emu/bios/bios.hpp"

#include <algorithm>

#include "embedded/bios.hpp"

std::span<const std::uint8_t> forthrex::builtin_bios() { return embedded::bios(); }

namespace forthrex::bios {

std::span<const Symbol> entries() {
  static constexpr Symbol kEntries[] = {
#include "bios_entries.inc"
  };
  return kEntries;
}

std::span<const Symbol> variables() {
  static constexpr Symbol kVariables[] = {
#include "bios_variables.inc"
  };
  return kVariables;
}

std::string_view name_at(std::uint16_t address) {
  const std::span<const Symbol> symbols = address >= kBase ? entries() : variables();
  const auto found = std::ranges::find(symbols, address, &Symbol::address);
  return found == symbols.end() ? std::string_view{} : found->name;
}

}  // namespace forthrex::bios
