// Disassembly with names, in lines that a pane can show.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "emu/inspect/program.hpp"

namespace forthrex::inspect {

struct ListingLine {
  Location location;
  int size = 0;
  std::string label;  // The name of the word or routine that starts here.
  std::string bytes;
  std::string mnemonic;
  std::string operand;
  std::optional<Location> target;
  bool jumps = false;  // The target is code.
};

[[nodiscard]] ListingLine list_line(const Machine& machine, const Program& program, Location at);
[[nodiscard]] std::vector<ListingLine> list_lines(const Machine& machine, const Program& program,
                                                  Location from, std::size_t count);
// Where a listing must start to reach `location` after this many lines.
[[nodiscard]] Location lines_before(const Machine& machine, const Program& program,
                                    Location location, int count);

}  // namespace forthrex::inspect
