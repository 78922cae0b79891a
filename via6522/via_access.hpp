// The part of via.hpp that answers the CPU and the input pins.
#pragma once

#include "via6522/via.hpp"

namespace forthrex::via6522 {

template <Pins P>
inline std::uint8_t Via::read(Cycles now, unsigned address, P& pins) {
  run_to(now, pins);
  // Programs poll the flags far more often than they read anything else.
  if ((address & 15) == kIfr) [[likely]]
    return flags();
  std::uint8_t value = 0;
  switch (address & 15) {
    case kOrb: {
      const bool latched = (acr_ & kAcrLatchB) != 0 && (ifr_ & kCb1Flag) != 0;
      const unsigned outputs = ddrb_ | (acr_ & kAcrT1DrivesPb7);
      const std::uint8_t levels = latched ? irb_ : pins.read_port_b(now, port_b_);
      value = static_cast<std::uint8_t>((port_b_ & outputs) | (levels & ~outputs));
      touch_port_b(now, false, pins);
      return value;
    }
    case kOra:
    case kOraNoHandshake: {
      const bool latched = (acr_ & kAcrLatchA) != 0 && (ifr_ & kCa1Flag) != 0;
      value = latched ? ira_ : pins.read_port_a(now, port_a_);
      if ((address & 15) == kOra) touch_port_a(now, pins);
      return value;
    }
    case kDdrb: return ddrb_;
    case kDdra: return ddra_;
    case kT1CounterLow:
      value = static_cast<std::uint8_t>(t1_counter(now));
      clear_flags(now, kT1Flag);
      break;
    case kT1CounterHigh: return static_cast<std::uint8_t>(t1_counter(now) >> 8);
    case kT1LatchLow: return static_cast<std::uint8_t>(t1_latch_);
    case kT1LatchHigh: return static_cast<std::uint8_t>(t1_latch_ >> 8);
    case kT2CounterLow:
      value = static_cast<std::uint8_t>(t2_counter(now));
      clear_flags(now, kT2Flag);
      break;
    case kT2CounterHigh: return static_cast<std::uint8_t>(t2_counter(now) >> 8);
    case kSr:
      shift_to(now, pins);
      value = sr_;
      clear_flags(now, kShiftFlag);
      if (sr_edges_ == 0) start_shift(now);
      break;
    case kAcr: return acr_;
    case kPcr: return pcr_;
    default: return ier_ | kAnyFlag;
  }
  reschedule(now);
  return value;
}

template <Pins P>
inline void Via::write(Cycles now, unsigned address, std::uint8_t value, P& pins) {
  run_to(now, pins);
  const HalfCycles time = end_of(now);
  switch (address & 15) {
    case kOrb:
      orb_ = value;
      drive_port_b(time, pins);
      touch_port_b(now, true, pins);
      return;
    case kOra:
      ora_ = value;
      drive_port_a(time, pins);
      touch_port_a(now, pins);
      return;
    case kOraNoHandshake:
      ora_ = value;
      drive_port_a(time, pins);
      return;
    case kDdrb:
      ddrb_ = value;
      drive_port_b(time, pins);
      return;
    case kDdra:
      ddra_ = value;
      drive_port_a(time, pins);
      return;
    case kT1CounterLow:
    case kT1LatchLow: set_t1_latch(now, (t1_latch_ & 0xFF00U) | value); return;
    case kT1CounterHigh:
      t1_latch_ = static_cast<std::uint16_t>((t1_latch_ & 0xFF) | value << 8);
      t1_wrap_ = t1_due_ = now + t1_period();
      t1_pb7_ = false;
      clear_flags(now, kT1Flag);
      drive_port_b(time, pins);
      break;
    case kT1LatchHigh:
      set_t1_latch(now, (t1_latch_ & 0xFFU) | unsigned{value} << 8);
      clear_flags(now, kT1Flag);
      break;
    case kT2CounterLow: t2_latch_ = value; break;
    case kT2CounterHigh:
      t2_count_ = static_cast<std::uint16_t>(t2_latch_ | value << 8);
      t2_base_ = now + 1;
      t2_armed_ = true;
      t2_reloading_ = false;
      clear_flags(now, kT2Flag);
      schedule_t2();
      break;
    case kSr:
      shift_to(now, pins);
      sr_ = value;
      clear_flags(now, kShiftFlag);
      start_shift(now);
      break;
    case kAcr:
      shift_to(now, pins);
      set_acr(now, value);
      drive_port_b(time, pins);
      drive_controls(time, pins);
      break;
    case kPcr:
      pcr_ = value;
      if (ca2_mode() != Control::kHandshake) ca2_handshake_ = true;
      if (cb2_mode() != Control::kHandshake) cb2_handshake_ = true;
      drive_controls(time, pins);
      return;
    case kIfr: clear_flags(now, value); break;
    default:
      ier_ = static_cast<std::uint8_t>(((value & kAnyFlag) != 0 ? ier_ | value : ier_ & ~value) &
                                       0x7F);
      if (ier_ == 0) irq_at_ = kNever;
      break;
  }
  reschedule(now);
}

template <Pins P>
inline void Via::touch_port_a(Cycles now, P& pins) {
  const Control mode = ca2_mode();
  if ((ifr_ & (kCa1Flag | kCa2Flag)) == 0 && !is_strobe(mode)) [[likely]]
    return;
  clear_flags(now, is_independent(mode) ? kCa1Flag : kCa1Flag | kCa2Flag);
  if (is_strobe(mode)) {
    ca2_handshake_ = false;
    if (mode == Control::kPulse) late_due_ = now + 1;
    drive_controls(end_of(now), pins);
  }
  reschedule(now);
}

// Unlike port A, port B shakes hands only on a write.
template <Pins P>
inline void Via::touch_port_b(Cycles now, bool writing, P& pins) {
  const Control mode = cb2_mode();
  if ((ifr_ & (kCb1Flag | kCb2Flag)) == 0 && !is_strobe(mode)) [[likely]]
    return;
  clear_flags(now, is_independent(mode) ? kCb1Flag : kCb1Flag | kCb2Flag);
  if (writing && is_strobe(mode)) {
    cb2_handshake_ = false;
    if (mode == Control::kPulse) late_due_ = now + 1;
    drive_controls(end_of(now), pins);
  }
  reschedule(now);
}

template <Pins P>
void Via::set_ca1(Cycles now, bool level, P& pins) {
  if (level == ca1_in_) return;
  ca1_in_ = level;
  if (level != ((pcr_ & kPcrCa1Rising) != 0)) return;
  run_to(now, pins);
  if ((acr_ & kAcrLatchA) != 0) ira_ = pins.read_port_a(now, port_a_);
  ifr_ |= kCa1Flag;
  if (ca2_mode() == Control::kHandshake) ca2_handshake_ = true;
  drive_controls(end_of(now), pins);
  reschedule(now);
}

template <Pins P>
void Via::set_ca2(Cycles now, bool level, P& pins) {
  run_to(now, pins);
  if (level != ca2_in_ && is_active_edge(ca2_mode(), level)) ifr_ |= kCa2Flag;
  ca2_in_ = level;
  reschedule(now);
}

template <Pins P>
void Via::set_cb1(Cycles now, bool level, P& pins) {
  if (level == cb1_in_) return;
  cb1_in_ = level;
  run_to(now, pins);
  if (!phi2_shifts() && !t2_shifts()) clock_shift(now, level, end_of(now), pins);
  if (level == ((pcr_ & kPcrCb1Rising) != 0)) {
    if ((acr_ & kAcrLatchB) != 0) irb_ = pins.read_port_b(now, port_b_);
    ifr_ |= kCb1Flag;
    if (cb2_mode() == Control::kHandshake) cb2_handshake_ = true;
    drive_controls(end_of(now), pins);
  }
  reschedule(now);
}

template <Pins P>
void Via::set_cb2(Cycles now, bool level, P& pins) {
  run_to(now, pins);
  shift_to(now, pins);
  if (level != cb2_in_ && is_active_edge(cb2_mode(), level)) ifr_ |= kCb2Flag;
  cb2_in_ = level;
  reschedule(now);
}

template <Pins P>
void Via::pulse_pb6(Cycles now, P& pins) {
  run_to(now, pins);
  count_pulse(now);
}

}  // namespace forthrex::via6522
