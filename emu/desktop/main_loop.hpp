// One turn of the app: events, emulation, and the frame.
#pragma once

#include "emu/desktop/app.hpp"

namespace forthrex::desktop {

class MainLoop {
 public:
  explicit MainLoop(App& app) : app_(app) {}

  // Until the user quits.
  void run();
  void turn();

  // The parts of a turn, in order. Only present() draws with OpenGL.
  void take_events();
  void emulate(double seconds) { app_.advance(seconds); }
  void build_frame();
  void present();

 private:
  App& app_;
  double last_turn_ = now();
};

}  // namespace forthrex::desktop
