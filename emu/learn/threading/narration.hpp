// Says in one sentence what a step did.
#pragma once

#include <string>

#include "emu/learn/threading/walk_step.hpp"

namespace forthrex::learn {

// From the states on either side of it. All of `step` but its sentence must be filled in.
[[nodiscard]] std::string narrate(const WalkStep& before, const WalkStep& step);

// "1 2 3"
[[nodiscard]] std::string cells_text(std::span<const std::uint16_t> cells);
// An address in hexadecimal, and a number in decimal.
[[nodiscard]] std::string return_cell_text(const ReturnCell& cell);

}  // namespace forthrex::learn
