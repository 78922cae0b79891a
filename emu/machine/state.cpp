#include "emu/machine/state.hpp"

namespace forthrex {
namespace {

// Each cell of a static RAM falls one way or the other at power-on, by accidents of its making. So
// one console always starts with much the same noise, and games seed their random numbers with it.
void fill_with_noise(std::span<std::uint8_t> ram) {
  std::uint32_t noise = 0x2114;
  for (std::uint8_t& byte : ram) {
    noise = noise * 1664525 + 1013904223;
    byte = static_cast<std::uint8_t>(noise >> 24);
  }
}

Eeprom eeprom_of(CartridgeKind kind, Revision revision) {
  return kind.mapper == Mapper::Forth && revision != Revision::kFirst ? Eeprom::Ds2431
                                                                      : kind.eeprom;
}

}  // namespace

MachineState::MachineState(CartridgeKind kind, ForthLayout layout, Profile conditions)
    : profile(conditions),
      io(eeprom_of(kind, conditions.revision), conditions),
      cartridge_ram(cartridge_ram_size(kind.mapper, layout)),
      flash(kind.eeprom == Eeprom::Flash) {
  if (profile.revision != Revision::kFirst) fill_with_noise(ram);
}

}  // namespace forthrex
