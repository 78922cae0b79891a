// The SDL window, its OpenGL context and Dear ImGui's back ends.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>

struct SDL_Window;
union SDL_Event;

namespace forthrex::desktop {

// There is no display, or it cannot do OpenGL 3.3.
class NoDisplay : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct WindowSize {
  int width = 0;
  int height = 0;

  bool operator==(const WindowSize&) const = default;
};

class Window {
 public:
  // A size of 0 picks one that suits the display. Throws NoDisplay.
  explicit Window(WindowSize size);
  ~Window();
  Window(const Window&) = delete;
  Window(Window&&) = delete;
  Window& operator=(const Window&) = delete;
  Window& operator=(Window&&) = delete;

  // Takes the next event, and shows it to Dear ImGui. One for which `intercept` returns true is
  // blanked instead.
  bool poll(SDL_Event& event, const std::function<bool(const SDL_Event&)>& intercept);
  // Dear ImGui takes a few frames to move the keyboard to a field. Later events wait for that.
  void let_focus_settle() { frames_to_wait_ = 4; }
  // A `ui_scale` of 0 follows the window's size.
  void begin_frame(float ui_scale);
  // Draws what Dear ImGui has rendered, and waits for the display.
  void present();

  void set_title(const std::string& title);
  void set_full_screen(bool on);
  [[nodiscard]] bool full_screen() const;
  [[nodiscard]] WindowSize size() const;

 private:
  void open(WindowSize size);
  void close();
  [[nodiscard]] float pixels_per_point() const;

  SDL_Window* window_ = nullptr;
  void* context_ = nullptr;
  std::string title_;
  int frames_to_wait_ = 0;
  float font_scale_ = 0;
  float font_density_ = 0;
  double last_present_ = 0;
};

// Whether a text field, a menu or a dialog is in use.
[[nodiscard]] bool gui_has_keyboard();
void leave_text_field();
[[nodiscard]] bool escape_pressed();

// Shows a message box if the program was started from a desktop, where standard error goes unseen.
void show_fatal_error(const std::string& message);

// Seconds on a steady clock.
[[nodiscard]] double now();

}  // namespace forthrex::desktop
