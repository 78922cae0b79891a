#include "emu/inspect/timeline.hpp"

#include <utility>

namespace forthrex::inspect {
namespace {

// A copy of a machine with the Forth cartridge takes about 400 KiB.
constexpr std::size_t kMostMarks = 64;
constexpr std::uint64_t kLongestStretch = 8 * kCyclesPerFrame;

}  // namespace

void Timeline::follow(const Rig& rig) {
  const std::uint64_t now = rig.machine.cycles();
  if (!std::exchange(input_, false) && !marks_.empty() &&
      now < marks_.back().machine.cycles() + kLongestStretch) {
    return;
  }
  std::erase_if(marks_, [now](const Rig& mark) { return mark.machine.cycles() >= now; });
  if (marks_.size() == kMostMarks) {
    marks_.pop_front();
  }
  marks_.push_back(rig);
}

std::optional<Rig> Timeline::at(std::uint64_t cycle) const {
  std::optional<Rig> found;
  search_back(cycle, [&](Rig& start, std::uint64_t /*end*/) {
    start.replay_to(cycle);
    found = std::move(start);
    return true;
  });
  if (!found && !marks_.empty() && marks_.front().machine.cycles() == cycle) {
    found = marks_.front();
  }
  return found;
}

void Timeline::forget_from(std::uint64_t cycle) {
  std::erase_if(marks_, [cycle](const Rig& mark) { return mark.machine.cycles() >= cycle; });
  note_input();
}

void Timeline::search_back(std::uint64_t before,
                           const std::function<bool(Rig&, std::uint64_t)>& search) const {
  for (auto mark = marks_.rbegin(); mark != marks_.rend(); ++mark) {
    if (mark->machine.cycles() < before) {
      Rig copy = *mark;
      if (search(copy, before)) {
        return;
      }
      before = mark->machine.cycles();
    }
  }
}

}  // namespace forthrex::inspect
