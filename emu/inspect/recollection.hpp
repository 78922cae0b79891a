// What only the past can tell of a moment: the words that have gone on by a jump, the token under
// way, and where an error was thrown.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "emu/inspect/backtrace.hpp"
#include "emu/inspect/timeline.hpp"

namespace forthrex::inspect {

struct Recollection {
  std::vector<Frame> frames;
  // When the innermost token that is under way began, if that is remembered.
  std::optional<std::uint64_t> token_cycle;
  const Spot* token = nullptr;
};

// `here` is the token that is about to start, if one is. It looks back over `frames` frames.
[[nodiscard]] Recollection recollect(const Timeline& timeline, const Machine& machine,
                                     const Program& program, const Spot* here = nullptr,
                                     std::uint64_t frames = 4);

struct Throw {
  std::uint64_t cycle = 0;  // Of THROW, or of the instruction that ran into a guard page.
  std::int16_t code = 0;
  std::uint64_t thrown = 0;  // Of THROW in either case.
};

[[nodiscard]] std::optional<Throw> last_throw(const Timeline& timeline, std::uint64_t before,
                                              const Program& program);

// A line for each frame that has a source: "game.fs:3:12: in ratio".
[[nodiscard]] std::string backtrace_text(const std::vector<Frame>& frames);

}  // namespace forthrex::inspect
