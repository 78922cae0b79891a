// A 6522 made of counters that tick in every cycle. In each cycle call tick(), then any access.
#pragma once

#include <array>

#include "tests/via6522/recorder.hpp"

namespace forthrex::via6522 {

class Oracle {
 public:
  Recorder pins;

  [[nodiscard]] bool irq() const { return (ifr_ & ier_) != 0; }

  void tick() {
    ++now_;
    just_raised_ = 0;
    if (shift_ended_) ifr_ |= kShiftFlag;
    shift_ended_ = false;
    if (lag_ > 0 && --lag_ == 0 && edges_ > 0) {
      shift_edge(edges_ % 2 == 1);
      if (mode() % 4 == 2) lag_ = 1;
    }
    drive(2 * now_);
    tick_t1();
    tick_t2();
    drive(2 * now_);
    t2_pulses_ = (acr_ & 0x20) != 0;
    if (ca2_mode() == 5 && strobed_) ca2_strobe_ = true;
    if (cb2_mode() == 5 && strobed_) cb2_strobe_ = true;
    strobed_ = false;
    drive(2 * now_ + 1);
  }

  unsigned read(unsigned reg) {
    const unsigned outputs = ddrb_ | (acr_ & 0x80);
    const unsigned in_b =
        (acr_ & 2) != 0 && (ifr_ & kCb1Flag) != 0 ? irb_ : port_b_ & pins.outside_b;
    const unsigned b = (port_b_ & outputs) | (in_b & ~outputs);
    const unsigned a = (acr_ & 1) != 0 && (ifr_ & kCa1Flag) != 0 ? ira_ : port_a_ & pins.outside_a;
    const std::array values{b,
                            a,
                            ddrb_,
                            ddra_,
                            t1_ & 0xFF,
                            t1_ >> 8,
                            t1_latch_ & 0xFF,
                            t1_latch_ >> 8,
                            t2_ & 0xFF,
                            t2_ >> 8,
                            sr_,
                            acr_,
                            pcr_,
                            ifr_ | (irq() ? 0x80 : 0),
                            ier_ | 0x80,
                            a};
    if (reg == kT1CounterLow) clear(kT1Flag);
    if (reg == kT2CounterLow) clear(kT2Flag);
    if (reg == kSr) clear(kShiftFlag);
    if (reg == kSr && edges_ == 0) start_shift();
    handshake(reg, false);
    return values.at(reg);
  }

  void write(unsigned reg, unsigned value) {
    switch (reg) {
      case kOrb: orb_ = value; break;
      case kDdrb: ddrb_ = value; break;
      case kDdra: ddra_ = value; break;
      case kT1CounterLow:
      case kT1LatchLow: t1_latch_ = (t1_latch_ & 0xFF00) | value; break;
      case kT1CounterHigh:
        t1_ = t1_latch_ = (t1_latch_ & 0xFF) | value << 8;
        t1_armed_ = t1_loading_ = true;
        t1_wrapped_ = pb7_ = false;
        clear(kT1Flag);
        break;
      case kT1LatchHigh:
        t1_latch_ = (t1_latch_ & 0xFF) | value << 8;
        clear(kT1Flag);
        break;
      case kT2CounterLow: t2_latch_ = value; break;
      case kT2CounterHigh:
        t2_ = t2_latch_ | value << 8;
        t2_armed_ = t2_loading_ = true;
        t2_wrapped_ = false;
        clear(kT2Flag);
        break;
      case kSr:
        sr_ = value;
        clear(kShiftFlag);
        start_shift();
        break;
      case kAcr: write_acr(value); break;
      case kPcr:
        pcr_ = value;
        ca2_strobe_ = ca2_strobe_ || ca2_mode() != 4;
        cb2_strobe_ = cb2_strobe_ || cb2_mode() != 4;
        break;
      case kIfr: clear(value); break;
      case kIer: ier_ = (value >= 0x80 ? ier_ | value : ier_ & ~value) & 0x7F; break;
      default: ora_ = value; break;
    }
    handshake(reg, true);
  }

