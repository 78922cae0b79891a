// The members of App that let time pass.
#include <SDL_mouse.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "emu/desktop/app.hpp"

namespace forthrex::desktop {
namespace {

constexpr double kSaveInterval = 3;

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

Controls App::read_controls() {
  Controls controls{input.take_pads(), {}, imager};
  const std::uint8_t buttons =
      buttons_of(SDL_GetMouseState(nullptr, nullptr) | std::exchange(clicks_, 0));
  const std::optional<ImVec2> pointer = tube.pointer();
  if (pointer && settings.mouse == MouseRole::Stick) {
    controls.pads[0].x = stick_of(pointer->x);
    controls.pads[0].y = stick_of(pointer->y);
    controls.pads[0].buttons |= buttons;
  } else if (pointer && settings.mouse == MouseRole::LightPen && (buttons & 8) != 0) {
    controls.pen.on_screen = true;
    controls.pen.x = static_cast<std::int32_t>(pointer->x * vector_display::kScreenWidth / 2);
    controls.pen.y = static_cast<std::int32_t>(pointer->y * vector_display::kScreenHeight / 2);
  }
  return controls;
}

void App::advance(double seconds) {
  const Pace pace = input.held(kRewindAction)        ? Pace::Backwards
                    : input.held(kFastForwardAction) ? Pace::Fast
                                                     : Pace::Normal;
  current->set_drift(settings.drift);
  current->advance(seconds * audio.pace(), pace, [this] { return read_controls(); });
  if (current->audible()) {
    audio.play(current->samples(), settings.muted ? 0 : settings.volume);
  } else {
    audio.fade_out();
  }
  for (News& news : current->take_news()) {
    if (!news.in_terminal || layout.workspace == Workspace::Play) {
      notices.report(std::move(news.text), news.error);
    }
  }
  window.set_title(
      current->debugger.paused()
          ? fmt::format("{} - {} - Forthrex", current->activity(), current->game().title)
          : fmt::format("{}{} - Forthrex", current->recording() ? "Recording - " : "",
                        current->game().title));
  // A breakpoint is of no use where its panes cannot be seen.
  if (std::exchange(stops_, debugger().stops()) != debugger().stops() && debugger().paused() &&
      debugger().at_breakpoint() && layout.workspace == Workspace::Play) {
    set_workspace(Workspace::Develop);
  }
  tick();
  if (now() > last_save_ + kSaveInterval) {
    save_settings();
  }
}

void App::finish() {
  emulation().stop_recording();
  advance(0);
  save_settings();
}

void App::save_settings() {
  last_save_ = now();
  if (!window.full_screen()) {
    settings.window_width = window.size().width;
    settings.window_height = window.size().height;
  }
  notices.attempt([this] { settings_file.save(); });
}

}  // namespace forthrex::desktop
