#include "emu/bios/bios.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "embedded/bios.hpp"
#include "embedded/first_bios.hpp"

std::span<const std::uint8_t> forthrex::builtin_bios() { return embedded::bios(); }
std::span<const std::uint8_t> forthrex::first_builtin_bios() { return embedded::first_bios(); }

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

std::uint16_t address_of(std::string_view name) {
  for (const std::span<const Symbol> symbols : {variables(), entries()}) {
    const auto found = std::ranges::find(symbols, name, &Symbol::name);
    if (found != symbols.end()) return found->address;
  }
  throw std::out_of_range("the BIOS has no " + std::string(name));
}

}  // namespace forthrex::bios
