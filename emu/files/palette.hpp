// Chooses a few colours to stand for many, by cutting the box of colours in halves again and again.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace forthrex::host {

using Pixel = std::array<std::uint8_t, 3>;

struct Paletted {
  std::vector<Pixel> palette;
  std::vector<std::uint8_t> indices;  // One for each pixel.
};

// Keeps a large table between pictures.
class PaletteMaker {
 public:
  // There must be a pixel, and `most` is from 1 to 256.
  [[nodiscard]] Paletted reduce(std::span<const Pixel> pixels, std::size_t most);

 private:
  // For each colour of six bits a channel, one more than its place among those in use, or 0.
  std::vector<std::uint32_t> places_ = std::vector<std::uint32_t>(std::size_t{1} << 18);
};

}  // namespace forthrex::host
