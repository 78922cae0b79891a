// The calls that are under way, found by reading the S stack.
//
// Nothing marks a frame on a 6809, so a cell counts as a return address if a call comes just
// before the place that it names. Data can pass that test by chance.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "emu/inspect/program.hpp"

namespace forthrex::inspect {

struct StackCell {
  std::uint16_t address = 0;
  std::uint16_t value = 0;
};

struct Frame {
  Location location;    // The next instruction in the innermost frame, and else the call.
  std::string routine;  // "draw", or the address if it has no name.
  std::string name;     // "draw+12"
  bool system = false;
  std::uint16_t base = 0;        // Where its own return address is.
  std::vector<StackCell> cells;  // What it has pushed since, the newest first.
};

// The innermost frame comes first.
[[nodiscard]] std::vector<Frame> backtrace(const Machine& machine, const Program& program);

// The innermost frame that is not the system's, or else the innermost. Null if there is none.
[[nodiscard]] const Frame* first_of_user(std::span<const Frame> frames);

}  // namespace forthrex::inspect
