// What an instruction in memory is, and how it moves control.
#pragma once

#include <cstdint>
#include <optional>

#include "cpu6809/disassembler.hpp"
#include "cpu6809/flow.hpp"
#include "emu/inspect/location.hpp"

namespace forthrex::inspect {

using cpu6809::Flow;

[[nodiscard]] Flow flow_at(const Machine& machine, Location location);

[[nodiscard]] cpu6809::Disassembly instruction_at(const Machine& machine, Location location,
                                                  const cpu6809::AddressNamer& namer = {});

// The call that would return to this location, if the bytes before it are one.
[[nodiscard]] std::optional<Location> call_before(const Machine& machine, Location location);

}  // namespace forthrex::inspect
