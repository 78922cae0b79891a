#include "emu/inspect/location.hpp"

#include <fmt/core.h>

namespace forthrex::inspect {
namespace {

// The windows end where their registers begin.
constexpr std::uint16_t kWindowRegisters = 0xC000;

}  // namespace

Location in_page(std::uint16_t address, std::uint8_t page) {
  return {address, ForthLayout{.large = true}.page(page).number()};
}

Location locate(const Machine& machine, std::uint16_t address) {
  if (address >= kWindowRegisters || machine.cartridge_kind().mapper != Mapper::Forth) {
    return {address};
  }
  const std::uint8_t page =
      machine.peek(static_cast<std::uint16_t>(kWindowRegisters + address / kForthPageSize));
  return in_page(address, page);
}

bool is_mapped(const Machine& machine, Location location) {
  return location.page == Location::kAnyPage || locate(machine, location.address) == location;
}

std::uint8_t byte_at(const Machine& machine, Location location) {
  if (location.page != Location::kAnyPage && location.address < kWindowRegisters) {
    const auto page = machine.forth_page(static_cast<std::uint8_t>(location.page));
    if (page.size() == kForthPageSize) {
      return page[location.address % kForthPageSize];
    }
  }
  return machine.peek(location.address);
}

std::uint16_t cell_at(const Machine& machine, Location location) {
  return static_cast<std::uint16_t>(byte_at(machine, location) << 8 |
                                    byte_at(machine, location + 1));
}

bool store_byte(Machine& machine, Location location, std::uint8_t value) {
  if (is_mapped(machine, location)) {
    return machine.poke(location.address, value);
  }
  const ForthPage page = machine.forth_layout().page(static_cast<std::uint8_t>(location.page));
  if (!page.ram || machine.cartridge_kind().mapper != Mapper::Forth) {
    return false;
  }
  machine.cartridge_ram()[page.offset() + location.address % kForthPageSize] = value;
  return true;
}

std::string hex(std::uint16_t address) { return fmt::format("${:04X}", address); }

}  // namespace forthrex::inspect
