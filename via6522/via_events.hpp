// The part of via.hpp that acts when a timer or the shift register falls due, and drives the pins.
#pragma once

#include "via6522/via.hpp"

namespace forthrex::via6522 {

template <Pins P>
[[gnu::noinline]] void Via::catch_up(Cycles now, P& pins) {
  Cycles timer = next_timer();
  for (;; timer = next_timer()) {
    if (const Cycles limit = std::min(timer, now); sr_due_ <= limit) shift_to(limit, pins);
    if (timer > now) break;
    if (timer == t1_due_) {
      expire_t1(now, pins);
    } else if (timer == t2_due_) {
      expire_t2();
    } else {
      late_due_ = kNever;
      switch_t2(timer);
      if (ca2_mode() == Control::kPulse) ca2_handshake_ = true;
      if (cb2_mode() == Control::kPulse) cb2_handshake_ = true;
      drive_controls(end_of(timer), pins);
    }
  }
  next_event_ = std::min(timer, sr_due_);
}

template <Pins P>
inline void Via::expire_t1(Cycles now, P& pins) {
  ifr_ |= kT1Flag;
  t1_wrap_ = t1_due_;
  if ((acr_ & kAcrT1FreeRunning) == 0) {
    t1_due_ = kNever;
  } else {
    // With no pin to drive, only the last wrap shows.
    if ((acr_ & kAcrT1DrivesPb7) == 0) t1_wrap_ += (now - t1_wrap_) / t1_period() * t1_period();
    t1_due_ = t1_wrap_ + t1_period();
  }
  t1_pb7_ = !t1_pb7_;
  t1_raised_ = t1_wrap_;
  drive_port_b(middle_of(t1_wrap_), pins);
}

// One edge of a slow shift clock. Bits leave on the falling edge and enter on the rising one.
template <Pins P>
[[gnu::noinline]] void Via::clock_shift(Cycles now, bool rising, HalfCycles time, P& pins) {
  if (!shifts_out() && rising) {
    sr_ = static_cast<std::uint8_t>(sr_ << 1 | (cb2_in_ ? 1 : 0));
  } else if (shifts_out() && !rising) {
    sr_ = std::rotl(sr_, 1);
    sr_out_ = (sr_ & 1) != 0;
    drive_controls(time, pins);
  }
  if (sr_edges_ == 0 || rising != (sr_edges_ % 2 != 0) || --sr_edges_ != 0) return;
  if (shift_mode() == ShiftMode::kOutFreeRunning) {
    sr_edges_ = kEdgesPerByte;
  } else {
    sr_due_ = sr_flag_due_ = now + 1;
  }
}

// Does all the shifts at the system clock's rate up to this cycle at once.
template <Pins P>
inline void Via::shift_to(Cycles now, P& pins) {
  if (sr_due_ == kNever) return;
  bool changes_left = false;
  if (sr_edges_ != 0 && phi2_shifts()) {
    const int edges = static_cast<int>(std::clamp<Cycles>(now - sr_next_edge_ + 1, 0, sr_edges_));
    const int rising_first = sr_edges_ % 2;
    if (shifts_out()) {
      const int bits = (edges + 1 - rising_first) / 2;
      const auto changes = static_cast<std::uint8_t>(sr_ ^ (sr_ >> 1 | (sr_out_ ? 0x80 : 0)));
      const HalfCycles first = middle_of(sr_next_edge_ + rising_first);
      bool level = sr_out_;
      for (auto due = static_cast<std::uint8_t>(changes & 0xFF00 >> bits); due != 0;) {
        const int bit = std::countl_zero(due);
        due &= static_cast<std::uint8_t>(0x7F >> bit);
        cb2_ = level = !level;
        pins.cb2(first + HalfCycles{4} * bit, level);
      }
      sr_out_ = level;
      sr_ = std::rotl(sr_, bits);
      changes_left = (changes & 0xFF >> bits) != 0;
    } else {
      const int bits = (edges + rising_first) / 2;
      sr_ = static_cast<std::uint8_t>(sr_ << bits | (cb2_in_ ? (1 << bits) - 1 : 0));
    }
    sr_edges_ = static_cast<std::uint8_t>(sr_edges_ - edges);
    sr_next_edge_ += edges;
  } else if (sr_edges_ != 0) {
    if (sr_due_ > now) return;
    clock_shift(sr_due_, sr_edges_ % 2 != 0, middle_of(sr_due_), pins);
  }
  if (sr_flag_due_ <= now) {
    ifr_ |= kShiftFlag;
    sr_flag_due_ = kNever;
  }
  sr_due_ = changes_left && sr_edges_ != 0 ? sr_next_edge_ : sr_flag_due_;
}

template <Pins P>
inline void Via::drive_port_a(HalfCycles time, P& pins) {
  const auto levels = static_cast<std::uint8_t>(ora_ | ~ddra_);
  if (levels == port_a_) return;
  port_a_ = levels;
  pins.port_a(time, levels);
}

// Timer 1 takes PB7 over whatever DDRB says.
template <Pins P>
inline void Via::drive_port_b(HalfCycles time, P& pins) {
  const unsigned timed = acr_ & kAcrT1DrivesPb7;
  const auto levels = static_cast<std::uint8_t>(((orb_ | ~ddrb_) & ~timed) | (t1_pb7_ ? timed : 0));
  if (levels == port_b_) return;
  if ((port_b_ & ~levels & 0x40) != 0) [[unlikely]]
    count_pulse(time / 2);
  port_b_ = levels;
  pins.port_b(time, levels);
}

// The shift register takes CB2 over: as its output, or as an input, which counts as high.
template <Pins P>
inline void Via::drive_controls(HalfCycles time, P& pins) {
  if (output_level(ca2_mode(), ca2_handshake_) != ca2_) {
    ca2_ = !ca2_;
    pins.ca2(time, ca2_);
  }
  const bool level = shift_mode() == ShiftMode::kDisabled ? output_level(cb2_mode(), cb2_handshake_)
                                                          : sr_out_ || !shifts_out();
  if (level != cb2_) {
    cb2_ = level;
    pins.cb2(time, level);
  }
}

}  // namespace forthrex::via6522
