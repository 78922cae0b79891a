// What an instruction in memory is, and how it moves control.
#pragma once

#include <cstdint>
#include <optional>

#include "cpu6809/disassembler.hpp"
#include "emu/inspect/location.hpp"

namespace forthrex::inspect {

enum class Flow : std::uint8_t {
  Onward,  // Conditional branches too.
  Call,
  Jump,          // To a fixed address.
  ComputedJump,  // Through a register or memory.
  Return,
};

[[nodiscard]] Flow flow_at(const Machine& machine, Location location);

[[nodiscard]] cpu6809::Disassembly instruction_at(const Machine& machine, Location location,
                                                  const cpu6809::AddressNamer& namer = {});

// The call that would return to this location, if the bytes before it are one.
[[nodiscard]] std::optional<Location> call_before(const Machine& machine, Location location);

}  // namespace forthrex::inspect
