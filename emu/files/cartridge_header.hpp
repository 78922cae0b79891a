// The header that the BIOS reads: `g GCE yyyy`, $80, the address of a tune, title lines, and $00.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "emu/machine/cartridge.hpp"

namespace forthrex::host {

// In the texts, a character of the console's own that is not plain ASCII shows as `?`.
struct CartridgeHeader {
  std::string copyright;
  std::uint16_t music = 0;
  std::vector<std::string> title;
  std::size_t size = 0;  // The code starts here.
};

// Gives nothing unless the bytes start with a whole header.
std::optional<CartridgeHeader> parse_header(std::span<const std::uint8_t> bytes);

// The distance in the image from one bank or page to the next.
std::size_t bank_size(Mapper mapper);

// The header of the bank that the console starts in.
std::optional<CartridgeHeader> boot_header(const Cartridge& cartridge);

}  // namespace forthrex::host
