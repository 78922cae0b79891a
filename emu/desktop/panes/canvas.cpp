#include "emu/desktop/panes/canvas.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <string>

namespace forthrex::desktop {
namespace {

constexpr float kCanvasStroke = 0.11F;

// Glyphs are pictures, which are sharp at their own size and blur when they are enlarged.
ImFont* font_for(float pixels, Font plain, Font large) {
  const UseFont use(pixels > em(1.05F) ? large : plain);
  return ImGui::GetFont();
}

}  // namespace

Canvas::Canvas(float least_width, float least_height)
    : size_(std::max(ImGui::GetContentRegionAvail().x, em(1)),
            std::max(ImGui::GetContentRegionAvail().y, em(1))),
      unit_(std::max(std::min(size_.x / least_width, size_.y / least_height), em(0.4F))) {
  if (unit_ > em(1) && unit_ < em(1.15F)) {
    unit_ = em(1);
  }
  ImGui::Dummy(size_);
}

ImVec2 Canvas::pixel(ImVec2 point) const {
  return {std::round(origin_.x + point.x * unit_), std::round(origin_.y + point.y * unit_)};
}

bool Canvas::hovered(Area area) const {
  return ImGui::IsWindowHovered() &&
         ImGui::IsMouseHoveringRect(pixel({area.x, area.y}), pixel({area.right(), area.bottom()}));
}

void Canvas::box(Area area, ImU32 fill, ImU32 edge) const {
  const ImVec2 from = pixel({area.x, area.y});
  const ImVec2 to = pixel({area.right(), area.bottom()});
  list_->AddRectFilled(from, to, fill, 0.2F * unit_);
  list_->AddRect(from, to, edge, 0.2F * unit_, 0, std::max(std::round(unit_ / 14), 1.0F));
}

void Canvas::label(Area area, std::string_view words, ImU32 tint, Align align, float scale) const {
  constexpr float kLeastShrink = 0.75F;
  std::string shown(words);
  float pixels = unit_ * scale;
  const ImFont* font = font_for(pixels, Font::Code, Font::LargeCode);
  const auto wide = [&] { return font->CalcTextSizeA(pixels, FLT_MAX, 0, shown.c_str()).x; };
  const float room = std::max(area.width * unit_, 1.0F);
  pixels *= std::clamp(room / std::max(wide(), 1.0F), kLeastShrink, 1.0F);
  for (std::size_t keep = std::min<std::size_t>(words.size(), 80); wide() > room + 1 && keep > 0;) {
    shown = std::string(words.substr(0, --keep)) + "…";
  }
  const float slack = align == Align::Left ? 0 : (room - wide()) / (align == Align::Centre ? 2 : 1);
  const ImVec2 at = pixel({area.x, area.middle()});
  list_->AddText(font, pixels, {at.x + slack, at.y - pixels * 0.55F}, tint, shown.c_str());
}

void Canvas::paragraph(Area area, std::string_view words, ImU32 tint, float scale) const {
  const std::string shown(words);
  float pixels = unit_ * scale;
  const ImFont* font = font_for(pixels, Font::Text, Font::LargeText);
  const float room = area.width * unit_;
  while (pixels > unit_ / 2 &&
         font->CalcTextSizeA(pixels, FLT_MAX, room, shown.c_str()).y > area.height * unit_) {
    pixels *= 0.9F;
  }
  list_->AddText(font, pixels, pixel({area.x, area.y}), tint, shown.c_str(), nullptr, room);
}

void Canvas::line(ImVec2 from, ImVec2 to, ImU32 tint) const {
  list_->AddLine(pixel(from), pixel(to), tint, kCanvasStroke * unit_);
}

void Canvas::arrow(ImVec2 from, ImVec2 leaving, ImVec2 to, ImVec2 arriving, ImU32 tint) const {
  constexpr float kHead = 0.55F;
  const float pull = std::hypot(arriving.x, arriving.y);
  const ImVec2 head{arriving.x / pull * kHead, arriving.y / pull * kHead};
  const ImVec2 neck{to.x - head.x, to.y - head.y};
  list_->AddBezierCubic(pixel(from), pixel({from.x + leaving.x, from.y + leaving.y}),
                        pixel({neck.x - arriving.x, neck.y - arriving.y}), pixel(neck), tint,
                        kCanvasStroke * unit_);
  list_->AddTriangleFilled(pixel(to), pixel({neck.x - head.y / 2, neck.y + head.x / 2}),
                           pixel({neck.x + head.y / 2, neck.y - head.x / 2}), tint);
}

}  // namespace forthrex::desktop
