#pragma once

#include "emu/cli/commands.hpp"

namespace forthrex::cli {

inline constexpr const char* kProgramSummary =
    "A cycle-accurate Vectrex with a Forth cartridge, without a window";

// Gives the chosen command, with its options taken, or null after printing the help or version.
// Throws UsageError.
Command* parse_command_line(const Commands& commands, int argc, const char* const* argv);

}  // namespace forthrex::cli