  void set_ca1(bool level) {
    if (level != ca1_ && level == ((pcr_ & 1) != 0)) {
      if ((acr_ & 1) != 0) ira_ = port_a_ & pins.outside_a;
      ifr_ |= kCa1Flag;
      ca2_strobe_ = ca2_strobe_ || ca2_mode() == 4;
    }
    ca1_ = level;
    drive(2 * now_ + 1);
  }
  void set_cb1(bool level) {
    if (level != cb1_ && (mode() == 0 || mode() % 4 == 3)) shift_edge(level);
    if (level != cb1_ && level == ((pcr_ & 0x10) != 0)) {
      if ((acr_ & 2) != 0) irb_ = port_b_ & pins.outside_b;
      ifr_ |= kCb1Flag;
      cb2_strobe_ = cb2_strobe_ || cb2_mode() == 4;
    }
    cb1_ = level;
    drive(2 * now_ + 1);
  }
  void set_ca2(bool level) {
    if (level != ca2_in_ && ca2_mode() / 2 == (level ? 1 : 0)) ifr_ |= kCa2Flag;
    ca2_in_ = level;
  }
  void set_cb2(bool level) {
    if (level != cb2_in_ && cb2_mode() / 2 == (level ? 1 : 0)) ifr_ |= kCb2Flag;
    cb2_in_ = level;
  }
  void pulse_pb6() {
    if (!t2_pulses_ || t2_shifts()) return;
    t2_ = (t2_ - 1) & 0xFFFF;
    if (t2_ == 0xFFFF && t2_armed_) ifr_ |= kT2Flag;
    t2_armed_ = t2_armed_ && t2_ != 0xFFFF;
  }

 private:
  [[nodiscard]] unsigned mode() const { return acr_ >> 2 & 7; }
  [[nodiscard]] bool t2_shifts() const { return mode() == 1 || mode() == 4 || mode() == 5; }
  [[nodiscard]] unsigned ca2_mode() const { return pcr_ >> 1 & 7; }
  [[nodiscard]] unsigned cb2_mode() const { return pcr_ >> 5; }
  void clear(unsigned flags) { ifr_ &= ~flags | just_raised_; }
  void raise(unsigned flag) {
    ifr_ |= flag;
    just_raised_ |= flag;
  }

