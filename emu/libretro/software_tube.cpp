#include "emu/libretro/software_tube.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

#include "vector_display/segment.hpp"

namespace forthrex::libretro {
namespace {

using vector_display::gl::Stroke;
using Colour = std::array<float, 3>;  // Blue, green, red.

constexpr std::size_t kPixel = 4;
constexpr float kGamma = 2.2F;
constexpr float kBrightest = 6;  // More light than this is white.
constexpr float kFaintest = 0.002F;
constexpr Colour kPhosphor{2.2F, 2.02F, 1.76F};
constexpr Colour kHalo{1.0F, 0.70F, 0.45F};

// The spot's standard deviation as a share of the picture's height, and its least in pixels.
constexpr float kSpotShare = 1.0F / 1350;
constexpr float kSmallestSpot = 0.47F;
constexpr float kFarthest = 16;  // The square of the spot's reach, in standard deviations.

constexpr int kGridWidth = 108;
constexpr int kGridHeight = 135;
constexpr std::size_t kGridRow = kGridWidth * kPixel;
constexpr float kScattered = 0.10F;  // The light that a line leaves in each cell that it crosses.

struct Line {
  float x, y, dx, dy;
};

Line place(const Stroke& stroke, int width, int height) {
  const float half_x = static_cast<float>(width) / 2;
  const float half_y = static_cast<float>(height) / 2;
  const auto [x0, y0, x1, y1] = stroke.ends;
  // The middle of the first pixel is at 0.
  return {(1 + x0) * half_x - 0.5F, (1 - y0) * half_y - 0.5F, (x1 - x0) * half_x,
          (y0 - y1) * half_y};
}

Colour light_of(const Stroke& stroke, const Colour& tint, float gain) {
  return {stroke.light[2] * tint[0] * gain, stroke.light[1] * tint[1] * gain,
          stroke.light[0] * tint[2] * gain};
}

// The whole numbers from `from` to `to` that are in 0 to size - 1: the first, and past the last.
std::pair<int, int> within(float from, float to, int size) {
  const auto bound = [size](float v) {
    return static_cast<int>(std::clamp(v + 1, 0.0F, static_cast<float>(size)));
  };
  return {bound(from), bound(to)};
}

// Where the middle of pixel `at` of `size` lies among `cells`: a cell, and 256ths towards the next.
std::pair<std::size_t, unsigned> between(int at, int size, int cells) {
  const int place = std::clamp((2 * at + 1) * cells * 128 / size - 128, 0, (cells - 1) * 256 - 1);
  return {place / 256, place % 256};
}

std::uint8_t mix(std::uint8_t a, std::uint8_t b, unsigned share) {
  const auto sum = static_cast<std::uint16_t>(a * static_cast<std::uint8_t>(255 - share) + a +
                                              b * static_cast<std::uint8_t>(share));
  return static_cast<std::uint8_t>(sum >> 8);
}

std::uint8_t scale(std::uint8_t value, std::uint8_t share) {
  return static_cast<std::uint8_t>(static_cast<std::uint16_t>(value * share + value) >> 8);
}

// Two lights on one pixel.
std::uint8_t add(std::uint8_t a, std::uint8_t b) {
  return static_cast<std::uint8_t>(a + scale(b, static_cast<std::uint8_t>(255 - a)));
}

// Smooths values that lie `stride` apart.
void blur(const std::vector<float>& from, std::vector<float>& to, std::size_t stride) {
  for (std::size_t i = 2 * stride; i + 2 * stride < from.size(); ++i) {
    to[i] = 0.4F * from[i] + 0.2F * (from[i - stride] + from[i + stride]) +
            0.1F * (from[i - 2 * stride] + from[i + 2 * stride]);
  }
}

// The mean red, green, blue and opacity of the overlay's pixels under one of the picture's.
std::array<float, 4> sample(const host::Overlay& sheet, int x, int y, int width, int height) {
  const int left = x * sheet.width / width;
  const int top = y * sheet.height / height;
  const int right = std::max(left + 1, (x + 1) * sheet.width / width);
  const int bottom = std::max(top + 1, (y + 1) * sheet.height / height);
  std::array<float, 4> sum{};
  for (int row = top; row < bottom; ++row) {
    const std::size_t start = static_cast<std::size_t>(row) * sheet.width;
    for (std::size_t i = (start + left) * 4; i < (start + right) * 4; ++i) {
      sum[i % 4] += sheet.rgba[i];
    }
  }
  for (float& part : sum) part /= static_cast<float>(255 * (right - left) * (bottom - top));
  return sum;
}

}  // namespace

int TubeLook::width() const {
  return height * vector_display::kScreenWidth / vector_display::kScreenHeight;
}

SoftwareTube::SoftwareTube(host::Overlay overlay) : overlay_(std::move(overlay)) {
  for (std::size_t i = 0; i < shades_.size(); ++i) {
    const float light = kBrightest * static_cast<float>(i) / static_cast<float>(shades_.size());
    shades_[i] = static_cast<std::uint8_t>(255.9F * std::pow(1 - std::exp(-light), 1 / kGamma));
  }
  for (std::size_t i = 0; i < falloff_.size(); ++i) {
    const float square = kFarthest * static_cast<float>(i) / static_cast<float>(falloff_.size());
    falloff_[i] = std::max(std::exp(-square / 2) - kFaintest, 0.0F);
  }
}

std::uint8_t SoftwareTube::shade(float light) const {
  const auto size = static_cast<float>(shades_.size());
  return shades_[static_cast<int>(std::min(light * (size / kBrightest), size - 1))];
}

void SoftwareTube::prepare(const TubeLook& look) {
  look_ = look;
  width_ = look.width();
  pixels_.resize(kPixel * width_ * look.height);
  glow_rows_.assign(kPixel * width_ * kGridHeight, 0);
  passed_.clear();
  if (!overlay_.rgba.empty() && look.overlay > 0) lay_overlay();
}

// The sheet filters the beam where it is clear, dims it where it is printed solid, and is itself
// lit by the room.
void SoftwareTube::lay_overlay() {
  passed_.resize(pixels_.size());
  reflected_.resize(pixels_.size());
  std::size_t at = 0;
  for (int y = 0; y < look_.height; ++y) {
    for (int x = 0; x < width_; ++x, at += kPixel) {
      const auto [red, green, blue, opacity] = sample(overlay_, x, y, width_, look_.height);
      const float strongest = std::max({red, green, blue, 0.15F});
      const float solid = std::clamp((opacity - 0.9F) * 10, 0.0F, 1.0F);
      const float density = std::min(2.5F * opacity, 0.85F);
      const Colour dye{blue, green, red};
      for (std::size_t c = 0; c < dye.size(); ++c) {
        const float passed = (1 - density * (1 - dye[c] / strongest)) * (1 - 0.4F * solid);
        const float reflected = dye[c] * std::sqrt(opacity) * (0.3F + 0.45F * solid);
        passed_[at + c] = static_cast<std::uint8_t>(255 * (1 - look_.overlay * (1 - passed)));
        reflected_[at + c] = static_cast<std::uint8_t>(255 * look_.overlay * reflected);
      }
    }
  }
}

void SoftwareTube::draw_line(const Stroke& stroke) {
  const float spot = static_cast<float>(look_.height) * kSpotShare * look_.line_width;
  // A spot that has been widened is dimmed, or small text would fill in.
  const Colour light = light_of(stroke, kPhosphor, std::clamp(spot / kSmallestSpot, 0.5F, 1.0F));
  const float peak = std::max({light[0], light[1], light[2]});
  if (peak < 2 * kFaintest) return;
  // A brighter beam is a wider one, and a faint one is lost sooner.
  const float sigma = std::max(spot, kSmallestSpot) *
                      (0.85F + 0.2F * std::sqrt(std::min(peak / kPhosphor[0], kBrightest)));
  const float reach = sigma * std::sqrt(2 * std::log(std::min(peak, 1.0F) / kFaintest));
  const float per_square = static_cast<float>(falloff_.size()) / (kFarthest * sigma * sigma);

  const auto [x0, y0, dx, dy] = place(stroke, width_, look_.height);
  const float length = std::hypot(dx, dy);
  const float ux = length > 1e-3F ? dx / length : 1;
  const float uy = length > 1e-3F ? dy / length : 0;
  const auto [top, bottom] =
      within(y0 + std::min(dy, 0.0F) - reach, y0 + std::max(dy, 0.0F) + reach, look_.height);
  for (int y = top; y < bottom; ++y) {
    const float py = static_cast<float>(y) - y0;
    float from = std::min(dx, 0.0F) - reach;
    float to = std::max(dx, 0.0F) + reach;
    if (std::abs(uy) > 1e-3F) {
      from = std::max(from, py * ux / uy - reach / std::abs(uy));
      to = std::min(to, py * ux / uy + reach / std::abs(uy));
    }
    const auto [left, right] = within(x0 + from, x0 + to, width_);
    std::uint8_t* pixel = pixels_.data() + kPixel * (static_cast<std::size_t>(y) * width_ + left);
    for (int x = left; x < right; ++x, pixel += kPixel) {
      const float px = static_cast<float>(x) - x0;
      const float across = px * uy - py * ux;
      const float along = px * ux + py * uy;
      const float beyond = along - std::clamp(along, 0.0F, length);
      const float index = std::min((across * across + beyond * beyond) * per_square,
                                   static_cast<float>(falloff_.size() - 1));
      const float share = falloff_[static_cast<int>(index)];
      // The brighter stroke, not the sum, keeps a line steady while two passes over it are alight.
      for (std::size_t c = 0; c < light.size(); ++c) {
        pixel[c] = std::max(pixel[c], shade(share * light[c]));
      }
    }
  }
}

void SoftwareTube::scatter(const Stroke& stroke) {
  constexpr float kDotLength = 0.25F;
  const auto [x0, y0, dx, dy] = place(stroke, kGridWidth, kGridHeight);
  const float length = std::max(std::hypot(dx, dy), kDotLength);
  const float steps = std::ceil(length);
  const Colour light = light_of(stroke, kHalo, kScattered * look_.glow * length / steps);
  for (int step = 0; step < static_cast<int>(steps); ++step) {
    const float along = (static_cast<float>(step) + 0.5F) / steps;
    const float x = x0 + dx * along;
    const float y = y0 + dy * along;
    // The blur runs on from one row into the next, so the edges stay clear.
    if (x < 2 || y < 2 || x >= kGridWidth - 3 || y >= kGridHeight - 3) continue;
    const int column = static_cast<int>(x);
    const int row = static_cast<int>(y);
    const float right = x - static_cast<float>(column);
    const float below = y - static_cast<float>(row);
    float* cell = &glow_[kGridRow * row + kPixel * column];
    for (std::size_t c = 0; c < light.size(); ++c) {
      cell[c] += light[c] * (1 - right) * (1 - below);
      cell[c + kPixel] += light[c] * right * (1 - below);
      cell[c + kGridRow] += light[c] * (1 - right) * below;
      cell[c + kGridRow + kPixel] += light[c] * right * below;
    }
  }
}

void SoftwareTube::spread_glow() {
  constexpr float kMostGlow = 0.12F;
  blurred_.resize(glow_.size());
  blur(glow_, blurred_, kPixel);
  blur(blurred_, glow_, kGridRow);
  std::vector<std::pair<std::size_t, unsigned>> columns(width_);
  for (int x = 0; x < width_; ++x) columns[x] = between(x, width_, kGridWidth);
  std::array<std::uint8_t, kGridRow> cells{};
  std::uint8_t* out = glow_rows_.data();
  for (std::size_t row = 0; row < kGridHeight; ++row) {
    for (std::size_t i = 0; i < kGridRow; ++i) {
      const float light = glow_[row * kGridRow + i];
      cells[i] = shade(light * kMostGlow / (light + kMostGlow));
    }
    for (const auto& [cell, share] : columns) {
      const std::uint8_t* left = &cells[cell * kPixel];
      for (std::size_t c = 0; c < kPixel; ++c) *out++ = mix(left[c], left[c + kPixel], share);
    }
  }
}

void SoftwareTube::compose() {
  const std::size_t size = kPixel * width_;
  for (int y = 0; y < look_.height; ++y) {
    std::uint8_t* row = &pixels_[size * y];
    const auto [cell, share] = between(y, look_.height, kGridHeight);
    const std::uint8_t* above = &glow_rows_[size * cell];
    const std::uint8_t* below = above + size;
    for (std::size_t i = 0; i < size; ++i) row[i] = add(row[i], mix(above[i], below[i], share));
    if (passed_.empty()) continue;
    const std::uint8_t* passed = &passed_[size * y];
    const std::uint8_t* reflected = &reflected_[size * y];
    for (std::size_t i = 0; i < size; ++i) row[i] = add(scale(row[i], passed[i]), reflected[i]);
  }
}

std::span<const std::uint8_t> SoftwareTube::draw(std::span<const Stroke> strokes,
                                                 const TubeLook& look) {
  if (look != look_) prepare(look);
  std::ranges::fill(pixels_, std::uint8_t{0});
  for (const Stroke& stroke : strokes) draw_line(stroke);
  if (look.glow > 0) {
    glow_.assign(kGridRow * kGridHeight, 0);
    for (const Stroke& stroke : strokes) scatter(stroke);
    spread_glow();
  }
  compose();
  return pixels_;
}

}  // namespace forthrex::libretro
