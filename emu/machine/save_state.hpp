// The saved form of a machine. docs/emulator.md gives the layout.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "emu/machine/memory_map.hpp"
#include "emu/machine/state.hpp"

namespace forthrex {

struct DecodedState {
  MachineState state;
  std::shared_ptr<Roms> roms;  // Null if the state runs on the ROMs that the machine has.
};

// The state is left as it was: it is not const only because one list of fields serves both ways.
[[nodiscard]] std::vector<std::uint8_t> encode_state(MachineState& state, const Roms& roms,
                                                     bool with_roms,
                                                     std::span<const std::uint8_t> attachment = {});
// Throws MachineError.
[[nodiscard]] DecodedState decode_state(std::span<const std::uint8_t> bytes, const Roms& roms);

}  // namespace forthrex
