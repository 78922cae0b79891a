// From a game's source to a plain cartridge. docs/exporting.md describes the method.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "emu/session/source_table.hpp"

namespace forthrex::exporting {

struct ExportOptions {
  std::uint64_t trial_frames = 1500;
};

struct ExportedGame {
  std::vector<std::uint8_t> image;
  int rom_used = 0;
  int ram_used = 0;  // By variables.
  std::string report;
  std::string symbols;
  std::vector<std::string> warnings;
  std::vector<std::string> sources;  // The files that were read.
};

// Throws host::Error if the game cannot be exported.
[[nodiscard]] ExportedGame export_game(const host::SharedSource& game,
                                       const ExportOptions& options = {});

}  // namespace forthrex::exporting
