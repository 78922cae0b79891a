// Everything about the console that changes as it runs. It holds no pointers, so a copy is a
// complete snapshot.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "cpu6809/registers.hpp"
#include "emu/machine/flash.hpp"
#include "emu/machine/io.hpp"
#include "emu/machine/machine.hpp"
#include "emu/machine/serial_port.hpp"

namespace forthrex {

// What the Forth cartridge has at $C000-$C7FF, apart from the serial port.
struct ForthBoard {
  std::array<std::uint8_t, 6> windows{};
  std::array<std::uint8_t, 3> guards{};  // Two write guards, then the access guard.
  std::uint8_t alarm = 0;
  std::array<std::uint8_t, 0x700> ram{};
};

[[nodiscard]] constexpr std::size_t cartridge_ram_size(Mapper mapper, ForthLayout layout) {
  if (mapper == Mapper::Forth) return layout.ram_size();
  return mapper == Mapper::Ram2000 || mapper == Mapper::Ram8000 ? 0x800 : 0;
}

struct MachineState {
  MachineState() = default;
  // As at power-on, before the processor's reset.
  MachineState(CartridgeKind kind, ForthLayout layout, Profile conditions);

  // Whether the memories are those of this kind of cartridge.
  [[nodiscard]] bool fits(CartridgeKind kind, ForthLayout layout) const {
    return cartridge_ram.size() == cartridge_ram_size(kind.mapper, layout) &&
           flash.memory().size() == (kind.eeprom == Eeprom::Flash ? Flash::kMemorySize : 0);
  }

  Profile profile;
  Cycles cycles = 0;  // The number of the next bus cycle.
  cpu6809::State cpu;
  Io io;

  // The processor samples its interrupt lines late, so it can still see a pulse on /IRQ that the
  // last cycle of an instruction has ended.
  Cycles irq_pulse_start = kNever;
  Cycles irq_pulse_end = 0;
  Cycles nmi_at = kNever;  // The cycle of an edge on /NMI that has not been taken.

  std::array<std::uint8_t, 0x400> ram{};
  ForthBoard forth;
  std::vector<std::uint8_t> cartridge_ram;
  Flash flash;
  SerialPort serial;
  RomWrites rom_writes;
};

}  // namespace forthrex
