// What the beam leaves on the screen.
#pragma once

#include <cstdint>

namespace forthrex::vector_display {

using Cycles = std::int64_t;
using HalfCycles = std::int64_t;

// Positions are in beam units: one step of the DAC for one cycle. The origin is the middle of the
// screen and y points up. The beam can go beyond the screen's edges.
inline constexpr std::int32_t kScreenWidth = 36000;
inline constexpr std::int32_t kScreenHeight = 45000;
inline constexpr int kMaxIntensity = 127;

// The filter of the 3D imager's wheel that is in front of the open eye.
enum class Colour : std::uint8_t { kWhite, kRed, kGreen, kBlue };
enum class Eye : std::uint8_t { kBoth, kLeft, kRight };

// A straight stretch at one speed and intensity. It is a dot when both ends are the same. The light
// that it gives is intensity times dwell, spread over its length.
struct Segment {
  Cycles start = 0;
  std::int32_t x0 = 0, y0 = 0, x1 = 0, y1 = 0;
  std::uint32_t dwell = 0;     // Cycles from one end to the other, at least 1.
  std::uint8_t intensity = 0;  // 1 to kMaxIntensity.
  Colour colour = Colour::kWhite;
  Eye eye = Eye::kBoth;

  [[nodiscard]] bool is_dot() const { return x0 == x1 && y0 == y1; }
  bool operator==(const Segment&) const = default;
};

}  // namespace forthrex::vector_display
