#pragma once

#include <map>
#include <string>
#include <string_view>

#include "emu/machine/cartridge.hpp"

namespace forthrex {

// The Forth cartridge, as the build compiled it.
Cartridge builtin_forth_cartridge();

// The text of each file in packages/ and export/, by a name such as "packages/lists/ring.fs".
std::map<std::string, std::string_view> builtin_forth_sources();

}  // namespace forthrex
