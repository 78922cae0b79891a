// Machines that run a test's own program in place of a BIOS.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "emu/machine/machine.hpp"

namespace forthrex::testing {

using Bytes = std::vector<std::uint8_t>;

inline constexpr std::uint16_t kResults = 0xC800;

// The program starts with S and DP set up and Y at kResults, and locks up when it falls off its
// end. The VIA's registers have their names. It may define the labels irq, firq and nmi.
Bytes bios_of(std::string_view program);
Machine machine_of(std::string_view program, Cartridge cartridge = {}, Profile profile = {});

// Runs to the lock-up, and gives the bytes that the program has stored through ,y+.
Bytes results(Machine& machine);
Bytes results(std::string_view program, Cartridge cartridge = {}, Profile profile = {});

// An image in which every byte is the number of the block that it lies in.
Bytes numbered_blocks(std::size_t count, std::size_t size);
inline Cartridge of_kind(std::string_view kind, Bytes image = {0}) {
  return make_cartridge(std::move(image), parse_cartridge_kind(kind));
}
Cartridge forth_cartridge(std::size_t pages = 4);

}  // namespace forthrex::testing
