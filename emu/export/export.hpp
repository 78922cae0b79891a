// From a game's source to a plain cartridge. docs/exporting.md describes the method.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "emu/machine/controls.hpp"
#include "emu/session/record.hpp"
#include "emu/session/source_table.hpp"

namespace forthrex::exporting {

// Input for a trial.
struct Script {
  // What frame 0 is: the start of MAIN, or switching on a console with one of the two cartridges.
  enum class Clock : std::uint8_t { kGame, kCartridge, kForth };

  std::string name{};
  Clock clock = Clock::kGame;
  std::uint64_t frames = 0;
  std::map<std::uint64_t, Controls> changes{};  // By frame.
};

struct ExportOptions {
  std::uint64_t trial_frames = 1500;  // Of random input.
  std::vector<Script> scripts{};
  bool strict = false;  // A warning is a failure.
};

struct ExportedGame {
  std::vector<std::uint8_t> image;
  int rom_used = 0;  // Without the second bank.
  int ram_used = 0;  // By variables.
  std::string report;
  std::string symbols;
  std::vector<std::string> warnings;  // Each is "file:line: warning: text".
  std::vector<std::string> sources;   // The files that were read.

  // For a debugger.
  std::vector<host::record::Definition> definitions{};  // At their addresses in the cartridge.
  std::map<host::record::NameToken, std::string> names{};
  host::SourceTable texts;           // By the numbers that the definitions have for them.
  std::uint16_t data_stack_top = 0;  // U when the main task's stack is empty.
};

// Throws host::Error if the game cannot be exported.
[[nodiscard]] ExportedGame export_game(const host::SharedSource& game,
                                       const ExportOptions& options = {});

}  // namespace forthrex::exporting
