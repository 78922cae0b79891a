// Boxes, arrows and text on a drawing that grows with its pane. Lengths are in lines of its text.
#pragma once

#include <imgui.h>

#include <cstdint>
#include <string_view>

#include "emu/desktop/theme.hpp"

namespace forthrex::desktop {

struct Area {
  float x = 0;
  float y = 0;
  float width = 0;
  float height = 0;

  [[nodiscard]] float right() const { return x + width; }
  [[nodiscard]] float bottom() const { return y + height; }
  [[nodiscard]] float middle() const { return y + height / 2; }
};

enum class Align : std::uint8_t { Left, Centre, Right };

class Canvas {
 public:
  // Takes the rest of the window, at the largest scale at which this much fits.
  Canvas(float least_width, float least_height);

  [[nodiscard]] float width() const { return size_.x / unit_; }
  [[nodiscard]] float height() const { return size_.y / unit_; }
  [[nodiscard]] bool hovered(Area area) const;

  void box(Area area, ImU32 fill, ImU32 edge) const;
  // One line, in the middle of the area's height. It shrinks a little to fit, and is then cut.
  void label(Area area, std::string_view words, ImU32 tint, Align align = Align::Left,
             float scale = 1) const;
  // Wrapped, from the top, and as small as it must be to fit.
  void paragraph(Area area, std::string_view words, ImU32 tint, float scale = 1) const;
  void line(ImVec2 from, ImVec2 to, ImU32 tint) const;
  // A curve that leaves and arrives in these directions, each of which is as long as its pull.
  void arrow(ImVec2 from, ImVec2 leaving, ImVec2 to, ImVec2 arriving, ImU32 tint) const;

 private:
  [[nodiscard]] ImVec2 pixel(ImVec2 point) const;

  ImDrawList* list_ = ImGui::GetWindowDrawList();
  ImVec2 origin_ = ImGui::GetCursorScreenPos();
  ImVec2 size_;
  float unit_;
};

}  // namespace forthrex::desktop
