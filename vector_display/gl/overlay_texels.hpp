// An overlay as kComposeFragment takes it.
//
// In a file, only an alpha near 255 is print. Thin print that is drawn smaller would be averaged
// with the filter around it, fall below that, and go dark. So the filter's density is packed into
// the lowest quarter of the alpha, and the rest tells how much of a texel is print.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace forthrex::vector_display::gl {

[[nodiscard]] inline std::vector<std::uint8_t> overlay_texels(std::vector<std::uint8_t> rgba) {
  constexpr int kPrint = 230;
  constexpr int kWhitePrint = 170;  // The soft edges of white letters.
  constexpr int kWhite = 200;
  constexpr int kQuarter = 64;
  for (std::size_t at = 0; at + 3 < rgba.size(); at += 4) {
    const bool white = rgba[at] > kWhite && rgba[at + 1] > kWhite && rgba[at + 2] > kWhite;
    const int from = white ? kWhitePrint : kPrint;
    const int alpha = rgba[at + 3];
    const int print = std::max(alpha - from, 0) * (255 - kQuarter) / (255 - from);
    rgba[at + 3] = static_cast<std::uint8_t>((alpha + 2) / 4 + print);
  }
  return rgba;
}

}  // namespace forthrex::vector_display::gl
