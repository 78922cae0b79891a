// Integrators that add in every half cycle, followed by a delay line. It keeps where the beam was,
// and how bright, at each time. In each half cycle set the inputs, then call tick().
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "vector_display/beam.hpp"

namespace forthrex::vector_display {

struct Oracle {
  struct Spot {
    double x = 0, y = 0;
  };

  explicit Oracle(const Analog& console) : analog(console) {}

  Analog analog;
  int dac = -1;
  Mux mux = Mux::kOff;
  bool ramp = false, zero = false, unblanked = true;
  int drift_x = 0, drift_y = 0;

  std::vector<Spot> spots = std::vector<Spot>(analog.timing.delay + 1);
  std::vector<int> light;

  void tick() {
    holds_.at(static_cast<std::size_t>(mux)) = dac;
    light.push_back(unblanked ? std::max(static_cast<int>(holds_[2]), 0) : 0);
    closed_for_ = ramp ? analog.timing.overrun + 1 : std::max<HalfCycles>(closed_for_ - 1, 0);
    if (mux != Mux::kZeroReference)
      holds_[1] = std::abs(reference_) * kStep < analog.dead_band ? 0 : reference_;
    if (mux == Mux::kZeroReference)
      reference_ = dac + (reference_ - dac) * std::exp2(-1.0 / kZeroHalfLife);
    const Spot last = spots.back();
    spots.push_back({step(last.x, dac, drift_x + analog.leak.x),
                     step(last.y, holds_[0], drift_y + analog.leak.y)});
  }

 private:
  [[nodiscard]] double step(double from, double input, int drift) const {
    const double pace = static_cast<double>(analog.zero_pace) / Analog::kFullPace;
    if (zero) return from * std::exp2(-pace / kZeroHalfLife);
    input -= static_cast<double>(analog.offset) / kStep;
    const double moved = (closed_for_ > 0 ? (input - holds_[1]) / 2.0 : 0) + drift / 1024.0;
    return std::clamp(from + moved, -65535.0, 65535.0);
  }

  std::array<double, 5> holds_{};
  double reference_ = 0;
  HalfCycles closed_for_ = 0;
};

}  // namespace forthrex::vector_display
