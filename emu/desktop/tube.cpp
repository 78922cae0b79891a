#include "emu/desktop/tube.hpp"

#include <algorithm>
#include <cmath>

#include "emu/desktop/picture.hpp"
#include "emu/desktop/theme.hpp"
#include "vector_display/gl/overlay_texels.hpp"

namespace forthrex::desktop {
namespace {

// As shares of the picture's height.
constexpr float kCabinetWidth = 0.036F;
constexpr float kCornerRadius = 0.03F;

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
  overlay_ = host::read_overlay(path);
  renderer_.set_overlay(overlay_->width, overlay_->height,
                        vector_display::gl::overlay_texels(overlay_->rgba));
  camera_.reset();
  rendered_ = {};
}

void Tube::remove_overlay() {
  renderer_.remove_overlay();
  overlay_.reset();
  camera_.reset();
  rendered_ = {};
}

Tube::Request Tube::request(const vector_display::gl::Afterglow& afterglow,
                            const Settings& settings, float height) {
  return {afterglow.revision(),
          static_cast<int>(std::lround(height * kScreenShape)),
          static_cast<int>(std::lround(height)),
          {settings.brightness, settings.persistence, settings.imager_view},
          {settings.line_width, settings.glow, settings.overlay_strength}};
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
  const float height = std::floor(std::min(room.y / (1 + rim), room.x / (kScreenShape + rim)));
  const float width = std::round(height * kScreenShape);
  wanted_ = request(afterglow, settings, height * ImGui::GetIO().DisplayFramebufferScale.y);
  if (wanted_ != rendered_) {
    afterglow.strokes(wanted_.phosphor, strokes_);
  }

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
  list.AddImageRounded(texture_of(renderer_.picture()), from, to, {0, 1}, {1, 0}, IM_COL32_WHITE,
                       radius);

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

vector_display::Image Tube::photograph(const vector_display::gl::Afterglow& afterglow,
                                       const Settings& settings, int height) {
  if (!camera_) {
    camera_.emplace();
    if (overlay_) {
      camera_->set_overlay(overlay_->width, overlay_->height,
                           vector_display::gl::overlay_texels(overlay_->rgba));
    }
  }
  const Request shot = request(afterglow, settings, static_cast<float>(height));
  std::vector<vector_display::gl::Stroke> strokes;
  afterglow.strokes(shot.phosphor, strokes);
  camera_->render(strokes, shot.width, shot.height, shot.tube);
  return {shot.width, shot.height, camera_->picture().read()};
}

}  // namespace forthrex::desktop
