// The table in which the Forth's ROM names its addresses, offsets and flags.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>

#include "emu/machine/machine.hpp"

namespace forthrex::inspect {

using NamedValues = std::map<std::string, std::uint16_t, std::less<>>;

// Empty unless the cartridge is the Forth, with a table of a version that this can read.
[[nodiscard]] NamedValues read_descriptor(const Machine& machine);

}  // namespace forthrex::inspect
