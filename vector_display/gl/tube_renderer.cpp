#include "vector_display/gl/tube_renderer.hpp"

#include <algorithm>
#include <cstddef>

#include "vector_display/gl/opengl.hpp"
#include "vector_display/gl/shaders.hpp"

namespace forthrex::vector_display::gl {
namespace {

// The spot's standard deviation is this share of the picture's height, but never so few pixels
// that a slanted line looks beaded.
constexpr float kSpotShare = 1.0F / 1350;
constexpr float kSmallestSpot = 0.47F;
// The glow is blurred at fixed heights, so that it covers the same share of any picture.
constexpr int kNearGlowHeight = 300;
constexpr int kFarGlowHeight = 75;

void draw_whole_surface() { glDrawArrays(GL_TRIANGLE_STRIP, 0, 4); }

}  // namespace

bool load_opengl([[maybe_unused]] GlFunction (*find)(const char*)) {
#ifdef __EMSCRIPTEN__
  return true;
#else
  return gladLoadGL(find) != 0 && GLAD_GL_VERSION_3_3 != 0;
#endif
}

TubeRenderer::TubeRenderer()
    : stroke_program_(shaders::kStrokeVertex, shaders::kStrokeFragment),
      shrink_program_(shaders::kWholeSurfaceVertex, shaders::kShrinkFragment),
      blur_program_(shaders::kWholeSurfaceVertex, shaders::kBlurFragment),
      compose_program_(shaders::kWholeSurfaceVertex, shaders::kComposeFragment) {
  glGenVertexArrays(1, &empty_array_);
  glGenVertexArrays(1, &stroke_array_);
  glGenBuffers(1, &stroke_buffer_);
  glBindVertexArray(stroke_array_);
  glBindBuffer(GL_ARRAY_BUFFER, stroke_buffer_);
  const auto attribute = [](GLuint index, GLint floats, std::size_t offset) {
    glEnableVertexAttribArray(index);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
    const auto* pointer = reinterpret_cast<const void*>(offset);
    glVertexAttribPointer(index, floats, GL_FLOAT, GL_FALSE, sizeof(Stroke), pointer);
    glVertexAttribDivisor(index, 1);
  };
  attribute(0, 4, offsetof(Stroke, ends));
  attribute(1, 3, offsetof(Stroke, light));
  glBindVertexArray(0);
}

TubeRenderer::~TubeRenderer() {
  glDeleteBuffers(1, &stroke_buffer_);
  glDeleteVertexArrays(1, &stroke_array_);
  glDeleteVertexArrays(1, &empty_array_);
}

void TubeRenderer::set_overlay(int width, int height, std::span<const std::uint8_t> rgba) {
  overlay_.upload(width, height, rgba);
  has_overlay_ = true;
}

void TubeRenderer::draw_strokes(std::span<const Stroke> strokes, float line_width) {
  lines_.draw_into();
  glClearColor(0, 0, 0, 0);
  glClear(GL_COLOR_BUFFER_BIT);
  // Taking the brighter stroke, not the sum, keeps a line steady while two passes of the beam over
  // it are both alight.
  glEnable(GL_BLEND);
  glBlendEquation(GL_MAX);
  const auto height = static_cast<float>(lines_.height());
  stroke_program_.use();
  stroke_program_.set("half_size", {static_cast<float>(lines_.width()) / 2, height / 2});
  const float spot = height * kSpotShare * line_width;
  stroke_program_.set("spot", {std::max(spot, kSmallestSpot)});
  // A spot that has been widened is dimmed, or small text would fill in.
  stroke_program_.set("gain", {std::clamp(spot / kSmallestSpot, 0.5F, 1.0F)});
  glBindVertexArray(stroke_array_);
  glBindBuffer(GL_ARRAY_BUFFER, stroke_buffer_);
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(strokes.size_bytes()), strokes.data(),
               GL_STREAM_DRAW);
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(strokes.size()));
  glBlendEquation(GL_FUNC_ADD);
  glDisable(GL_BLEND);
}

void TubeRenderer::blur(const Surface& source, Surface& result, Surface& scratch, int height) {
  const int width = height * lines_.width() / lines_.height();
  result.resize(width, height);
  scratch.resize(width, height);
  const float across = 1 / static_cast<float>(result.width());
  const float down = 1 / static_cast<float>(result.height());
  const auto pass = [](const Program& program, const Surface& from, const Surface& to, float x,
                       float y) {
    to.draw_into();
    program.use();
    program.set_texture("source", 0, from.texture());
    program.set("stride", {x, y});
    draw_whole_surface();
  };
  pass(shrink_program_, source, result, across / 4, down / 4);
  pass(blur_program_, result, scratch, across, 0);
  pass(blur_program_, scratch, result, 0, down);
}

void TubeRenderer::render(std::span<const Stroke> strokes, int width, int height,
                          const TubeLook& look) {
  lines_.resize(width, height);
  picture_.resize(width, height);
  glDisable(GL_SCISSOR_TEST);
  draw_strokes(strokes, look.line_width);

  glBindVertexArray(empty_array_);
  if (look.glow > 0) {
    blur(lines_, near_glow_, near_scratch_, kNearGlowHeight);
    blur(near_glow_, far_glow_, far_scratch_, kFarGlowHeight);
  }
  picture_.draw_into();
  compose_program_.use();
  compose_program_.set_texture("lines", 0, lines_.texture());
  compose_program_.set_texture("near_glow", 1, (look.glow > 0 ? near_glow_ : lines_).texture());
  compose_program_.set_texture("far_glow", 2, (look.glow > 0 ? far_glow_ : lines_).texture());
  compose_program_.set_texture("overlay", 3, overlay_.texture());
  compose_program_.set("glow", {look.glow});
  compose_program_.set("overlay_strength", {has_overlay_ ? look.overlay : 0});
  draw_whole_surface();
  glBindVertexArray(0);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

}  // namespace forthrex::vector_display::gl
