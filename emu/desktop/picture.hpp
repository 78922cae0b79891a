// A still picture that Dear ImGui can draw.
#pragma once

#include <imgui.h>

#include "vector_display/gl/objects.hpp"
#include "vector_display/rasteriser.hpp"

namespace forthrex::desktop {

// The screen's width, as a share of its height.
inline constexpr float kScreenShape =
    static_cast<float>(vector_display::kScreenWidth) / vector_display::kScreenHeight;

[[nodiscard]] ImTextureID texture_of(const vector_display::gl::Surface& surface);

class Picture {
 public:
  // An empty image gives an unlit screen.
  explicit Picture(const vector_display::Image& image);

  [[nodiscard]] bool empty() const { return empty_; }
  // Draws the picture, or an unlit screen if it is null.
  static void draw(ImDrawList& list, const Picture* picture, ImVec2 from, float width);

 private:
  vector_display::gl::Surface surface_{vector_display::gl::Surface::Format::Picture};
  bool empty_;
};

}  // namespace forthrex::desktop
