// Each command has a file of its own, NAME_command.cpp.
#pragma once

#include <memory>
#include <vector>

#include "emu/cli/command.hpp"

namespace forthrex::cli {

std::unique_ptr<Command> make_forth_command();
std::unique_ptr<Command> make_run_command();
std::unique_ptr<Command> make_test_command();
std::unique_ptr<Command> make_build_command();
std::unique_ptr<Command> make_import_command();
std::unique_ptr<Command> make_asm_command();
std::unique_ptr<Command> make_disasm_command();
std::unique_ptr<Command> make_info_command();
std::unique_ptr<Command> make_seed_command();
std::unique_ptr<Command> make_describe_command();

inline constexpr std::uint64_t kMostFrames = 1'000'000'000'000;  // For --frames.

using Commands = std::vector<std::unique_ptr<Command>>;

// In the order of the help.
inline Commands make_commands() {
  Commands commands;
  commands.push_back(make_forth_command());
  commands.push_back(make_run_command());
  commands.push_back(make_test_command());
  commands.push_back(make_build_command());
  commands.push_back(make_import_command());
  commands.push_back(make_asm_command());
  commands.push_back(make_disasm_command());
  commands.push_back(make_info_command());
  commands.push_back(make_seed_command());
  commands.push_back(make_describe_command());
  return commands;
}

}  // namespace forthrex::cli
