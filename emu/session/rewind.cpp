#include "emu/session/rewind.hpp"

#include <algorithm>
#include <utility>

namespace forthrex::host {
namespace {

constexpr std::size_t kHeapOverhead = 32;
// The last seconds are the ones that are rewound most, so they are thinned last.
constexpr std::size_t kRecentMoments = 100;
constexpr int kThinnedEachFrame = 8;

}  // namespace

std::size_t Rewind::size_of(const Moment& moment) {
  const bool owns_session = moment.session.use_count() == 1;
  return sizeof moment + kHeapOverhead + moment.back.size() +
         (owns_session ? moment.session->footprint() : 0);
}

std::uint64_t Rewind::frames() const {
  return moments_.empty()
             ? 0
             : moments_.back().cycle / kCyclesPerFrame - moments_.front().cycle / kCyclesPerFrame;
}

void Rewind::record(const Machine& machine, const ForthSession* session) {
  while (!moments_.empty() && moments_.back().cycle >= machine.cycles()) drop_newest();
  Bytes snapshot = machine.snapshot();
  Moment moment{machine.cycles(), {}, nullptr};
  if (!moments_.empty()) moment.back = Delta(snapshot, newest_);
  if (session != nullptr) {
    const bool same =
        !moments_.empty() && moments_.back().session && *moments_.back().session == *session;
    moment.session =
        same ? moments_.back().session : std::make_shared<const ForthSession>(*session);
  }
  bytes_ += size_of(moment);
  moments_.push_back(std::move(moment));
  newest_ = std::move(snapshot);

  while (moments_.size() > 1 &&
         machine.frames() - moments_[1].cycle / kCyclesPerFrame >= limits_.frames)
    drop_oldest();
  // Merging two moments frees little until their changes overlap. Starting early spreads that work.
  for (int done = 0; moments_.size() > 2; ++done) {
    if (bytes() <= (done < kThinnedEachFrame ? limits_.bytes / 4 * 3 : limits_.bytes)) break;
    thin();
  }
}

bool Rewind::step_back(Machine& machine, ForthSession* session, std::uint64_t frames) {
  if (moments_.empty() || moments_.front().cycle >= machine.cycles()) return false;
  const auto too_late = [&](const Moment& moment) {
    return moment.cycle >= machine.cycles() ||
           moment.cycle / kCyclesPerFrame + frames > machine.frames();
  };
  while (moments_.size() > 1 && too_late(moments_.back())) drop_newest();
  machine.load_state(newest_);
  if (session != nullptr && moments_.back().session) *session = *moments_.back().session;
  return true;
}

void Rewind::drop_newest() {
  moments_.back().back.apply(newest_);
  bytes_ -= size_of(moments_.back());
  moments_.pop_back();
}

void Rewind::drop_oldest() {
  bytes_ -= size_of(moments_.front());
  moments_.pop_front();
  bytes_ -= std::exchange(moments_.front().back, {}).size();
}

// Removes the moment that leaves the shortest gap.
void Rewind::thin() {
  const auto gap = [this](std::size_t i) {
    return moments_[i + 1].cycle / kCyclesPerFrame - moments_[i - 1].cycle / kCyclesPerFrame;
  };
  const std::size_t end =
      moments_.size() - std::clamp<std::size_t>(moments_.size() / 4, 1, kRecentMoments);
  std::size_t best = 1;
  for (std::size_t i = 2; i < end && gap(best) > 2; ++i) {
    if (gap(i) < gap(best)) best = i;
  }
  Delta& back = moments_[best + 1].back;
  bytes_ -= size_of(moments_[best]) + back.size();
  back = back.then(moments_[best].back);
  bytes_ += back.size();
  moments_.erase(moments_.begin() + static_cast<std::ptrdiff_t>(best));
}

std::vector<vector_display::Segment> preview(Machine machine) {
  // Long enough for a whole picture from a program that takes two frames over each.
  const std::uint64_t end = (machine.frames() + 4) * kCyclesPerFrame;
  while (machine.cycles() < end) machine.run_until(end);
  return machine.screen().picture();
}

}  // namespace forthrex::host
