// The analog side of the console: a DAC, a multiplexer with its sample-and-holds, two integrators
// that steer the beam, and the blanking line.
//
// Each input names its time in half cycles, and times never go back. The integrators' course is
// worked out as the inputs arrive, as a list of legs at constant speed. The beam follows that
// course a little later, while blanking and brightness act at once.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>

#include "vector_display/screen.hpp"
#include "vector_display/segment.hpp"

namespace forthrex::vector_display {

// In half cycles. The first two are those of most consoles.
inline constexpr HalfCycles kDeflectionDelay = 24;
inline constexpr HalfCycles kRampOverrun = 5;   // The switch opens more slowly than it closes.
inline constexpr HalfCycles kZeroHalfLife = 4;  // Of zeroing, and of charging the zero reference.
inline constexpr HalfCycles kZeroSettled = 20 * kZeroHalfLife;
inline constexpr HalfCycles kLongestDelay = 29;

// The integrators count in fractions of a beam unit, and stop at their supply rails.
inline constexpr int kFractionBits = 10;
inline constexpr std::int32_t kRail = 65535 << kFractionBits;
// Speeds are in those fractions a half cycle. This is the speed for one step of the DAC.
inline constexpr std::int32_t kStep = 1 << (kFractionBits - 1);

// The sample-and-hold that follows the DAC, in the order of the multiplexer's select lines.
enum class Mux : std::uint8_t { kY, kZeroReference, kBrightness, kSound, kOff };

// Port B: bit 0 disables the multiplexer, and bits 1 and 2 select.
constexpr Mux mux_of(std::uint8_t port_b) {
  return (port_b & 1) != 0 ? Mux::kOff : static_cast<Mux>((port_b >> 1) & 3);
}

struct Point {
  std::int32_t x = 0, y = 0;
  bool operator==(const Point&) const = default;
};

// The ways in which one console differs from the next. The default is one without faults.
struct Analog {
  struct Timing {
    HalfCycles delay = kDeflectionDelay;  // At most kLongestDelay.
    HalfCycles overrun = kRampOverrun;
  };
  static constexpr HalfCycles kFullPace = 4;

  Timing timing{};
  // Added to the zero reference, and so taken from both speeds during a ramp. A program can cancel
  // it by trimming the reference.
  std::int32_t offset = 0;
  Point leak{};                      // Added to the speeds at all times, except while zeroing.
  HalfCycles zero_pace = kFullPace;  // With less, zeroing takes longer in proportion.
  std::int32_t dead_band = 0;        // A smaller reference counts as none.
};

// The inputs start as a VIA leaves them at reset: DAC -1, multiplexer off, no ramp, no zeroing, not
// blanked.
class Beam {
 public:
  Beam() = default;
  explicit Beam(const Analog& analog) : analog_(analog) { steer(0); }

  void set_dac(HalfCycles time, std::int8_t value) {
    end_overrun(time);
    if (mux_ == Mux::kZeroReference) charge_reference(time);
    dac_ = value;
    sample(time);
    if (ramp_until_ > time) steer(time);
  }
  void set_mux(HalfCycles time, Mux mux) {
    if (mux == mux_) return;
    if (mux == Mux::kOff && mux_ != Mux::kZeroReference) {
      mux_ = mux;
      return;
    }
    end_overrun(time);
    if (mux_ == Mux::kZeroReference) charge_reference(time);
    charged_to_ = time;
    mux_ = mux;
    sample(time);
    if (ramp_until_ > time) steer(time);
  }
  // True while /RAMP is low.
  void set_ramp(HalfCycles time, bool ramping) {
    if (ramping == (ramp_until_ == kForever)) return;
    if (ramping) end_overrun(time);
    ramp_until_ = ramping ? kForever : time + analog_.timing.overrun;
    if (ramping) steer(time);
  }
  // True while /ZERO is low.
  void set_zero(HalfCycles time, bool zeroing) {
    end_overrun(time);
    zeroing_ = zeroing;
    steer(time);
  }
  // True while /BLANK is high.
  void set_unblanked(HalfCycles time, bool unblanked) {
    draw_to(time);
    unblanked_ = unblanked;
  }
  void set_filter(HalfCycles time, Colour colour, Eye eye);
  void set_analog(HalfCycles time, const Analog& analog);
  // A leak on top of the console's own.
  void set_drift(HalfCycles time, std::int16_t x, std::int16_t y);

  // Makes what has been drawn the screen's last frame.
  void end_frame(HalfCycles time);

  // Where the beam is, for a light pen or a debugger. The time is not before the last input.
  [[nodiscard]] Point position(HalfCycles time) const;
  [[nodiscard]] bool lit() const { return unblanked_ && brightness_ > 0; }
  [[nodiscard]] std::int8_t dac() const { return dac_; }
  [[nodiscard]] Mux mux() const { return mux_; }
  [[nodiscard]] std::int8_t y_hold() const { return y_hold_; }
  [[nodiscard]] std::int8_t zero_reference() const {
    return static_cast<std::int8_t>((reference() + kStep / 2) >> (kFractionBits - 1));
  }
  [[nodiscard]] std::uint8_t brightness() const { return brightness_; }
  [[nodiscard]] bool ramping() const { return ramp_until_ == kForever; }
  [[nodiscard]] bool zeroing() const { return zeroing_; }

  [[nodiscard]] Screen& screen() { return screen_; }
  [[nodiscard]] const Screen& screen() const { return screen_; }

  // Whether a state loaded from outside is one that the beam can be in at this time.
  [[nodiscard]] bool valid(HalfCycles time) const;

