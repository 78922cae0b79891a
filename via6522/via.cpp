#include "via6522/via.hpp"

namespace forthrex::via6522 {
namespace {

struct Unwired {
  static void port_a(HalfCycles /*time*/, std::uint8_t /*levels*/) {}
  static void port_b(HalfCycles /*time*/, std::uint8_t /*levels*/) {}
  static void ca2(HalfCycles /*time*/, bool /*level*/) {}
  static void cb2(HalfCycles /*time*/, bool /*level*/) {}
  static std::uint8_t read_port_a(Cycles /*now*/, std::uint8_t driven) { return driven; }
  static std::uint8_t read_port_b(Cycles /*now*/, std::uint8_t driven) { return driven; }
};

}  // namespace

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
  if ((changed & 0x3C) == 0) {
    acr_ = value;
    return;
  }
  t2_count_ = t2_counter(now);
  t2_base_ = std::max(t2_base_, now);
  acr_ = value;
  t2_reloading_ = t2_reloading_ && t2_shifts();
  schedule_t2();
  // Another shift mode abandons the byte, and disabling the register also holds its flag clear.
  if ((changed & 0x1C) == 0) return;
  sr_edges_ = 0;
  sr_due_ = sr_flag_due_ = kNever;
  if (shift_mode() == ShiftMode::kDisabled) clear_flags(now, kShiftFlag);
}

Cycles Via::next_flag(std::uint8_t flags) const {
  Cycles t2_flag = t2_due_;
  Cycles shift_flag = sr_flag_due_;
  if (t2_shifts()) {
    const Cycles period = Cycles{t2_latch_} + 2;
    const Cycles wrap = t2_reloading_ ? t2_base_ + period : t2_due_;
    t2_flag = t2_armed_ ? wrap + (t2_count_ >> 8) * period : kNever;
    if (sr_edges_ != 0 && shift_mode() != ShiftMode::kOutFreeRunning) {
      shift_flag = wrap + (sr_edges_ - 1) * period + 1;
    }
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
                                                           sr_flag_due_, pulse_due_},
                             [&](Cycles cycle) { return cycle == kNever || near(cycle); }) &&
         past(t1_wrap_) && past(t2_base_) && past(sr_next_edge_) && irq_at_ >= 0 &&
         irq_at_ <= kNever;
}

}  // namespace forthrex::via6522
