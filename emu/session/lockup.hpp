#pragma once

#include <string>

#include "emu/machine/machine.hpp"

namespace forthrex::host {

// Tells the user why the processor has locked up. The built-in BIOS fills the addresses that it
// does not provide with an opcode that does so.
std::string describe_lockup(const Machine& machine, bool builtin_bios);

// Call it at power-on. Says why the BIOS will not find the cartridge in the slot. It is empty if
// the BIOS will, or if the slot is empty.
std::string describe_missing_header(const Machine& machine);

}  // namespace forthrex::host
