#include "emu/inspect/timeline.hpp"

#include <algorithm>
#include <utility>

namespace forthrex::inspect {
namespace {

constexpr std::uint64_t kLongestStretch = 8 * kCyclesPerFrame;

}  // namespace

void Timeline::follow(const Rig& rig) {
  const std::uint64_t now = rig.machine.cycles();
  if (!std::exchange(input_, false) && !marks_.empty() &&
      now < marks_.back().machine.cycles() + kLongestStretch) {
    return;
  }
  add(rig);
}

void Timeline::add(Rig rig) {
  const std::uint64_t now = rig.machine.cycles();
  std::erase_if(marks_, [now](const Rig& mark) { return mark.machine.cycles() >= now; });
  if (marks_.size() == most_copies_) {
    marks_.pop_front();
  }
  marks_.push_back(std::move(rig));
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

void Timeline::replay(std::uint64_t from, std::uint64_t to,
                      const std::function<void(Rig&, std::uint64_t)>& play) const {
  for (std::size_t mark = 0; mark < marks_.size(); ++mark) {
    const std::uint64_t end =
        mark + 1 < marks_.size() ? std::min(to, marks_[mark + 1].machine.cycles()) : to;
    if (end > from && marks_[mark].machine.cycles() < end) {
      Rig copy = marks_[mark];
      copy.replay_to(from);
      play(copy, end);
    }
  }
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
