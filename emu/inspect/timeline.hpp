// The recent past. It keeps a copy of the rig from wherever input reached it, and reaches any
// moment between two copies by running the earlier one again.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>

#include "emu/inspect/rig.hpp"

namespace forthrex::inspect {

class Timeline {
 public:
  // Says that something other than running has changed the rig.
  void note_input() { input_ = true; }
  // Call before each run.
  void follow(const Rig& rig);
  void clear() { marks_.clear(); }

  // The rig at the first instruction that starts at or after `cycle`, before any input there.
  [[nodiscard]] std::optional<Rig> at(std::uint64_t cycle) const;
  // Call when the rig has gone back.
  void forget_from(std::uint64_t cycle);

  // Offers the past one stretch at a time, the latest first, until `search` returns true. It is
  // given a copy of the rig at the stretch's start, and the cycle of its end.
  void search_back(std::uint64_t before,
                   const std::function<bool(Rig& start, std::uint64_t end)>& search) const;

 private:
  std::deque<Rig> marks_;
  bool input_ = false;
};

}  // namespace forthrex::inspect
