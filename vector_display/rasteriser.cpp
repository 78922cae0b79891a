#include "vector_display/rasteriser.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <utility>

#include "vector_display/appearance.hpp"

namespace forthrex::vector_display {
namespace {

constexpr int kChannels = 3;

// Light, which adds up, before the eye compresses it.
class Canvas {
 public:
  Canvas(int width, int height)
      : width_(width),
        height_(height),
        light_(static_cast<std::size_t>(width) * height * kChannels) {}

  void draw(const Segment& segment);
  void add_glow();
  [[nodiscard]] Image develop() const;

 private:
  void blur(std::vector<float>& light, int radius, bool along_rows) const;

  int width_;
  int height_;
  std::vector<float> light_;
};

// The light of a Gaussian spot that moves along the segment, so that joined segments show no seam.
void Canvas::draw(const Segment& segment) {
  const float scale = static_cast<float>(height_) / kScreenHeight;
  const float sigma = std::max(0.5F, 36 * scale);
  const float reach = 3 * sigma;
  const float mid_x =
      (static_cast<float>(width_) + static_cast<float>(segment.x0 + segment.x1) * scale) / 2;
  const float mid_y =
      (static_cast<float>(height_) - static_cast<float>(segment.y0 + segment.y1) * scale) / 2;
  const float length = length_of(segment);
  const float ux = segment.is_dot() ? 1 : static_cast<float>(segment.x1 - segment.x0) / length;
  const float uy = segment.is_dot() ? 0 : static_cast<float>(segment.y0 - segment.y1) / length;
  const float half = std::max(length * scale / 2, sigma);
  const float brightness = brightness_of(segment) * std::min(1.0F, 0.3F + 60 * scale / sigma);
  const Rgb tint = tint_of(segment.colour);

  const auto pixels = [](float from, float to, int size) {
    const auto bound = [size](float v) {
      return static_cast<int>(std::clamp(v, 0.0F, static_cast<float>(size)));
    };
    return std::pair{bound(from), bound(to + 1)};
  };
  const float half_x = half * std::abs(ux) + reach;
  const float half_y = half * std::abs(uy) + reach;
  const auto [top, bottom] = pixels(mid_y - half_y, mid_y + half_y, height_);
  for (int y = top; y < bottom; ++y) {
    const float dy = static_cast<float>(y) + 0.5F - mid_y;
    float from = -half_x;
    float to = half_x;
    if (std::abs(uy) > 1e-3F) {
      from = std::max(from, dy * ux / uy - reach / std::abs(uy));
      to = std::min(to, dy * ux / uy + reach / std::abs(uy));
    }
    const auto [left, right] = pixels(mid_x + from, mid_x + to, width_);
    for (int x = left; x < right; ++x) {
      const float dx = static_cast<float>(x) + 0.5F - mid_x;
      const float across = (dx * uy - dy * ux) / sigma;
      const float along = std::abs(dx * ux + dy * uy);
      float light = brightness * std::exp(-across * across / 2);
      if (along > half - reach) {
        const float width = sigma * std::numbers::sqrt2_v<float>;
        light *= (std::erf((half - along) / width) + std::erf((half + along) / width)) / 2;
      }
      const std::size_t at = (static_cast<std::size_t>(y) * width_ + x) * kChannels;
      for (std::size_t c = 0; c < tint.size(); ++c) light_[at + c] += light * tint[c];
    }
  }
}

void Canvas::blur(std::vector<float>& light, int radius, bool along_rows) const {
  // Each of `lanes` neighbouring values is blurred with those `lanes` apart.
  const std::size_t row = static_cast<std::size_t>(width_) * kChannels;
  const std::size_t lanes = along_rows ? kChannels : row;
  const int count = along_rows ? width_ : height_;
  const float weight = 1 / static_cast<float>(2 * radius + 1);
  std::vector<float> blurred(light.size());
  std::vector<float> sums(lanes);
  for (std::size_t first = 0; first < light.size(); first += lanes * count) {
    std::ranges::fill(sums, 0.0F);
    for (int i = -radius; i < count; ++i) {
      for (std::size_t lane = 0; lane < lanes; ++lane) {
        if (i + radius < count) sums[lane] += light[first + (i + radius) * lanes + lane];
        if (i >= 0) blurred[first + i * lanes + lane] = sums[lane] * weight;
        if (i >= radius) sums[lane] -= light[first + (i - radius) * lanes + lane];
      }
    }
  }
  light = std::move(blurred);
}

// Light that the glass scatters.
void Canvas::add_glow() {
  constexpr float kScattered = 0.16F;
  const int radius = std::max(1, height_ / 220);
  std::vector<float> glow = light_;
  for (const bool along_rows : {true, false, true, false}) blur(glow, radius, along_rows);
  for (std::size_t i = 0; i < light_.size(); ++i) light_[i] += kScattered * glow[i];
}

Image Canvas::develop() const {
  Image image{width_, height_, std::vector<std::uint8_t>(light_.size())};
  std::ranges::transform(light_, image.rgb.begin(), [](float light) {
    return light < 5e-4F ? std::uint8_t{0}
                         : static_cast<std::uint8_t>(std::lround(255 * shade_of(light)));
  });
  return image;
}

}  // namespace

Image rasterise(std::span<const Segment> segments, int height) {
  height = std::max(height, 2);
  Canvas canvas(static_cast<int>(std::int64_t{height} * kScreenWidth / kScreenHeight), height);
  for (const Segment& segment : segments) canvas.draw(segment);
  canvas.add_glow();
  return canvas.develop();
}

}  // namespace forthrex::vector_display
