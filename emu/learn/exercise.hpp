// Judges a learner's answer to a page's exercise, on a copy of the machine.
#pragma once

#include <string>

#include "emu/inspect/forth/forth_view.hpp"
#include "emu/inspect/rig.hpp"
#include "emu/learn/lesson.hpp"

namespace forthrex::learn {

// What is wrong with it, with code between backticks; or "" if it is right.
[[nodiscard]] std::string judge_exercise(const LessonPage& page, const inspect::Rig& rig,
                                         const inspect::ForthView& forth);

}  // namespace forthrex::learn
