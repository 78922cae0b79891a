// The 6522 Versatile Interface Adapter: two ports, two timers, a shift register and four handshake
// lines. It does not tick. It holds the cycle at which each thing falls due, and catches up when it
// is touched.
//
// Every call names the cycle it happens in, and cycles never go back. Pin changes are reported in
// order of time, in half cycles: 2c is the middle of cycle c, where the timers and the shift
// register act, and 2c + 1 is its end, where an access takes effect.
#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstdint>

#include "via6522/registers.hpp"

namespace forthrex::via6522 {

using Cycles = std::int64_t;
using HalfCycles = std::int64_t;
inline constexpr Cycles kNever = Cycles{1} << 60;

// What the chip is wired to. Outputs are reported only when they change; all are high at reset, and
// a pin set as an input counts as high. read_port_a and read_port_b get the levels that the chip
// drives, and return the levels on the pins.
template <class P>
concept Pins = requires(P pins, HalfCycles time, Cycles now, std::uint8_t byte, bool level) {
  pins.port_a(time, byte);
  pins.port_b(time, byte);
  pins.ca2(time, level);
  pins.cb2(time, level);
  { pins.read_port_a(now, byte) } -> std::convertible_to<std::uint8_t>;
  { pins.read_port_b(now, byte) } -> std::convertible_to<std::uint8_t>;
};

struct Unwired {
  static void port_a(HalfCycles /*time*/, std::uint8_t /*levels*/) {}
  static void port_b(HalfCycles /*time*/, std::uint8_t /*levels*/) {}
  static void ca2(HalfCycles /*time*/, bool /*level*/) {}
  static void cb2(HalfCycles /*time*/, bool /*level*/) {}
  static std::uint8_t read_port_a(Cycles /*now*/, std::uint8_t driven) { return driven; }
  static std::uint8_t read_port_b(Cycles /*now*/, std::uint8_t driven) { return driven; }
};

class Via {
 public:
  // Only the low four bits of the address count.
  template <Pins P>
  std::uint8_t read(Cycles now, unsigned address, P& pins);
  template <Pins P>
  void write(Cycles now, unsigned address, std::uint8_t value, P& pins);

  // Reports every pin change up to and including this cycle.
  template <Pins P>
  void run_to(Cycles now, P& pins) {
    if (now >= next_event_) catch_up(now, pins);
  }

  // Inputs. Each is high until it is set.
  template <Pins P>
  void set_ca1(Cycles now, bool level, P& pins);
  template <Pins P>
  void set_ca2(Cycles now, bool level, P& pins);
  template <Pins P>
  void set_cb1(Cycles now, bool level, P& pins);
  template <Pins P>
  void set_cb2(Cycles now, bool level, P& pins);
  // A falling edge on PB6, which timer 2 can count.
  template <Pins P>
  void pulse_pb6(Cycles now, P& pins);

  // The cycle in which /IRQ went or will go low, or kNever. Only an access or an input changes it.
  [[nodiscard]] Cycles irq_at() const { return irq_at_; }
  // The first cycle in which a read of IFR shows one of these flags: 0 if one is set, or kNever.
  [[nodiscard]] Cycles flag_at(std::uint8_t flags) const {
    return (ifr_ & flags) != 0 ? 0 : next_flag(flags);
  }
  // No pin or flag changes by itself before this cycle.
  [[nodiscard]] Cycles next_event() const { return next_event_; }

  // What a read would give, without its side effects. Ports show what the chip drives.
  [[nodiscard]] std::uint8_t peek(Cycles now, unsigned address) const;
  [[nodiscard]] std::uint8_t port_a() const { return port_a_; }
  [[nodiscard]] std::uint8_t port_b() const { return port_b_; }
  [[nodiscard]] bool ca2() const { return ca2_; }
  [[nodiscard]] bool cb2() const { return cb2_; }

  // Whether a state loaded from outside is one that the chip can be in at this cycle.
  [[nodiscard]] bool valid(Cycles now) const;

