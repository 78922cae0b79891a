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
  // A copy of a machine with the Forth cartridge takes about 400 KiB.
  static constexpr std::size_t kMostCopies = 64;

  explicit Timeline(std::size_t most_copies = kMostCopies) : most_copies_(most_copies) {}

  // Says that something other than running has changed the rig.
  void note_input() { input_ = true; }
  // Call before each run. After the rig has gone back, its old future lasts until then.
  void follow(const Rig& rig);
  void add(Rig rig);
  void clear() { marks_.clear(); }

  // The rig at the first instruction that starts at or after `cycle`, before any input there.
  [[nodiscard]] std::optional<Rig> at(std::uint64_t cycle) const;
  [[nodiscard]] bool reaches(std::uint64_t cycle) const {
    return !marks_.empty() && marks_.front().machine.cycles() <= cycle;
  }

  // Offers the past one stretch at a time, the latest first, until `search` returns true. It is
  // given a copy of the rig at the stretch's start, and the cycle of its end.
  void search_back(std::uint64_t before,
                   const std::function<bool(Rig& start, std::uint64_t end)>& search) const;
  // Offers what is remembered between two cycles in the same way, the earliest first.
  void replay(std::uint64_t from, std::uint64_t to,
              const std::function<void(Rig& start, std::uint64_t end)>& play) const;

 private:
  std::size_t most_copies_;
  std::deque<Rig> marks_;
  bool input_ = false;
};

}  // namespace forthrex::inspect
