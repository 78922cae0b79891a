// Draws the picture fifty times a second without a GPU. It follows the app's shaders, but only the
// pixels under a line see floating point: the rest is bytes, in loops that the compiler vectorises.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "emu/files/overlay_file.hpp"
#include "vector_display/gl/stroke.hpp"

namespace forthrex::libretro {

struct TubeLook {
  int height = 0;
  float line_width = 1;
  float glow = 1;
  float overlay = 1;

  [[nodiscard]] int width() const;
  bool operator==(const TubeLook&) const = default;
};

class SoftwareTube {
 public:
  // An overlay with no pixels is none.
  explicit SoftwareTube(host::Overlay overlay);

  // Blue, green, red and an unused byte for each pixel, from the top left. It lasts until the next
  // call.
  [[nodiscard]] std::span<const std::uint8_t> draw(
      std::span<const vector_display::gl::Stroke> strokes, const TubeLook& look);

 private:
  using Bytes = std::vector<std::uint8_t>;

  void prepare(const TubeLook& look);
  void lay_overlay();
  void draw_line(const vector_display::gl::Stroke& stroke);
  void scatter(const vector_display::gl::Stroke& stroke);
  void spread_glow();
  void compose();
  [[nodiscard]] std::uint8_t shade(float light) const;

  host::Overlay overlay_;
  TubeLook look_;
  int width_ = 0;
  std::array<std::uint8_t, 8192> shades_{};  // A pixel's value, by its light.
  std::array<float, 256> falloff_{};         // The spot's light, by the square of the distance.
  Bytes pixels_;
  Bytes passed_;     // How much of the beam the overlay lets through; empty without one.
  Bytes reflected_;  // The overlay in the light of the room.
  std::vector<float> glow_, blurred_;  // On a coarse grid.
  Bytes glow_rows_;                    // The grid's rows, at the picture's width.
};

}  // namespace forthrex::libretro
