// Addresses that stay meaningful when the Forth cartridge's windows change.
#pragma once

#include <compare>
#include <cstdint>
#include <string>

#include "emu/machine/machine.hpp"

namespace forthrex::inspect {

inline constexpr std::uint16_t kCellSize = 2;

struct Location {
  // Whatever the address shows at the moment; also every address that is in no window.
  static constexpr std::int16_t kAnyPage = -1;

  std::uint16_t address = 0;
  std::int16_t page = kAnyPage;  // The value of the window's register.

  [[nodiscard]] Location operator+(int offset) const {
    return {static_cast<std::uint16_t>(address + offset), page};
  }
  auto operator<=>(const Location&) const = default;
};

// The address in the page that this value of a window register shows.
[[nodiscard]] Location in_page(std::uint16_t address, std::uint8_t page);
// The address, with the page that it shows now.
[[nodiscard]] Location locate(const Machine& machine, std::uint16_t address);
// Whether the processor would reach this location at its address now.
[[nodiscard]] bool is_mapped(const Machine& machine, Location location);

// Reads without side effects, whether or not the page is mapped.
[[nodiscard]] std::uint8_t byte_at(const Machine& machine, Location location);
[[nodiscard]] std::uint16_t cell_at(const Machine& machine, Location location);

// False if the location is not RAM.
bool store_byte(Machine& machine, Location location, std::uint8_t value);

// "$C880"
[[nodiscard]] std::string hex(std::uint16_t address);

}  // namespace forthrex::inspect
