// The names that a command shows for addresses.
#pragma once

#include <string>
#include <vector>

#include "emu/files/symbols/debug_info.hpp"

namespace forthrex::cli {

// Those of the named files or, with none, of the files beside the cartridge. Damage draws a
// warning. Throws host::Error only if none of the named files can be opened.
host::DebugInfo load_symbols(const std::vector<std::string>& named, const std::string& cartridge);

}  // namespace forthrex::cli
