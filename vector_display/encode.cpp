// The PNG and SVG files of rasteriser.hpp.
#include <fmt/format.h>
#include <stb/stb_image_write.h>

#include <cmath>
#include <iterator>

#include "vector_display/appearance.hpp"
#include "vector_display/rasteriser.hpp"

namespace forthrex::vector_display {

std::string encode_png(const Image& image) {
  std::string file;
  const auto append = [](void* context, void* data, int size) {
    static_cast<std::string*>(context)->append(static_cast<const char*>(data), size);
  };
  stbi_write_png_to_func(append, &file, image.width, image.height, 3, image.rgb.data(),
                         image.width * 3);
  return file;
}

std::string encode_svg(std::span<const Segment> segments) {
  std::string file = fmt::format(
      R"svg(<svg xmlns="http://www.w3.org/2000/svg" width="{4}" height="{5}" viewBox="{0} {1} {2} {3}">
<rect x="{0}" y="{1}" width="{2}" height="{3}"/>
<g stroke-width="90" stroke-linecap="round">
)svg",
      -kScreenWidth / 2, -kScreenHeight / 2, kScreenWidth, kScreenHeight,
      kScreenshotHeight * kScreenWidth / kScreenHeight, kScreenshotHeight);
  const auto out = std::back_inserter(file);
  for (const Segment& s : segments) {
    const Rgb tint = tint_of(s.colour);
    const float brightness = brightness_of(s);
    const auto shade = [brightness](float part) {
      return std::lround(255 * shade_of(brightness * part));
    };
    const std::string colour =
        fmt::format("#{:02x}{:02x}{:02x}", shade(tint[0]), shade(tint[1]), shade(tint[2]));
    if (s.is_dot()) {
      fmt::format_to(out, R"(<circle cx="{}" cy="{}" r="{}" fill="{}"/>)", s.x0, -s.y0,
                     std::lround(45 + 15 * brightness), colour);
    } else {
      fmt::format_to(out, R"(<line x1="{}" y1="{}" x2="{}" y2="{}" stroke="{}"/>)", s.x0, -s.y0,
                     s.x1, -s.y1, colour);
    }
    file += '\n';
  }
  return file + "</g>\n</svg>\n";
}

}  // namespace forthrex::vector_display
