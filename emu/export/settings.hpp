// What loading a source has set in the BIOS's variables and the chips.
#pragma once

#include <cstdint>
#include <map>

#include "emu/export/program.hpp"

namespace forthrex::exporting {

// The writes that set them again, each an address and a byte. `ram` is the console's, with the
// cartridge's addresses in it.
[[nodiscard]] Bytes encode_settings(const std::map<Address, std::uint8_t>& settings,
                                    const Bytes& ram);

}  // namespace forthrex::exporting
