// One turn of the app: events, emulation, and the frame.
#pragma once

#include <cstdint>

#include "emu/desktop/app.hpp"

namespace forthrex::desktop {

class MainLoop {
 public:
  explicit MainLoop(App& app) : app_(app) {}

  // Until the user quits.
  void run();

  // The parts of a turn, in order. Only present() draws with OpenGL.
  void take_events();
  void emulate(double seconds);
  void build_frame();
  void present();

 private:
  void handle(const SDL_Event& event);
  bool run_shortcut(const SDL_KeyboardEvent& key);
  bool handle_in_play(const SDL_Event& event);
  [[nodiscard]] Controls read_controls();
  void save_settings();

  App& app_;
  std::uint64_t stops_ = 0;
  std::uint8_t clicks_ = 0;  // Mouse buttons pressed since the controls were last read.
};

}  // namespace forthrex::desktop
