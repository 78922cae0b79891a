#pragma once

#include <array>

namespace forthrex::vector_display::gl {

// A glowing line, or a dot if its ends meet. The picture spans -1 to 1, with y upwards.
struct Stroke {
  std::array<float, 4> ends{};   // x0, y0, x1, y1
  std::array<float, 3> light{};  // Linear red, green and blue; 1 is a bright line.
};

}  // namespace forthrex::vector_display::gl
