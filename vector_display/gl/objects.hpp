// Owners of OpenGL objects. All need a current OpenGL 3.3 context for as long as they live.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <vector>

namespace forthrex::vector_display::gl {

class Pinned {
 public:
  Pinned() = default;
  Pinned(const Pinned&) = delete;
  Pinned(Pinned&&) = delete;
  Pinned& operator=(const Pinned&) = delete;
  Pinned& operator=(Pinned&&) = delete;

 protected:
  ~Pinned() = default;
};

class Program : Pinned {
 public:
  // Throws std::runtime_error with the driver's log if the shaders do not compile.
  Program(const char* vertex_source, const char* fragment_source);
  ~Program();

  void use() const;
  // Sets a float, vec2 or vec3 of the program in use.
  void set(const char* name, std::initializer_list<float> value) const;
  void set_texture(const char* name, int unit, unsigned texture) const;

 private:
  unsigned id_;
};

// A texture that can be drawn into.
class Surface : Pinned {
 public:
  enum class Format : std::uint8_t { Light, Picture };  // Floating point, or 8 bits a channel.

  explicit Surface(Format format);
  ~Surface();

  void resize(int width, int height);
  // Replaces the contents with RGBA pixels, and builds mipmaps for drawing them smaller.
  void upload(int width, int height, std::span<const std::uint8_t> rgba);
  void draw_into() const;
  // RGB pixels, top row first.
  [[nodiscard]] std::vector<std::uint8_t> read() const;

  [[nodiscard]] unsigned texture() const { return texture_; }
  [[nodiscard]] int width() const { return width_; }
  [[nodiscard]] int height() const { return height_; }

 private:
  void allocate(int width, int height, const std::uint8_t* pixels);

  Format format_;
  unsigned texture_ = 0;
  unsigned framebuffer_ = 0;
  int width_ = 0;
  int height_ = 0;
};

}  // namespace forthrex::vector_display::gl
