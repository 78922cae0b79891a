// Matches a command line to a program's options, and prints its help and version.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "emu/options/option.hpp"

namespace forthrex::cli {

// A program, or one of its commands.
struct Usage {
  std::string name;
  std::string summary;
  Options options;
};

struct Argument {
  const Option* option;
  std::string name;  // For messages, such as "--output".
  std::string value;

  // Hands the value to its option. A UsageError comes out with the name before it.
  void take() const;
};

struct CommandLine {
  std::optional<std::size_t> command;
  std::vector<Argument> arguments;  // In the order given. They point into the usages.
};

// Gives nothing after printing the help or the version. Throws UsageError.
[[nodiscard]] std::optional<CommandLine> parse(const Usage& program,
                                               std::span<const Usage> commands, int argc,
                                               const char* const* argv);

}  // namespace forthrex::cli
