// The threading pane's two pictures. Each fills the rest of the window.
#pragma once

#include <optional>

#include "emu/learn/threading/study.hpp"

namespace forthrex::desktop {

// The machine after `step`. As `progress` goes from 0 to 1, what the step moved slides there from
// where `from` has it.
void draw_walk_step(const inspect::WalkStep& from, const inspect::WalkStep& step, float progress);

// The word in each model. Gives the one that is clicked.
std::optional<inspect::Model> draw_comparison(const inspect::Study& study);

}  // namespace forthrex::desktop
