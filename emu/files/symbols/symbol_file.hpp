// Reads the symbol files, maps and listings of 6809 toolchains. docs/symbols.md lists the formats.
// Nothing here throws for a missing or damaged file: what can be read is kept, and the rest is told
// in DebugInfo::problems.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "emu/files/symbols/debug_info.hpp"

namespace forthrex::host {

// The format is told from the text. The name is for messages, and for finding the sources.
DebugInfo parse_symbol_text(const std::string& name, std::string_view text);

// For a linker's map, this also reads the listings of the modules that it names.
DebugInfo read_symbol_files(const std::vector<std::string>& paths);

// The files in a cartridge's folder that share its name: for game.bin, any of game.sym, game.cnt,
// game_0.cnt, game.map, game.rst and game.lst, in any letter case.
std::vector<std::string> symbol_files_beside(const std::string& cartridge);

inline DebugInfo read_symbols_beside(const std::string& cartridge) {
  return read_symbol_files(symbol_files_beside(cartridge));
}

}  // namespace forthrex::host
