#include "emu/files/palette.hpp"

#include <algorithm>
#include <cmath>

namespace forthrex::host {
namespace {

// The pixels that share the top six bits of each channel.
struct Shade {
  std::uint32_t key = 0;
  Pixel sample{};
  std::uint64_t count = 0;
  std::array<std::uint64_t, 3> sums{};
};

struct Box {
  explicit Box(std::span<Shade> members) : shades(members) {
    Pixel least{255, 255, 255};
    Pixel most{};
    for (const Shade& shade : shades) {
      count += shade.count;
      for (std::size_t c = 0; c < 3; ++c) {
        sums[c] += shade.sums[c];
        least[c] = std::min(least[c], shade.sample[c]);
        most[c] = std::max(most[c], shade.sample[c]);
      }
    }
    for (std::size_t c = 1; c < 3; ++c) {
      if (most[c] - least[c] > most[longest] - least[longest]) longest = c;
    }
    middle = (least[longest] + most[longest]) / 2;
    // Thin lines have few pixels and must keep their colours, so size counts for more than number.
    need = (most[longest] - least[longest]) * std::pow(static_cast<double>(count), 0.25);
  }

  std::span<Shade> shades;
  std::uint64_t count = 0;
  std::array<std::uint64_t, 3> sums{};
  std::size_t longest = 0;
  int middle = 0;
  double need = 0;
};

std::uint32_t key_of(Pixel c) { return (c[0] >> 2U) << 12U | (c[1] >> 2U) << 6U | c[2] >> 2U; }

}  // namespace

Paletted PaletteMaker::reduce(std::span<const Pixel> pixels, std::size_t most) {
  std::vector<Shade> shades;
  for (const Pixel pixel : pixels) {
    std::uint32_t& place = places_[key_of(pixel)];
    if (place == 0) {
      shades.push_back({key_of(pixel), pixel});
      place = static_cast<std::uint32_t>(shades.size());
    }
    Shade& shade = shades[place - 1];
    ++shade.count;
    for (std::size_t c = 0; c < 3; ++c) shade.sums[c] += pixel[c];
  }

  std::vector<Box> boxes{Box(shades)};
  while (boxes.size() < most) {
    Box& box = *std::max_element(boxes.begin(), boxes.end(),
                                 [](const Box& a, const Box& b) { return a.need < b.need; });
    if (box.need == 0) break;
    const auto upper = std::partition(box.shades.begin(), box.shades.end(), [&](const Shade& each) {
      return each.sample[box.longest] <= box.middle;
    });
    const auto lower_size = static_cast<std::size_t>(upper - box.shades.begin());
    const Box rest(box.shades.subspan(lower_size));
    box = Box(box.shades.first(lower_size));
    boxes.push_back(rest);
  }

  Paletted result;
  for (const Box& box : boxes) {
    for (const Shade& shade : box.shades) {
      places_[shade.key] = static_cast<std::uint32_t>(result.palette.size());
    }
    Pixel& mean = result.palette.emplace_back();
    for (std::size_t c = 0; c < 3; ++c) {
      mean[c] = static_cast<std::uint8_t>((box.sums[c] + box.count / 2) / box.count);
    }
  }
  result.indices.reserve(pixels.size());
  for (const Pixel pixel : pixels) {
    result.indices.push_back(static_cast<std::uint8_t>(places_[key_of(pixel)]));
  }
  for (const Shade& shade : shades) places_[shade.key] = 0;
  return result;
}

}  // namespace forthrex::host
