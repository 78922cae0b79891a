#include "emu/desktop/main_loop.hpp"

#include <SDL_mouse.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "emu/desktop/main_view.hpp"

namespace forthrex::desktop {
namespace {

constexpr double kSaveInterval = 3;

bool is_typing(const SDL_Event& event) {
  return event.type == SDL_KEYDOWN || event.type == SDL_TEXTINPUT;
}

// Left is button 4, with which most games fire; right is 3, and the middle 2.
std::uint8_t buttons_of(Uint32 mouse) {
  return static_cast<std::uint8_t>(((mouse & SDL_BUTTON_LMASK) != 0 ? 8 : 0) |
                                   ((mouse & SDL_BUTTON_RMASK) != 0 ? 4 : 0) |
                                   ((mouse & SDL_BUTTON_MMASK) != 0 ? 2 : 0));
}

std::int8_t stick_of(float place) {
  return static_cast<std::int8_t>(std::clamp(std::lround(place * 128), -128L, 127L));
}

}  // namespace

bool MainLoop::run_shortcut(const SDL_KeyboardEvent& key) {
  for (const Command& command : list_commands(app_)) {
    if (command.shortcut.matches(key.keysym)) {
      if (command.shortcut.control) {
        leave_text_field();
        app_.window.let_focus_settle();
      }
      if (command.available() && (key.repeat == 0 || command.repeats)) {
        app_.notices.attempt(command.run);
      }
      return true;
    }
  }
  return false;
}

bool MainLoop::handle_in_play(const SDL_Event& event) {
  StartScreen& start_screen = app_.start_screen;
  if (event.type == SDL_KEYDOWN && event.key.keysym.sym == SDLK_ESCAPE) {
    if (app_.window.full_screen()) {
      app_.window.set_full_screen(false);
    } else {
      start_screen.visible = !start_screen.visible;
    }
    return true;
  }
  if (!start_screen.visible) {
    return false;
  }
  if (event.type == SDL_TEXTINPUT && app_.debugger().rig().has_forth()) {
    app_.go_to_prompt();
    return false;
  }
  return start_screen.handle(app_, event) || is_typing(event);
}

void MainLoop::handle(const SDL_Event& event) {
  if (event.type == SDL_QUIT) {
    app_.quitting = true;
  } else if (event.type == SDL_DROPFILE) {
    const std::unique_ptr<char, void (*)(void*)> path(event.drop.file, SDL_free);
    app_.open(path.get());
  } else if (event.type == SDL_MOUSEBUTTONDOWN) {
    clicks_ |= buttons_of(SDL_BUTTON(event.button.button));
  }
  const bool ours = !gui_has_keyboard();
  // While a dialog or menu is open, shortcuts wait.
  if (event.type == SDL_KEYDOWN && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup) &&
      (event.key.keysym.sym > SDLK_DELETE ||
       (event.key.keysym.mod & (KMOD_CTRL | KMOD_GUI)) != 0) &&
      run_shortcut(event.key)) {
    return;
  }
  if (ours && app_.layout.workspace == Workspace::Play && handle_in_play(event)) {
    return;
  }
  Pane* pane = app_.layout.focused();
  const bool typing = pane != nullptr && pane->takes_typing();
  if (ours && typing && is_typing(event)) {
    pane->type(app_, event);
  }
  if (auto news = app_.input.handle(event, app_.settings, ours && !typing)) {
    app_.notices.tell(std::move(*news));
  }
}

void MainLoop::take_events() {
  const auto capture = [this](const SDL_Event& event) {
    return app_.input.capture(event, app_.settings);
  };
  for (SDL_Event event; app_.window.poll(event, capture);) {
    handle(event);
  }
}

Controls MainLoop::read_controls() {
  Controls controls{app_.input.take_pads(), {}, app_.imager};
  const std::uint8_t buttons =
      buttons_of(SDL_GetMouseState(nullptr, nullptr)) | std::exchange(clicks_, 0);
  const std::optional<ImVec2> pointer = app_.tube.pointer();
  if (pointer && app_.settings.mouse == MouseRole::Stick) {
    controls.pads[0].x = stick_of(pointer->x);
    controls.pads[0].y = stick_of(pointer->y);
    controls.pads[0].buttons |= buttons;
  } else if (pointer && app_.settings.mouse == MouseRole::LightPen && (buttons & 8) != 0) {
    controls.pen.on_screen = true;
    controls.pen.x = static_cast<std::int32_t>(pointer->x * vector_display::kScreenWidth / 2);
    controls.pen.y = static_cast<std::int32_t>(pointer->y * vector_display::kScreenHeight / 2);
  }
  return controls;
}

void MainLoop::emulate(double seconds) {
  Emulation& emulation = app_.emulation();
  const Pace pace = app_.input.held(kRewindAction)        ? Pace::Backwards
                    : app_.input.held(kFastForwardAction) ? Pace::Fast
                                                          : Pace::Normal;
  emulation.set_drift(app_.settings.drift);
  emulation.advance(seconds * app_.audio.pace(), pace, [this] { return read_controls(); });
  if (emulation.audible()) {
    app_.audio.play(emulation.samples(), app_.settings.muted ? 0 : app_.settings.volume);
  } else {
    app_.audio.fade_out();
  }
  for (News& news : emulation.take_news()) {
    if (!news.in_terminal || app_.layout.workspace == Workspace::Play) {
      app_.notices.report(std::move(news.text), news.error);
    }
  }
  app_.window.set_title(
      emulation.debugger.paused()
          ? fmt::format("{} - {} - Forthrex", emulation.activity(), emulation.game().title)
          : fmt::format("{}{} - Forthrex", emulation.recording() ? "Recording - " : "",
                        emulation.game().title));
  // A breakpoint is of no use where its panes cannot be seen.
  const inspect::Debugger& debugger = emulation.debugger;
  if (std::exchange(stops_, debugger.stops()) != debugger.stops() && debugger.paused() &&
      debugger.at_breakpoint() && app_.layout.workspace == Workspace::Play) {
    app_.set_workspace(Workspace::Develop);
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

void MainLoop::save_settings() {
  if (!app_.window.full_screen()) {
    app_.settings.window_width = app_.window.size().width;
    app_.settings.window_height = app_.window.size().height;
  }
  app_.notices.attempt([this] { app_.settings_file.save(); });
}

void MainLoop::run() {
  double last_turn = now();
  double last_save = last_turn;
  while (!app_.quitting) {
    take_events();
    const double time = now();
    emulate(time - std::exchange(last_turn, time));
    app_.window.begin_frame(app_.settings.ui_scale);
    build_frame();
    present();
    if (time > last_save + kSaveInterval) {
      last_save = time;
      save_settings();
    }
  }
  app_.emulation().stop_recording();
  emulate(0);
  save_settings();
}

}  // namespace forthrex::desktop