  // Calls v(field) on each field of the state, which the Analog is not. All are integers or bool.
  template <class V>
  void visit(V& v) {
    for (Leg& each : legs_) {
      v(each.start);
      v(each.from.x);
      v(each.from.y);
      v(each.speed.x);
      v(each.speed.y);
      v(each.zeroing);
    }
    v(newest_);
    v(drawn_to_);
    v(ramp_until_);
    v(drift_x_);
    v(drift_y_);
    v(dac_);
    v(y_hold_);
    v(reference_);
    v(charged_to_);
    v(brightness_);
    v(zeroing_);
    v(unblanked_);
    visit_enum(v, mux_);
    visit_enum(v, colour_);
    visit_enum(v, eye_);
  }

 private:
  static constexpr HalfCycles kForever = HalfCycles{1} << 61;
  // A leg starts at most once a half cycle, so these reach back further than the delay.
  static constexpr unsigned kLegs = 32;
  static_assert(kLegs > kLongestDelay + 2);

  struct Leg {
    HalfCycles start = -kLongestDelay;
    Point from;
    Point speed;  // A half cycle.
    bool zeroing = false;
  };

  [[nodiscard]] Point at(const Leg& along, HalfCycles time) const {
    const HalfCycles elapsed = time - along.start;
    const Point from = along.from;
    if (along.zeroing) {
      return {decay(from.x, elapsed, analog_.zero_pace), decay(from.y, elapsed, analog_.zero_pace)};
    }
    return {integrate(from.x, along.speed.x, elapsed), integrate(from.y, along.speed.y, elapsed)};
  }
  [[nodiscard]] Point leak() const {
    return {drift_x_ + analog_.leak.x, drift_y_ + analog_.leak.y};
  }

  static std::int32_t integrate(std::int32_t from, std::int32_t speed, HalfCycles elapsed) {
    return static_cast<std::int32_t>(
        std::clamp<std::int64_t>(from + speed * elapsed, -kRail, kRail));
  }
  static std::int32_t decay(std::int32_t from, HalfCycles elapsed,
                            HalfCycles pace = Analog::kFullPace) {
    // 65536 / 2^(i / 16)
    static constexpr std::array<std::int64_t, kZeroHalfLife * Analog::kFullPace> kLeft{
        65536, 62757, 60097, 57549, 55109, 52773, 50535, 48393,
        46341, 44376, 42495, 40693, 38968, 37316, 35734, 34219};
    if (elapsed * pace >= kZeroSettled * Analog::kFullPace) return 0;
    const auto steps = static_cast<std::uint32_t>(std::max<HalfCycles>(elapsed, 0) * pace);
    const auto left = static_cast<std::int32_t>(std::abs(from) * kLeft[steps % kLeft.size()] >>
                                                (16 + steps / kLeft.size()));
    return from < 0 ? -left : left;
  }
  static Point to_units(Point fine) {
    constexpr std::int32_t kHalf = 1 << (kFractionBits - 1);
    return {(fine.x + kHalf) >> kFractionBits, (fine.y + kHalf) >> kFractionBits};
  }
  template <class V, class Enum>
  static void visit_enum(V& v, Enum& field) {
    auto number = static_cast<std::uint8_t>(field);
    v(number);
    field = static_cast<Enum>(number);
  }

  [[nodiscard]] const Leg& leg(unsigned age = 0) const { return legs_[(newest_ - age) % kLegs]; }
  // How many legs back the integrators were at this time.
  [[nodiscard]] unsigned age_at(HalfCycles time) const {
    unsigned age = 0;
    while (age < kLegs - 1 && leg(age).start > time) ++age;
    return age;
  }

  void sample(HalfCycles time) {
    if (mux_ == Mux::kY) {
      y_hold_ = dac_;
    } else if (mux_ == Mux::kBrightness) {
      const auto brightness = static_cast<std::uint8_t>(std::max<std::int8_t>(dac_, 0));
      if (brightness != brightness_) draw_to(time);
      brightness_ = brightness;
    }
  }
  // This hold is slow enough for programs to trim it to a fraction of a step, by timing its charge.
  void charge_reference(HalfCycles time) {
    reference_ = dac_ * kStep + decay(reference_ - dac_ * kStep, time - charged_to_);
    charged_to_ = time;
  }
  [[nodiscard]] std::int32_t reference() const {
    if (mux_ == Mux::kZeroReference) return dac_ * kStep;
    return std::abs(reference_) < analog_.dead_band ? 0 : reference_;
  }
  void end_overrun(HalfCycles time) {
    if (ramp_until_ > time || ramp_until_ == 0) return;
    steer(ramp_until_);
    ramp_until_ = 0;
  }
  void draw_to(HalfCycles time) {
    if (lit()) draw_lit(time);
    drawn_to_ = time;
  }
  void steer(HalfCycles time);
  void draw_lit(HalfCycles time);
  void draw_legs(HalfCycles until);
  void draw(const Leg& along, HalfCycles from, HalfCycles to);

  Analog analog_;
  std::array<Leg, kLegs> legs_{};
  std::uint32_t newest_ = 0;
  HalfCycles drawn_to_ = 0;
  HalfCycles ramp_until_ = 0;  // kForever during a ramp, then the end of its overrun, then 0.
  std::int16_t drift_x_ = 0, drift_y_ = 0;
  std::int32_t reference_ = 0;  // As a speed.
  HalfCycles charged_to_ = 0;
  std::int8_t dac_ = -1, y_hold_ = 0;
  std::uint8_t brightness_ = 0;
  bool zeroing_ = false;
  bool unblanked_ = true;
  Mux mux_ = Mux::kOff;
  Colour colour_ = Colour::kWhite;
  Eye eye_ = Eye::kBoth;
  Screen screen_;
};

}  // namespace forthrex::vector_display
