// The shaft of a spinner, such as Atari's driving controller. Two contacts close a quarter of a
// cycle apart as it turns, so they count in Gray code, and each step changes one of them.
#pragma once

#include <cstdint>

#include "emu/machine/machine.hpp"
#include "emu/machine/time.hpp"

namespace forthrex {

class SpinnerShaft {
 public:
  // Turns it up to this cycle. The speed is what it has been since the last call.
  void turn(Cycles now, int speed) {
    angle_ = static_cast<std::int32_t>(angle_at(now, speed));
    since_ = now;
  }
  // Bits 0 and 1 are set while the lines of buttons 1 and 2 are low.
  [[nodiscard]] unsigned contacts(Cycles now, int speed) const {
    const auto step = static_cast<unsigned>(angle_at(now, speed) / kStep);
    return step ^ step >> 1;
  }

  template <class V>
  void visit(V& v) {
    v(since_, angle_);
  }
  [[nodiscard]] bool valid(Cycles now) const { return since_ >= 0 && since_ <= now; }

 private:
  // A speed in steps a second then adds to the angle once a cycle.
  static constexpr std::int64_t kStep = kCyclesPerSecond;
  static constexpr std::int64_t kPeriod = 4 * kStep;

  [[nodiscard]] std::int64_t angle_at(Cycles now, int speed) const {
    return ((angle_ + (now - since_) % kPeriod * speed) % kPeriod + kPeriod) % kPeriod;
  }

  Cycles since_ = 0;
  std::int32_t angle_ = kStep / 2;
};

}  // namespace forthrex
