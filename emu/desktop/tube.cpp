#include "emu/desktop/tube.hpp"

#include <stb_image.h>

#include <algorithm>
#include <cmath>
#include <memory>

#include "emu/desktop/theme.hpp"
#include "emu/files/io/files.hpp"
#include "vector_display/rasteriser.hpp"

namespace forthrex::desktop {
namespace {

constexpr float kShape =
    static_cast<float>(vector_display::kScreenWidth) / vector_display::kScreenHeight;
// As shares of the picture's height.
constexpr float kCabinetWidth = 0.036F;
constexpr float kCornerRadius = 0.03F;
constexpr int kLargestOverlay = 8192;
constexpr std::size_t kLargestOverlayFile = 64 * host::kMiB;

// Black moulded plastic, which slopes in towards the tube.
void draw_cabinet(ImDrawList& list, ImVec2 from, ImVec2 to, float width, float radius) {
  constexpr int kSteps = 8;
  const auto ring = [&](float out, ImU32 tint) {
    list.AddRectFilled({from.x - out, from.y - out}, {to.x + out, to.y + out}, tint,
                       radius + 0.4F * out);
  };
  ring(width, IM_COL32(52, 55, 60, 255));
  ring(width - 1, IM_COL32(29, 31, 35, 255));
  ring(0.6F * width + 1, IM_COL32(43, 46, 51, 255));
  for (int step = kSteps; step > 0; --step) {
    const int shade = 3 + 2 * step;
    ring(0.6F * width * static_cast<float>(step) / kSteps,
         IM_COL32(shade, shade + 1, shade + 3, 255));
  }
}

}  // namespace

void Tube::load_overlay(const std::string& path) {
  const host::Bytes file = host::read_file(path, kLargestOverlayFile);
  const auto size = static_cast<int>(file.size());
  constexpr std::string_view kSignature = "\x89PNG";
  int width = 0;
  int height = 0;
  if (!std::string_view(reinterpret_cast<const char*>(file.data()), file.size())
           .starts_with(kSignature) ||
      stbi_info_from_memory(file.data(), size, &width, &height, nullptr) == 0) {
    throw host::Error(path, "not a PNG picture");
  }
  if (width > kLargestOverlay || height > kLargestOverlay) {
    throw host::Error(path, "an overlay has at most 8192 pixels on a side");
  }
  const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
      stbi_load_from_memory(file.data(), size, &width, &height, nullptr, 4), stbi_image_free);
  if (!pixels) {
    throw host::Error(path, "the PNG picture is damaged");
  }
  const std::span rgba(pixels.get(), static_cast<std::size_t>(width) * height * 4);
  // A picture with no transparency at all is a plain colour filter.
  bool opaque = true;
  for (std::size_t alpha = 3; opaque && alpha < rgba.size(); alpha += 4) {
    opaque = rgba[alpha] == 0xFF;
  }
  for (std::size_t alpha = 3; opaque && alpha < rgba.size(); alpha += 4) {
    rgba[alpha] = 0x80;
  }
  renderer_.set_overlay(width, height, rgba);
  has_overlay_ = true;
  rendered_ = {};
}

void Tube::remove_overlay() {
  renderer_.remove_overlay();
  has_overlay_ = false;
  rendered_ = {};
}

void Tube::request(const vector_display::gl::Afterglow& afterglow, const Settings& settings,
                   float height) {
  wanted_ = {afterglow.revision(),
             static_cast<int>(std::lround(height * kShape)),
             static_cast<int>(std::lround(height)),
             {settings.brightness, settings.persistence, settings.imager_view},
             {settings.line_width, settings.glow, settings.overlay_strength}};
  if (wanted_ != rendered_) {
    afterglow.strokes(wanted_.phosphor, strokes_);
  }
}

void Tube::render() {
  if (wanted_ != rendered_) {
    renderer_.render(strokes_, wanted_.width, wanted_.height, wanted_.tube);
    rendered_ = wanted_;
  }
}

void Tube::draw(const vector_display::gl::Afterglow& afterglow, const Settings& settings,
                ImVec2 room) {
  room = {std::max(room.x, em(2)), std::max(room.y, em(2))};
  const float rim = settings.cabinet ? 2 * kCabinetWidth : 0;
  const float height = std::floor(std::min(room.y / (1 + rim), room.x / (kShape + rim)));
  const float width = std::round(height * kShape);
  request(afterglow, settings, height * ImGui::GetIO().DisplayFramebufferScale.y);

  const ImVec2 origin = ImGui::GetCursorScreenPos();
  const ImVec2 from{std::floor(origin.x + (room.x - width) / 2),
                    std::floor(origin.y + (room.y - height) / 2)};
  const ImVec2 to{from.x + width, from.y + height};
  half_ = {width / 2, height / 2};
  centre_ = {from.x + half_.x, from.y + half_.y};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float radius = settings.cabinet ? kCornerRadius * height : 0;
  if (settings.cabinet) {
    draw_cabinet(list, from, to, std::floor(kCabinetWidth * height), radius);
  }
  // NOLINTNEXTLINE(performance-no-int-to-ptr): Dear ImGui carries the texture's name as a pointer.
  auto* const texture =
      reinterpret_cast<ImTextureID>(std::uintptr_t{renderer_.picture().texture()});
  list.AddImageRounded(texture, from, to, {0, 1}, {1, 0}, IM_COL32_WHITE, radius);

  ImGui::InvisibleButton("tube", room);
  pointer_.reset();
  if (ImGui::IsItemHovered()) {
    const ImVec2 mouse = ImGui::GetMousePos();
    pointer_ = {(mouse.x - centre_.x) / half_.x, (centre_.y - mouse.y) / half_.y};
  }
}

ImVec2 Tube::to_window(float x, float y) const {
  return {centre_.x + x * half_.x, centre_.y - y * half_.y};
}

std::string Tube::screenshot_png(const vector_display::gl::Afterglow& afterglow,
                                 const Settings& settings) {
  request(afterglow, settings, vector_display::kScreenshotHeight);
  render();
  const vector_display::gl::Surface& picture = renderer_.picture();
  return vector_display::encode_png({picture.width(), picture.height(), picture.read()});
}

}  // namespace forthrex::desktop
