// Finds earlier moments by running the timeline again.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "emu/inspect/breakpoints.hpp"
#include "emu/inspect/stepper.hpp"
#include "emu/inspect/timeline.hpp"

namespace forthrex::inspect {

// The last cycle before `now` at which a step could have ended.
[[nodiscard]] std::optional<std::uint64_t> last_boundary(const Timeline& timeline,
                                                         std::uint64_t now, Grain grain,
                                                         const Program& program);

// Several tokens can start in one cycle.
struct Moment {
  std::uint64_t cycle = 0;
  const Spot* spot = nullptr;
};

// The same for a step by token or by line.
[[nodiscard]] std::optional<Moment> last_token(const Timeline& timeline, Moment now, Grain grain,
                                               const Program& program);

struct PastHit {
  Moment moment;
  std::string reason;
};

// The last time before `now` that one of these would have stopped the machine.
[[nodiscard]] std::optional<PastHit> last_hit(const Timeline& timeline, Moment now,
                                              Breakpoints breakpoints, const Program& program);

}  // namespace forthrex::inspect
