// One word, walked as it is and as each of the other threading models compiles it. All of that
// happens on copies of the machine.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "emu/learn/threading/walk_step.hpp"
#include "emu/session/forth_session.hpp"

namespace forthrex::learn {

inline constexpr std::size_t kMostWalkSteps = 2000;
inline constexpr std::uint64_t kMostWalkCycles = 100 * kCyclesPerFrame;

struct Walk {
  std::vector<WalkStep> steps;          // None if there is nothing to show.
  std::optional<std::uint64_t> cycles;  // Nothing unless the word returned.
  std::string remark;                   // Why it is missing or cut short, or else "".

  [[nodiscard]] const Diagram& diagram() const { return *steps.front().diagram; }
};

struct Study {
  Model model = Model::Native;  // The word's own. That walk has steps.
  std::array<Walk, kModelWords.size()> walks;

  [[nodiscard]] const Walk& of(Model other) const {
    return walks.at(static_cast<std::size_t>(other));
  }
};

// `phrase` is a word, after whatever gives it its arguments. `typed` is the lines that the prompt
// has read. Throws BadInput if the Forth is busy, or the word cannot be started.
[[nodiscard]] Study study_word(const Machine& machine, const host::ForthSession& session,
                               std::string_view phrase, std::span<const std::string> typed);

}  // namespace forthrex::learn
