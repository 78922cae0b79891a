// Plans the passes: where each piece goes, and how the console's RAM is shared.
#pragma once

#include <string>
#include <vector>

#include "emu/export/compiler.hpp"
#include "emu/export/references.hpp"

namespace forthrex::exporting {

inline constexpr int kRomSize = 0x8000;
inline constexpr int kGap = 2;  // Even, for programs that align their data.
// A definition is longer until its branches are shortened, and an address in low ROM may need a
// longer instruction.
inline constexpr int kMargin = 192;
inline constexpr int kDroppedRoom = 1024;

// In the first pass all the pieces follow each other. The second has a gap before each.
[[nodiscard]] Plan first_plan(const System& system);
[[nodiscard]] Plan moved_plan(const System& system, const Compilation& first, const Ties& ties);

struct Needs {
  std::vector<bool> needed;    // By piece.
  std::vector<bool> writable;  // By piece.
  Ties ties;
  int data_stack = 0;  // The least bytes.
  int return_stack = 0;
};

// In the order of their addresses.
struct RamLayout {
  Range variables;
  Range heap;
  Range data_stack;
  Range return_stack;
};

struct Layout {
  Plan plan;
  RamLayout ram;
};

// The bytes of RAM that are left over, which may be fewer than none.
[[nodiscard]] int spare_ram(const System& system, const Compilation& first, const Needs& needs);

// Throws host::Error, naming `game`, if it does not fit.
[[nodiscard]] Layout lay_out(const System& system, const Compilation& first, const Needs& needs,
                             const std::string& game);

// "a (300), b (20)": the largest of the chosen pieces, with their bytes.
[[nodiscard]] std::string largest_pieces(const Compilation& compilation,
                                         const std::vector<bool>& chosen);

}  // namespace forthrex::exporting
