#include "vector_display/beam.hpp"

#include <utility>

namespace forthrex::vector_display {

void Beam::set_filter(HalfCycles time, Colour colour, Eye eye) {
  if (colour == colour_ && eye == eye_) return;
  draw_to(time);
  colour_ = colour;
  eye_ = eye;
}

void Beam::set_analog(HalfCycles time, const Analog& analog) {
  end_overrun(time);
  draw_to(time);
  analog_ = analog;
  steer(time);
}

void Beam::set_drift(HalfCycles time, std::int16_t x, std::int16_t y) {
  end_overrun(time);
  drift_x_ = x;
  drift_y_ = y;
  steer(time);
}

void Beam::end_frame(HalfCycles time) {
  end_overrun(time);
  // A stroke under way is left whole, so that a picture does not depend on where frames end.
  constexpr HalfCycles kLongestStroke = 4096;
  if (time - drawn_to_ > kLongestStroke) draw_to(time);
  screen_.end_frame(time / 2);
}

Point Beam::position(HalfCycles time) const {
  const HalfCycles then = time - analog_.timing.delay;
  if (ramp_until_ != 0 && ramp_until_ <= then && !zeroing_) {
    const Leg rest{ramp_until_, at(leg(), ramp_until_), leak(), false};
    return to_units(at(rest, then));
  }
  return to_units(at(leg(age_at(then)), then));
}

// Starts a new leg if the inputs now give the integrators another speed.
void Beam::steer(HalfCycles time) {
  Point speed;
  if (!zeroing_) speed = leak();
  if (!zeroing_ && ramp_until_ > time) {
    const std::int32_t zero = reference() + analog_.offset;
    speed.x += dac_ * kStep - zero;
    speed.y += y_hold_ * kStep - zero;
  }
  const Leg& last = leg();
  if (speed == last.speed && zeroing_ == last.zeroing) return;
  time = std::max(time, last.start);
  const Point from = at(last, time);
  if (time != last.start) {
    // The oldest leg is about to go, so what the beam drew along it is due now.
    if (lit() && leg(kLegs - 2).start + analog_.timing.delay > drawn_to_) {
      draw_legs(leg(kLegs - 2).start);
      drawn_to_ = leg(kLegs - 2).start + analog_.timing.delay;
    }
    ++newest_;
  }
  // Field by field: a whole Leg would be put together on the stack, and stall as it was copied.
  Leg& next = legs_[newest_ % kLegs];
  next.start = time;
  next.from = from;
  next.speed = speed;
  next.zeroing = zeroing_;
}

void Beam::draw_lit(HalfCycles time) {
  end_overrun(time);
  draw_legs(time - analog_.timing.delay);
}

// Draws from drawn_to_ until the beam has followed the integrators' course to this time.
void Beam::draw_legs(HalfCycles until) {
  HalfCycles from = drawn_to_ - analog_.timing.delay;
  for (unsigned age = age_at(from); from < until; --age) {
    const HalfCycles to = age == 0 ? until : std::min(until, leg(age - 1).start);
    const Leg& along = leg(age);
    if (along.zeroing) {
      const HalfCycles settled =
          along.start +
          (kZeroSettled * Analog::kFullPace + analog_.zero_pace - 1) / analog_.zero_pace;
      if (from < settled && settled < to) draw(along, std::exchange(from, settled), settled);
    }
    draw(along, from, to);
    from = to;
  }
}

inline void Beam::draw(const Leg& along, HalfCycles from, HalfCycles to) {
  const Point a = to_units(at(along, from));
  const Point b = to_units(at(along, to));
  screen_.add({(from + analog_.timing.delay) >> 1, a.x, a.y, b.x, b.y,
               static_cast<std::uint32_t>((to - from + 1) >> 1), brightness_, colour_, eye_});
}

bool Beam::valid(HalfCycles time) const {
  constexpr HalfCycles kSlack = 1 << 20;
  constexpr std::int32_t kTopSpeed = 1 << (kFractionBits + 8);
  const auto within = [](std::int64_t value, std::int64_t limit) {
    return value >= -limit && value <= limit;
  };
  if (time < 0 || time > kForever / kTopSpeed) return false;
  HalfCycles later = time + kSlack;
  for (unsigned age = 0; age < kLegs; ++age) {
    const Leg& each = leg(age);
    if (each.start > later || each.start < -kLongestDelay || !within(each.from.x, kRail) ||
        !within(each.from.y, kRail) || !within(each.speed.x, kTopSpeed) ||
        !within(each.speed.y, kTopSpeed)) {
      return false;
    }
    later = each.start;
  }
  return within(reference_, 128LL * kStep) && charged_to_ >= 0 && charged_to_ <= time + kSlack &&
         drawn_to_ >= 0 && drawn_to_ <= time + kSlack &&
         (ramp_until_ == kForever || (ramp_until_ >= 0 && ramp_until_ <= time + kSlack)) &&
         brightness_ <= kMaxIntensity && mux_ <= Mux::kOff && colour_ <= Colour::kBlue &&
         eye_ <= Eye::kRight;
}

}  // namespace forthrex::vector_display