  // Calls v(field) on each field of the state. All are integers or bool.
  template <class V>
  void visit(V& v) {
    for (std::uint8_t* byte : {&ora_, &orb_, &ddra_, &ddrb_, &ira_, &irb_, &acr_, &pcr_, &ifr_,
                               &ier_, &port_a_, &port_b_, &sr_, &sr_edges_, &t2_latch_}) {
      v(*byte);
    }
    for (bool* bit :
         {&ca1_in_, &ca2_in_, &cb1_in_, &cb2_in_, &ca2_, &cb2_, &ca2_handshake_, &cb2_handshake_,
          &t1_pb7_, &t2_armed_, &t2_pulses_, &t2_reloading_, &sr_out_}) {
      v(*bit);
    }
    v(t1_latch_);
    v(t2_count_);
    for (Cycles* cycle :
         {&next_event_, &irq_at_, &t1_wrap_, &t1_due_, &t1_raised_, &t2_base_, &t2_due_,
          &t2_raised_, &sr_next_edge_, &sr_flag_due_, &sr_due_, &late_due_}) {
      v(*cycle);
    }
  }

 private:
  static constexpr HalfCycles middle_of(Cycles cycle) { return 2 * cycle; }
  static constexpr HalfCycles end_of(Cycles cycle) { return 2 * cycle + 1; }
  // Eight bits, each with a falling and then a rising edge of the shift clock.
  static constexpr std::uint8_t kEdgesPerByte = 16;
  // From an access, or a wrap of timer 2's low byte, to the edge that it causes.
  static constexpr Cycles kShiftLag = 2;

  [[nodiscard]] ShiftMode shift_mode() const { return static_cast<ShiftMode>((acr_ >> 2) & 7); }
  [[nodiscard]] bool shifts_out() const { return (acr_ & kAcrShiftOut) != 0; }
  [[nodiscard]] bool phi2_shifts() const { return (acr_ & 0x0C) == 0x08; }
  [[nodiscard]] bool t2_shifts() const {
    return (acr_ & 0x0C) == 0x04 || shift_mode() == ShiftMode::kOutFreeRunning;
  }
  [[nodiscard]] bool t2_counts_pulses() const { return t2_pulses_ && !t2_shifts(); }
  [[nodiscard]] Control ca2_mode() const { return static_cast<Control>((pcr_ >> 1) & 7); }
  [[nodiscard]] Control cb2_mode() const { return static_cast<Control>(pcr_ >> 5); }

  // The flag shows one cycle after the counter reads zero, so a free-running period is latch + 2.
  [[nodiscard]] Cycles t1_period() const { return Cycles{t1_latch_} + 2; }
  [[nodiscard]] std::uint16_t t1_counter(Cycles now);
  [[nodiscard]] std::uint16_t t2_counter(Cycles now) const;
  [[nodiscard]] Cycles next_flag(std::uint8_t flags) const;
  [[nodiscard]] std::uint8_t flags() const {
    return static_cast<std::uint8_t>(ifr_ | ((ifr_ & ier_) != 0 ? kAnyFlag : 0));
  }

  void reload_t1(Cycles now) {
    if (now > t1_wrap_) t1_wrap_ += (now - t1_wrap_ + t1_period() - 1) / t1_period() * t1_period();
  }
  void set_t1_latch(Cycles now, unsigned latch) {
    reload_t1(now);
    t1_latch_ = static_cast<std::uint16_t>(latch);
    // A latch written in the $FFFF cycle is used by that reload.
    if (t1_due_ != kNever && now == t1_wrap_) {
      t1_due_ = now + t1_period();
      reschedule(now);
    }
  }
  void schedule_t2();
  void expire_t2();
  void rebase_t2(Cycles now);
  void switch_t2(Cycles now);
  void set_acr(Cycles now, std::uint8_t value);
  void start_shift(Cycles now) {
    if (shift_mode() == ShiftMode::kDisabled) return;
    sr_edges_ = kEdgesPerByte;
    sr_next_edge_ = now + kShiftLag;
    sr_flag_due_ = phi2_shifts() ? sr_next_edge_ + kEdgesPerByte : kNever;
    sr_due_ = phi2_shifts() ? sr_next_edge_ : kNever;
  }

