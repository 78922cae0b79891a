// The console's screen as a widget: the renderer, its overlay, and the cabinet around it.
#pragma once

#include <imgui.h>

#include <optional>
#include <string>
#include <vector>

#include "emu/desktop/model/settings.hpp"
#include "emu/files/overlay_file.hpp"
#include "vector_display/gl/afterglow.hpp"
#include "vector_display/gl/tube_renderer.hpp"
#include "vector_display/rasteriser.hpp"

namespace forthrex::desktop {

class Tube {
 public:
  // Throws host::Error, and keeps the overlay that it had.
  void load_overlay(const std::string& path);
  void remove_overlay();
  [[nodiscard]] bool has_overlay() const { return overlay_.has_value(); }
  // Null if there is none.
  [[nodiscard]] const host::Overlay* overlay() const { return overlay_ ? &*overlay_ : nullptr; }

  // Draws the screen as large as fits in `room`, as one item that can be hovered and clicked.
  void draw(const vector_display::gl::Afterglow& afterglow, const Settings& settings, ImVec2 room);
  // Renders what draw() asked for. Call after Dear ImGui's frame is built, before it is drawn.
  void render();
  // The screen at another size, with its overlay and without its cabinet.
  [[nodiscard]] vector_display::Image photograph(const vector_display::gl::Afterglow& afterglow,
                                                 const Settings& settings, int height);

  // Where the mouse was over the picture when it was last drawn, from -1 to 1 with y upwards.
  [[nodiscard]] std::optional<ImVec2> pointer() const { return pointer_; }
  void forget_pointer() { pointer_.reset(); }
  [[nodiscard]] ImVec2 to_window(float x, float y) const;

 private:
  struct Request {
    std::uint64_t revision = 0;
    int width = 0;
    int height = 0;
    vector_display::gl::PhosphorLook phosphor;
    vector_display::gl::TubeLook tube;

    bool operator==(const Request&) const = default;
  };

  [[nodiscard]] static Request request(const vector_display::gl::Afterglow& afterglow,
                                       const Settings& settings, float height);

  vector_display::gl::TubeRenderer renderer_;
  std::vector<vector_display::gl::Stroke> strokes_;
  Request wanted_;
  Request rendered_;
  ImVec2 centre_;
  ImVec2 half_;
  std::optional<ImVec2> pointer_;
  std::optional<host::Overlay> overlay_;
  // A renderer of its own, so that a clip does not resize the window's surfaces twice a frame.
  std::optional<vector_display::gl::TubeRenderer> camera_;
};

}  // namespace forthrex::desktop
