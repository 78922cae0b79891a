#include <doctest/doctest.h>
#include <stb/stb_image.h>

#include <cstdlib>
#include <memory>
#include <random>

#include "emu/files/gif_file.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/overlay_file.hpp"
#include "tests/support/scratch_folder.hpp"

namespace forthrex::host {
namespace {

using vector_display::Image;

Image plain_image(int width, int height, Pixel colour) {
  Image image{width, height, {}};
  for (int pixel = 0; pixel < width * height; ++pixel) {
    image.rgb.insert(image.rgb.end(), colour.begin(), colour.end());
  }
  return image;
}

TEST_CASE("another decoder reads a GIF's pictures and delays") {
  const test::ScratchFolder folder;
  std::mt19937 random(1);
  // Noise fills the compressor's table many times, and the slope has more colours than a palette.
  Image noise = plain_image(160, 120, {});
  for (std::uint8_t& value : noise.rgb) value = static_cast<std::uint8_t>(random() % 6 * 51);
  Image spot = noise;
  spot.rgb[3 * 5000] ^= 0xFF;
  Image slope = noise;
  for (std::size_t at = 0; at < slope.rgb.size() / 3; ++at) {
    slope.rgb[3 * at] = slope.rgb[3 * at + 2] = static_cast<std::uint8_t>(at % 160);
    slope.rgb[3 * at + 1] = static_cast<std::uint8_t>(at / 160);
  }
  GifFile gif(folder / "clip.gif");
  for (const Image* image : {&noise, &noise, &spot, &slope}) gif.add(*image, 4);
  CHECK_THROWS_AS(gif.add(plain_image(2, 2, {}), 4), Error);
  CHECK_FALSE(file_exists(gif.path()));
  gif.finish();

  const Bytes file = read_file(gif.path(), kMiB);
  int* delays = nullptr;
  int width = 0;
  int height = 0;
  int frames = 0;
  using Owner = std::unique_ptr<void, void (*)(void*)>;
  stbi_uc* rgba = stbi_load_gif_from_memory(file.data(), static_cast<int>(file.size()), &delays,
                                            &width, &height, &frames, nullptr, 4);
  const Owner pixels_owner(rgba, stbi_image_free);
  const Owner delays_owner(delays, stbi_image_free);
  REQUIRE(frames == 3);
  REQUIRE(std::pair{width, height} == std::pair{160, 120});
  CHECK(std::vector(delays, delays + 3) == std::vector{80, 40, 40});
  for (const auto& [image, allowed] : {std::pair{&noise, 0}, {&spot, 0}, {&slope, 10}}) {
    int worst = 0;
    for (std::size_t at = 0; at < image->rgb.size(); at += 3, rgba += 4) {
      for (std::size_t c = 0; c < 3; ++c)
        worst = std::max(worst, std::abs(rgba[c] - image->rgb[at + c]));
    }
    CHECK(worst <= allowed);
  }
}

TEST_CASE("in an overlay with no transparency, thin white is print and wide white is clear") {
  Image image = plain_image(200, 200, {0, 0, 255});
  const auto whiten = [&](std::ptrdiff_t top, std::ptrdiff_t rows) {
    std::fill_n(image.rgb.begin() + top * 600, rows * 600, 255);
  };
  whiten(20, 3);
  whiten(100, 50);
  const std::string png = vector_display::encode_png(image);
  const Overlay overlay = parse_overlay("a.png", bytes_of(png));
  const auto alpha = [&](std::size_t row) { return overlay.rgba.at(4 * (row * 200 + 100) + 3); };
  CHECK(alpha(21) == 255);
  for (const std::size_t row : {10, 100, 125, 149}) CHECK(alpha(row) == 128);
  CHECK_THROWS_WITH(parse_overlay("a.png", bytes_of(png).first(60)),
                    "a.png: the PNG picture is damaged");
  CHECK_THROWS_AS(parse_overlay("a.png", bytes_of(png), 100), Error);
}

}  // namespace
}  // namespace forthrex::host
