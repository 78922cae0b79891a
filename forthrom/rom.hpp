#pragma once

#include "emu/machine/cartridge.hpp"

namespace forthrex {

// The Forth cartridge, as the build compiled it.
Cartridge builtin_forth_cartridge();

}  // namespace forthrex
