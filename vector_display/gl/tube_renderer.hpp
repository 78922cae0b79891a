// Draws strokes as a cathode-ray tube shows them, into a texture.
#pragma once

#include <cstdint>
#include <span>

#include "vector_display/gl/objects.hpp"
#include "vector_display/gl/stroke.hpp"

namespace forthrex::vector_display::gl {

// Each member is a factor on the look of a well-adjusted console.
struct TubeLook {
  float line_width = 1;
  float glow = 1;
  float overlay = 1;

  bool operator==(const TubeLook&) const = default;
};

// Finds the OpenGL functions of the current context. False if it is older than 3.3.
using GlFunction = void (*)();
[[nodiscard]] bool load_opengl(GlFunction (*find)(const char* name));

class TubeRenderer : Pinned {
 public:
  TubeRenderer();
  ~TubeRenderer();

  // The overlay is stretched over the whole picture. Its top row comes first.
  void set_overlay(int width, int height, std::span<const std::uint8_t> rgba);
  void remove_overlay() { has_overlay_ = false; }

  // Leaves the default framebuffer bound.
  void render(std::span<const Stroke> strokes, int width, int height, const TubeLook& look);
  [[nodiscard]] const Surface& picture() const { return picture_; }

 private:
  void draw_strokes(std::span<const Stroke> strokes, float line_width);
  void blur(const Surface& source, Surface& result, Surface& scratch, int height);

  Program stroke_program_;
  Program shrink_program_;
  Program blur_program_;
  Program compose_program_;
  Surface lines_{Surface::Format::Light};
  Surface near_glow_{Surface::Format::Light};
  Surface near_scratch_{Surface::Format::Light};
  Surface far_glow_{Surface::Format::Light};
  Surface far_scratch_{Surface::Format::Light};
  Surface overlay_{Surface::Format::Picture};
  Surface picture_{Surface::Format::Picture};
  unsigned stroke_array_ = 0;
  unsigned stroke_buffer_ = 0;
  unsigned empty_array_ = 0;
  bool has_overlay_ = false;
};

}  // namespace forthrex::vector_display::gl
