// Reading an overlay. overlay_search.cpp finds it.
#include "emu/files/overlay_file.hpp"

#include <stb/stb_image.h>

#include <algorithm>
#include <memory>
#include <vector>

#include "emu/files/zip_archive.hpp"

namespace forthrex::host {
namespace {

constexpr std::size_t kLargestFile = 64 * kMiB;
constexpr std::uint8_t kOpaque = 0xFF;
constexpr std::uint8_t kFilterAlpha = 0x80;

using Mask = std::vector<std::uint8_t>;

// Gives `value` to every pixel within `reach` of one that has it.
void spread(Mask& mask, int width, int height, int reach, std::uint8_t value) {
  const auto along = [&](std::ptrdiff_t first, std::ptrdiff_t stride, int count) {
    for (int left = 0; count-- > 0; first += stride) {
      left = mask[first] == value ? reach + 1 : std::max(left - 1, 0);
      if (left > 0) mask[first] = value;
    }
  };
  const std::ptrdiff_t row = width;
  for (int y = 0; y < height; ++y) {
    along(y * row, 1, width);
    along(y * row + width - 1, -1, width);
  }
  for (int x = 0; x < width; ++x) {
    along(x, row, height);
    along((height - 1) * row + x, -row, height);
  }
}

// Lettering and rules are thin. A wide white area is clear plastic.
void make_white_print_solid(Overlay& overlay) {
  constexpr int kWhite = 190;
  constexpr int kUnseen = 32;
  Mask white(overlay.rgba.size() / 4);
  for (std::size_t at = 0; at < white.size(); ++at) {
    const std::uint8_t* pixel = &overlay.rgba[4 * at];
    white[at] = pixel[0] > kWhite && pixel[1] > kWhite && pixel[2] > kWhite && pixel[3] > kUnseen;
  }
  Mask wide = white;
  const int reach = overlay.height / 50;
  spread(wide, overlay.width, overlay.height, reach, 0);
  spread(wide, overlay.width, overlay.height, 2 * reach, 1);
  for (std::size_t at = 0; at < white.size(); ++at) {
    if (white[at] > wide[at]) overlay.rgba[4 * at + 3] = kOpaque;
  }
}

}  // namespace

Overlay read_overlay(const std::string& path, int largest_side) {
  return parse_overlay(path, read_file_or_member(path, kLargestFile), largest_side);
}

bool has_transparency(const std::string& path) try {
  const Bytes file = read_file_or_member(path, kLargestFile);
  int channels = 0;
  return stbi_info_from_memory(file.data(), static_cast<int>(file.size()), nullptr, nullptr,
                               &channels) != 0 &&
         channels % 2 == 0;
} catch (const Error&) {
  return false;
}

Overlay parse_overlay(const std::string& path, std::span<const std::uint8_t> file,
                      int largest_side) {
  const auto size = static_cast<int>(file.size());
  Overlay overlay;
  if (!std::string_view(reinterpret_cast<const char*>(file.data()), file.size())
           .starts_with("\x89PNG") ||
      stbi_info_from_memory(file.data(), size, &overlay.width, &overlay.height, nullptr) == 0) {
    throw Error(path, "not a PNG picture");
  }
  if (std::max(overlay.width, overlay.height) > largest_side) {
    throw Error(path,
                "an overlay has at most " + std::to_string(largest_side) + " pixels on a side");
  }
  const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
      stbi_load_from_memory(file.data(), size, &overlay.width, &overlay.height, nullptr, 4),
      stbi_image_free);
  if (!pixels) throw Error(path, "the PNG picture is damaged");
  const std::size_t count = static_cast<std::size_t>(overlay.width) * overlay.height;
  overlay.rgba.assign(pixels.get(), pixels.get() + 4 * count);

  std::size_t opaque = 0;
  for (std::size_t at = 0; at < count; ++at) opaque += pixels.get()[4 * at + 3] == kOpaque ? 1 : 0;
  if (opaque == count) {
    for (std::size_t at = 0; at < count; ++at) overlay.rgba[4 * at + 3] = kFilterAlpha;
  }
  if (opaque == count || opaque < count / 200) make_white_print_solid(overlay);
  return overlay;
}

}  // namespace forthrex::host
