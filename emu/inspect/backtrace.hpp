// The calls that are under way, found by reading the S stack.
//
// The compiler's record says where a recorded word's return address is. Elsewhere nothing marks a
// frame, so a cell counts as a return address if a call comes just before the place that it names.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "emu/inspect/program.hpp"

namespace forthrex::inspect {

struct StackCell {
  std::uint16_t address = 0;
  std::uint16_t value = 0;
};

struct Local {
  std::string name;
  std::uint16_t value = 0;
};

struct Frame {
  Location location;    // The next instruction in the innermost frame, and else the call.
  std::string routine;  // "draw", or the address if it has no name.
  std::string name;     // "draw+12"
  bool system = false;
  std::uint16_t base = 0;        // Where its own return address is.
  std::vector<StackCell> cells;  // What it has pushed since, the newest first.
  std::optional<Site> site;
  bool inlined = false;  // Its code is part of the next frame's.
  std::vector<Local> locals;
};

// Jumps by which words have left for others that will return in their place, the oldest first, by
// where that return address is.
using TailCalls = std::map<std::uint16_t, std::vector<Location>>;

// The innermost frame comes first. `here` is the token that is about to start, if one is.
[[nodiscard]] std::vector<Frame> backtrace(const Machine& machine, const Program& program,
                                           const Spot* here = nullptr,
                                           const TailCalls* tails = nullptr);

// Null if there is none.
[[nodiscard]] const Frame* first_with_source(std::span<const Frame> frames);

// The innermost frame that is not the system's, or else the innermost. Null if there is none.
[[nodiscard]] const Frame* first_of_user(std::span<const Frame> frames);

}  // namespace forthrex::inspect