  void tick_t1() {
    if (t1_wrapped_) t1_ = t1_latch_;
    const bool counts = !t1_wrapped_ && !t1_loading_;
    t1_loading_ = false;
    t1_wrapped_ = counts && t1_ == 0;
    if (counts) t1_ = (t1_ - 1) & 0xFFFF;
    if (!t1_wrapped_ || !t1_armed_) return;
    raise(kT1Flag);
    pb7_ = !pb7_;
    t1_armed_ = (acr_ & 0x40) != 0;
  }
  void tick_t2() {
    if (t2_wrapped_) t2_ = (t2_ & 0xFF00) | t2_latch_;
    const bool counts = !t2_wrapped_ && !t2_loading_ && (!t2_pulses_ || t2_shifts());
    t2_loading_ = t2_wrapped_ = false;
    if (!counts) return;
    t2_ = (t2_ - 1) & 0xFFFF;
    t2_wrapped_ = t2_shifts() && (t2_ & 0xFF) == 0xFF;
    if (t2_wrapped_ && edges_ > 0) lag_ = 2;
    if (t2_ == 0xFFFF && t2_armed_) raise(kT2Flag);
    t2_armed_ = t2_armed_ && t2_ != 0xFFFF;
  }
  void start_shift() {
    if (mode() == 0) return;
    edges_ = 16;
    lag_ = mode() % 4 == 2 ? 2 : 0;
    shift_ended_ = false;
  }
  void shift_edge(bool rising) {
    if (mode() < 4 && rising) sr_ = (sr_ << 1 | (cb2_in_ ? 1 : 0)) & 0xFF;
    if (mode() >= 4 && !rising) {
      sr_out_ = sr_ >= 0x80;
      sr_ = (sr_ << 1 | sr_ >> 7) & 0xFF;
    }
    if (edges_ == 0 || rising != (edges_ % 2 == 1) || --edges_ > 0) return;
    if (mode() == 4) edges_ = 16;
    shift_ended_ = mode() != 4;
  }
  void write_acr(unsigned value) {
    const unsigned old_mode = mode();
    pb7_ = pb7_ || (acr_ < 0x80 && value >= 0x80);
    acr_ = value;
    if (t1_wrapped_ && (acr_ & 0x40) == 0) t1_armed_ = false;
    if (mode() == old_mode) return;
    t2_wrapped_ = t2_wrapped_ && t2_shifts();
    edges_ = 0;
    shift_ended_ = false;
  }
  void handshake(unsigned reg, bool writing) {
    if (reg == kOra) clear(ca2_mode() == 1 || ca2_mode() == 3 ? kCa1Flag : kCa1Flag | kCa2Flag);
    if (reg == kOrb) clear(cb2_mode() == 1 || cb2_mode() == 3 ? kCb1Flag : kCb1Flag | kCb2Flag);
    if (reg == kOra && ca2_mode() / 2 == 2) {
      ca2_strobe_ = false;
      strobed_ = ca2_mode() == 5;
    }
    if (reg == kOrb && writing && cb2_mode() / 2 == 2) {
      cb2_strobe_ = false;
      strobed_ = cb2_mode() == 5;
    }
    drive(2 * now_ + 1);
  }
  void drive(HalfCycles time) {
    const auto report = [&](Pin pin, unsigned& old, unsigned level) {
      if (level != old) pins.changes.push_back({time, pin, level});
      old = level;
    };
    unsigned b = (orb_ | ~ddrb_) & 0xFF;
    if (acr_ >= 0x80) b = (b & 0x7F) | (pb7_ ? 0x80 : 0);
    if ((port_b_ & ~b & 0x40) != 0) pulse_pb6();
    const bool ca2 = ca2_mode() / 2 == 2 ? ca2_strobe_ : ca2_mode() != 6;
    bool cb2 = cb2_mode() / 2 == 2 ? cb2_strobe_ : cb2_mode() != 6;
    if (mode() != 0) cb2 = mode() < 4 || sr_out_;
    report(Pin::kPortA, port_a_, (ora_ | ~ddra_) & 0xFF);
    report(Pin::kPortB, port_b_, b);
    report(Pin::kCa2, ca2_, ca2 ? 1 : 0);
    report(Pin::kCb2, cb2_, cb2 ? 1 : 0);
  }

  Cycles now_ = 0;
  unsigned ora_ = 0, orb_ = 0, ddra_ = 0, ddrb_ = 0, ira_ = 0, irb_ = 0;
  unsigned acr_ = 0, pcr_ = 0, ifr_ = 0, ier_ = 0, just_raised_ = 0;
  unsigned port_a_ = 0xFF, port_b_ = 0xFF, ca2_ = 1, cb2_ = 1;
  unsigned t1_ = 0xFFFF, t1_latch_ = 0xFFFF, t2_ = 0xFFFF, t2_latch_ = 0xFF;
  unsigned sr_ = 0, edges_ = 0, lag_ = 0;
  bool t1_armed_ = false, t1_loading_ = false, t1_wrapped_ = false, pb7_ = true;
  bool t2_armed_ = false, t2_loading_ = false, t2_wrapped_ = false, t2_pulses_ = false;
  bool sr_out_ = false, shift_ended_ = false;
  bool ca1_ = true, cb1_ = true, ca2_in_ = true, cb2_in_ = true;
  bool ca2_strobe_ = true, cb2_strobe_ = true, strobed_ = false;
};

}  // namespace forthrex::via6522
