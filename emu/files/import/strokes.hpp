// From exact outlines to the few whole steps that a beam has time for.
#pragma once

#include <cstddef>
#include <vector>

#include "emu/files/import/geometry.hpp"

namespace forthrex::host::importing {

struct Step {
  int x = 0, y = 0;  // Where it ends.
  bool lit = false;
};

// Drops the points that are within `tolerance` of a line through their neighbours, and rounds the
// rest. A chain that is too small to see goes altogether.
Chains simplify(const Chains& chains, double tolerance);
std::size_t count_lines(const Chains& chains);

// A path from 0 0 through all the chains, with short moves between them. A long path comes in
// several parts, which each start from 0 0, so that the beam's drift does not build up.
std::vector<std::vector<Step>> plan_path(Chains chains);

}  // namespace forthrex::host::importing
