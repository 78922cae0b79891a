#include "via6522/via.hpp"

namespace forthrex::via6522 {

std::uint8_t Via::peek(Cycles now, unsigned address) const {
  Via copy = *this;
  Unwired pins;
  return copy.read(now, address, pins);
}

std::uint16_t Via::t1_counter(Cycles now) {
  reload_t1(now);
  return static_cast<std::uint16_t>(t1_wrap_ - 1 - now);
}

std::uint16_t Via::t2_counter(Cycles now) const {
  if (t2_counts_pulses() || now <= t2_base_) return t2_count_;
  if (t2_reloading_) return static_cast<std::uint16_t>((t2_count_ & 0xFF00) | t2_latch_);
  return static_cast<std::uint16_t>(t2_count_ - (now - t2_base_));
}

void Via::schedule_t2() {
  if (t2_shifts()) {
    t2_due_ = t2_base_ + 1 + (t2_reloading_ ? 0 : t2_count_ & 0xFF);
  } else {
    t2_due_ = t2_armed_ && !t2_counts_pulses() ? t2_base_ + 1 + t2_count_ : kNever;
  }
}

void Via::expire_t2() {
  const Cycles now = t2_due_;
  t2_count_ = t2_counter(now);
  t2_base_ = now;
  if (t2_reloading_) {
    t2_reloading_ = false;

  } else {
    if (t2_armed_ && t2_count_ == 0xFFFF) {
      t2_armed_ = false;
      ifr_ |= kT2Flag;
      t2_raised_ = now;
    }
    t2_reloading_ = t2_shifts();
    if (t2_shifts() && sr_edges_ != 0) sr_due_ = now + kShiftLag;
  }
  schedule_t2();
}

void Via::rebase_t2(Cycles now) {
  t2_count_ = t2_counter(now);
  t2_base_ = std::max(t2_base_, now);
}

void Via::switch_t2(Cycles now) {
  rebase_t2(now);
  t2_pulses_ = (acr_ & kAcrT2Pulses) != 0;
  schedule_t2();
}

void Via::count_pulse(Cycles now) {
  if (!t2_counts_pulses() || --t2_count_ != 0xFFFF || !t2_armed_) return;
  t2_armed_ = false;
  ifr_ |= kT2Flag;
  update_irq(now);
}

void Via::set_acr(Cycles now, std::uint8_t value) {
  const unsigned changed = acr_ ^ value;
  if ((changed & value & kAcrT1DrivesPb7) != 0) t1_pb7_ = true;
  // A wrap takes the one-shot mode that is written in its own cycle.
  if (now == t1_raised_ && now == t1_wrap_ && (value & kAcrT1FreeRunning) == 0) t1_due_ = kNever;
  if ((changed & kAcrT2Pulses) != 0) late_due_ = now + 1;
  if ((changed & 0x1C) == 0) {
    acr_ = value;
    return;
  }
  rebase_t2(now);
  acr_ = value;
  t2_reloading_ = t2_reloading_ && t2_shifts();
  schedule_t2();
  // Another shift mode abandons the byte. The flag stays, which Vectorblade relies on.

  sr_edges_ = 0;
  sr_due_ = sr_flag_due_ = kNever;
}

Cycles Via::next_flag(std::uint8_t flags) const {
  Cycles t2_flag = t2_due_;
  Cycles shift_flag = sr_flag_due_;
  if (t2_shifts()) {
    const Cycles period = Cycles{t2_latch_} + 2;
    const Cycles wrap = t2_reloading_ ? t2_base_ + period : t2_due_;
    t2_flag = t2_armed_ ? wrap + (t2_count_ >> 8) * period : kNever;
    if (sr_edges_ != 0 && shift_mode() != ShiftMode::kOutFreeRunning) {
      const int wraps = sr_edges_ - (sr_due_ == kNever ? 0 : 1);
      shift_flag = (wraps == 0 ? sr_due_ : wrap + (wraps - 1) * period + kShiftLag) + 1;
    }
  } else if (t2_pulses_ != ((acr_ & kAcrT2Pulses) != 0)) {
    if (t2_pulses_ && t2_armed_) t2_flag = late_due_ + 1 + t2_count_;
    if (t2_due_ > late_due_ && !t2_pulses_) t2_flag = kNever;
  }
  return std::min({(flags & kT1Flag) != 0 ? t1_due_ : kNever,
                   (flags & kT2Flag) != 0 ? t2_flag : kNever,
                   (flags & kShiftFlag) != 0 ? shift_flag : kNever});
}

bool Via::valid(Cycles now) const {
  // Catching up takes time in proportion to how far behind an event is.
  constexpr Cycles kReach = 1 << 25;
  const auto near = [now](Cycles cycle) { return cycle >= now - kReach && cycle <= now + kReach; };
  const auto past = [now](Cycles cycle) { return cycle >= -1 && cycle <= now + kReach; };
  return now >= 0 && now < kNever / 4 && sr_edges_ <= kEdgesPerByte &&
         std::ranges::all_of(std::initializer_list<Cycles>{next_event_, t1_due_, t2_due_, sr_due_,
                                                           sr_flag_due_, late_due_},
                             [&](Cycles cycle) { return cycle == kNever || near(cycle); }) &&
         past(t1_wrap_) && past(t2_base_) && past(sr_next_edge_) && irq_at_ >= 0 &&
         irq_at_ <= kNever;
}

}  // namespace forthrex::via6522
