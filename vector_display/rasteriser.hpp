// Pictures of the screen without a GPU, for screenshots and tests.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "vector_display/segment.hpp"

namespace forthrex::vector_display {

struct Image {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> rgb;  // Three bytes a pixel, top row first.
};

inline constexpr int kScreenshotHeight = 1000;

// The width follows from the screen's shape. Pass Screen::picture().
Image rasterise(std::span<const Segment> segments, int height = kScreenshotHeight);

// The bytes of a file.
std::string encode_png(const Image& image);
std::string encode_svg(std::span<const Segment> segments);

}  // namespace forthrex::vector_display
