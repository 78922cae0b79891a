// How a segment looks, for every renderer. Nothing here feeds back, so it may use floating point.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "vector_display/segment.hpp"

namespace forthrex::vector_display {

using Rgb = std::array<float, 3>;

inline float length_of(const Segment& segment) {
  return std::hypot(static_cast<float>(segment.x1 - segment.x0),
                    static_cast<float>(segment.y1 - segment.y0));
}

// 1 for a line of full intensity at an ordinary speed. A slower beam or a longer dwell gives more,
// though far less than in proportion, since the phosphor and the eye both saturate.
inline float brightness_of(const Segment& segment) {
  constexpr float kOrdinarySpeed = 64;
  constexpr float kSpotSize = 120;
  const float exposure =
      static_cast<float>(segment.dwell) * kOrdinarySpeed / std::max(length_of(segment), kSpotSize);
  const float drive = static_cast<float>(segment.intensity) / kMaxIntensity;
  return drive * std::sqrt(drive) * std::min(std::pow(exposure, 0.25F), 3.0F);
}

// From light to a pixel's value, 0 to 1.
inline float shade_of(float light) { return std::pow(1 - std::exp(-2.6F * light), 0.8F); }

// The phosphor is a bluish white.
constexpr Rgb tint_of(Colour colour) {
  switch (colour) {
    case Colour::kRed: return {1.0F, 0.10F, 0.08F};
    case Colour::kGreen: return {0.10F, 1.0F, 0.16F};
    case Colour::kBlue: return {0.12F, 0.26F, 1.0F};
    default: return {0.80F, 0.90F, 1.0F};
  }
}

}  // namespace forthrex::vector_display
