#include "vector_display/gl/objects.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <stdexcept>
#include <string>

#include "vector_display/gl/opengl.hpp"

namespace forthrex::vector_display::gl {
namespace {

void attach(GLuint program, GLenum stage, const char* source) {
  const std::array<const char*, 2> parts{kShaderHeading, source};
  const GLuint shader = glCreateShader(stage);
  glShaderSource(shader, static_cast<GLsizei>(parts.size()), parts.data(), nullptr);
  glCompileShader(shader);
  glAttachShader(program, shader);
  glDeleteShader(shader);
}

}  // namespace

Program::Program(const char* vertex_source, const char* fragment_source) : id_(glCreateProgram()) {
  attach(id_, GL_VERTEX_SHADER, vertex_source);
  attach(id_, GL_FRAGMENT_SHADER, fragment_source);
  glLinkProgram(id_);
  GLint linked = GL_FALSE;
  glGetProgramiv(id_, GL_LINK_STATUS, &linked);
  if (linked == GL_FALSE) {
    std::array<char, 1024> log{};
    glGetProgramInfoLog(id_, static_cast<GLsizei>(log.size()), nullptr, log.data());
    glDeleteProgram(id_);
    throw std::runtime_error(std::string("the OpenGL driver refused a shader: ") + log.data());
  }
}

Program::~Program() { glDeleteProgram(id_); }

void Program::use() const { glUseProgram(id_); }

void Program::set(const char* name, std::initializer_list<float> value) const {
  const GLint location = glGetUniformLocation(id_, name);
  switch (value.size()) {
    case 1: glUniform1fv(location, 1, value.begin()); break;
    case 2: glUniform2fv(location, 1, value.begin()); break;
    default: glUniform3fv(location, 1, value.begin()); break;
  }
}

void Program::set_texture(const char* name, int unit, unsigned texture) const {
  glActiveTexture(static_cast<GLenum>(GL_TEXTURE0 + unit));
  glBindTexture(GL_TEXTURE_2D, texture);
  glUniform1i(glGetUniformLocation(id_, name), unit);
  glActiveTexture(GL_TEXTURE0);
}

Surface::Surface(Format format) : format_(format) {
  glGenTextures(1, &texture_);
  glGenFramebuffers(1, &framebuffer_);
  allocate(1, 1, nullptr);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_, 0);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

Surface::~Surface() {
  glDeleteFramebuffers(1, &framebuffer_);
  glDeleteTextures(1, &texture_);
}

void Surface::allocate(int width, int height, const std::uint8_t* pixels) {
  width_ = width;
  height_ = height;
  glBindTexture(GL_TEXTURE_2D, texture_);
  const bool light = format_ == Format::Light;
  glTexImage2D(GL_TEXTURE_2D, 0, light ? GL_RGBA16F : GL_RGBA8, width, height, 0, GL_RGBA,
               light ? GL_HALF_FLOAT : GL_UNSIGNED_BYTE, pixels);
}

void Surface::resize(int width, int height) {
  width = std::max(width, 1);
  height = std::max(height, 1);
  if (width != width_ || height != height_) {
    allocate(width, height, nullptr);
  }
}

void Surface::upload(int width, int height, std::span<const std::uint8_t> rgba) {
  allocate(width, height, rgba.data());
  glGenerateMipmap(GL_TEXTURE_2D);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

void Surface::draw_into() const {
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
  glViewport(0, 0, width_, height_);
}

std::vector<std::uint8_t> Surface::read() const {
  // WebGL reads only with alpha.
  const auto row = static_cast<std::size_t>(width_) * 4;
  std::vector<std::uint8_t> rgba(row * height_);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
  glReadPixels(0, 0, width_, height_, GL_RGBA, GL_UNSIGNED_BYTE, rgba.data());
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  std::vector<std::uint8_t> pixels(rgba.size() / 4 * 3);
  std::uint8_t* out = pixels.data();
  for (int y = height_ - 1; y >= 0; --y) {
    for (std::size_t x = 0; x < row; x += 4) out = std::copy_n(&rgba[row * y + x], 3, out);
  }
  return pixels;
}

}  // namespace forthrex::vector_display::gl
