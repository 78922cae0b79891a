// The threading view as text, for handouts and tests. Each piece ends with a line end.
#pragma once

#include <cstddef>
#include <string>

#include "emu/learn/threading/study.hpp"

namespace forthrex::learn {

[[nodiscard]] std::string diagram_text(const Diagram& diagram);
// Two lines: the sentence, and then the registers, the stacks and the cycles.
[[nodiscard]] std::string step_text(std::size_t number, const WalkStep& step);
// The word in each model, and a table of bytes and cycles.
[[nodiscard]] std::string comparison_text(const Study& study);

}  // namespace forthrex::learn