  // Clearing a timer's flag fails in the cycle that raises it.
  void clear_flags(Cycles now, unsigned flags) {
    if (now == t1_raised_) flags &= ~unsigned{kT1Flag};
    if (now == t2_raised_) flags &= ~unsigned{kT2Flag};
    ifr_ &= static_cast<std::uint8_t>(~flags);
  }
  void update_irq(Cycles now) {
    if (ier_ == 0) return;
    irq_at_ = (ifr_ & ier_) != 0 ? std::min(irq_at_, now) : next_flag(ier_);
  }
  [[nodiscard]] Cycles next_timer() const { return std::min({t1_due_, t2_due_, late_due_}); }
  void reschedule(Cycles now) {
    next_event_ = std::min(next_timer(), sr_due_);
    update_irq(now);
  }

  template <Pins P>
  void catch_up(Cycles now, P& pins);
  template <Pins P>
  void expire_t1(Cycles now, P& pins);

  template <Pins P>
  void shift_to(Cycles now, P& pins);
  template <Pins P>
  void clock_shift(Cycles now, bool rising, HalfCycles time, P& pins);
  template <Pins P>
  void touch_port_a(Cycles now, P& pins);
  template <Pins P>
  void touch_port_b(Cycles now, bool writing, P& pins);
  template <Pins P>
  void drive_port_a(HalfCycles time, P& pins);
  template <Pins P>
  void drive_port_b(HalfCycles time, P& pins);
  template <Pins P>
  void drive_controls(HalfCycles time, P& pins);
  void count_pulse(Cycles now);

  Cycles next_event_ = kNever;
  Cycles irq_at_ = kNever;

  std::uint8_t ora_ = 0, orb_ = 0, ddra_ = 0, ddrb_ = 0;
  std::uint8_t ira_ = 0, irb_ = 0;  // The pins as latched by CA1 and CB1.
  std::uint8_t acr_ = 0, pcr_ = 0, ifr_ = 0, ier_ = 0;
  std::uint8_t port_a_ = 0xFF, port_b_ = 0xFF;
  bool ca1_in_ = true, ca2_in_ = true, cb1_in_ = true, cb2_in_ = true;
  bool ca2_ = true, cb2_ = true;
  bool ca2_handshake_ = true, cb2_handshake_ = true;
  Cycles late_due_ = kNever;  // The cycle whose end finishes a strobe, or switches timer 2's clock.

  Cycles t1_wrap_ = 0x10000;  // A cycle in which the counter reads $FFFF; it reloads in the next.
  Cycles t1_due_ = kNever;    // The next wrap that raises the flag.
  Cycles t1_raised_ = -1;
  std::uint16_t t1_latch_ = 0xFFFF;
  bool t1_pb7_ = true;

  Cycles t2_base_ = 0;  // The cycle in which the counter read t2_count_.
  Cycles t2_due_ = kNever;
  Cycles t2_raised_ = -1;
  std::uint16_t t2_count_ = 0xFFFF;
  std::uint8_t t2_latch_ = 0xFF;
  bool t2_armed_ = false;
  bool t2_pulses_ = false;     // Follows ACR a cycle late.
  bool t2_reloading_ = false;  // As the shift clock, the low byte reloads a cycle after it wraps.

  Cycles sr_next_edge_ = 0;  // At the system clock's rate there is an edge in every cycle.
  Cycles sr_flag_due_ = kNever;
  Cycles sr_due_ = kNever;
  std::uint8_t sr_ = 0;
  std::uint8_t sr_edges_ = 0;  // Edges left in this byte.
  bool sr_out_ = false;
};

}  // namespace forthrex::via6522

#include "via6522/via_access.hpp"
#include "via6522/via_events.hpp"
