// The threading pane's two pictures. Each fills the rest of the window.
#pragma once

#include <optional>

#include "emu/learn/threading/study.hpp"

namespace forthrex::desktop {

// The machine after `step`. As `progress` goes from 0 to 1, what the step moved slides there from
// where `from` has it.
void draw_walk_step(const learn::WalkStep& from, const learn::WalkStep& step, float progress);

// The word in each model. Gives the one that is clicked.
std::optional<learn::Model> draw_comparison(const learn::Study& study);

}  // namespace forthrex::desktop
