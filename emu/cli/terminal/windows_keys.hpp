// The keys of a Windows console.
#pragma once

#include <optional>
#include <string>

namespace forthrex::cli {

struct ConsoleKey {
  unsigned code = 0;  // The virtual key.
  std::string text;   // What it types, in UTF-8, if anything.
  bool control = false;
};

// Waits a moment for a key to go down.
std::optional<ConsoleKey> read_console_key();

}  // namespace forthrex::cli
