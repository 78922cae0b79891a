#include "emu/desktop/picture.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "emu/desktop/theme.hpp"

namespace forthrex::desktop {

ImTextureID texture_of(const vector_display::gl::Surface& surface) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): Dear ImGui carries the texture's name as a pointer.
  return reinterpret_cast<ImTextureID>(std::uintptr_t{surface.texture()});
}

Picture::Picture(const vector_display::Image& image) : empty_(image.rgb.empty()) {
  std::vector<std::uint8_t> rgba(image.rgb.size() / 3 * 4, 0xFF);
  for (std::size_t pixel = 0; pixel < rgba.size() / 4; ++pixel) {
    std::copy_n(&image.rgb[3 * pixel], 3, &rgba[4 * pixel]);
  }
  if (!empty_) {
    surface_.upload(image.width, image.height, rgba);
  }
}

void Picture::draw(ImDrawList& list, const Picture* picture, ImVec2 from, float width) {
  const ImVec2 to{from.x + width, from.y + width / kScreenShape};
  const float rounding = width / 25;
  if (picture != nullptr && !picture->empty_) {
    list.AddImageRounded(texture_of(picture->surface_), from, to, {0, 0}, {1, 1}, IM_COL32_WHITE,
                         rounding);
  } else {
    list.AddRectFilled(from, to, IM_COL32(13, 16, 20, 255), rounding);
  }
  list.AddRect(from, to, colour::faded(colour::kText, 0.12F), rounding);
}

}  // namespace forthrex::desktop
