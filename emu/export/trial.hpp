// Plays an exported game with random controls, and watches what it does to memory.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>

#include "emu/export/image.hpp"

namespace forthrex::exporting {

struct Trial {
  std::set<Address> rom_writes;
  Address writer = 0;  // The game's instruction that led to the first of them.
  int data_stack = 0;  // The most bytes in use.
  int return_stack = 0;
  bool overflowed = false;
  bool task_overflowed = false;
  std::optional<int> uncaught;
  std::string message;                  // That of the uncaught error, if it has one.
  std::optional<Address> printer;       // An instruction of the game's that led to EMIT.
  std::optional<Address> stray_reader;  // One that led to a read of the Forth's variables.
  std::optional<std::string> crash;
  Address last_code = 0;  // The game's instruction that ran last.
  std::uint64_t frames = 0;
};

[[nodiscard]] Trial try_game(const System& system, const Compilation& last, const Layout& layout,
                             const Image& image, std::uint64_t frames);

}  // namespace forthrex::exporting
