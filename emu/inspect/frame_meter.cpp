#include "emu/inspect/frame_meter.hpp"

#include <utility>

#include "emu/machine/machine.hpp"

namespace forthrex::inspect {
namespace {

constexpr int kTimer2Low = 8;
constexpr int kTimer2High = 9;
constexpr int kInterruptFlags = 13;
// Accesses further apart than this have other work between them.
constexpr std::uint64_t kCloseCycles = 48;
constexpr std::uint64_t kLongestFrame = 10 * kCyclesPerFrame;

}  // namespace

void FrameMeter::start_frame(std::uint64_t cycle) {
  // What came after this cycle before the machine went back is no longer its future.
  while (!frames_.empty() && frames_.back().start + frames_.back().cycles > cycle) {
    frames_.pop_back();
  }
  if (open_ && whole_ && (frames_.empty() || frames_.back().start < open_->start)) {
    open_->cycles = cycle - open_->start;
    frames_.push_back(*open_);
  }
  if (frames_.size() > kMostFrames) {
    frames_.pop_front();
  }
  whole_ = open_.has_value();
  open_ = {cycle, 0, 0, 0};
  last_access_ = cycle;
  polled_ = 0;
  polling_ = false;
}

void FrameMeter::pass_time(std::uint64_t cycle) {
  if (!open_ || cycle - open_->start >= kLongestFrame) {
    start_frame(cycle);
  }
}

void FrameMeter::note_via(bool write, int number, std::uint64_t cycle) {
  if (!open_) {
    start_frame(cycle);
  }
  const std::uint64_t gap = cycle - std::exchange(last_access_, cycle);
  const std::uint64_t close = gap <= kCloseCycles ? gap : 0;
  const bool polls = !write && number == kInterruptFlags;
  if (std::exchange(polling_, polls) && polls && close > 0) {
    polled_ += close;
  } else if (write && (number == kTimer2Low || number == kTimer2High)) {
    open_->waiting += std::exchange(polled_, 0);
    if (number == kTimer2High) {
      start_frame(cycle);
    }
  } else {
    open_->drawing += std::exchange(polled_, 0) + close;
  }
}

}  // namespace forthrex::inspect
