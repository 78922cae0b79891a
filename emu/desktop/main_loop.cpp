#include "emu/desktop/main_loop.hpp"

#include <utility>

#include "emu/desktop/main_view.hpp"

namespace forthrex::desktop {

void MainLoop::take_events() {
  const auto capture = [this](const SDL_Event& event) {
    return app_.input.capture(event, app_.settings);
  };
  for (SDL_Event event; app_.window.poll(event, capture);) {
    app_.handle(event);
  }
}

void MainLoop::build_frame() {
  ImGui::NewFrame();
  app_.commands = list_commands(app_);
  draw_main_view(app_);
  ImGui::Render();
}

void MainLoop::present() {
  app_.tube.render();
  app_.window.present();
}

void MainLoop::turn() {
  take_events();
  const double time = now();
  app_.advance(time - std::exchange(last_turn_, time));
  app_.window.begin_frame(app_.settings.ui_scale);
  build_frame();
  present();
}

void MainLoop::run() {
  while (!app_.quitting) turn();
  app_.finish();
}

}  // namespace forthrex::desktop
