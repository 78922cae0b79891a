// The members of App that let time pass.
#include <SDL_mouse.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/desktop/dialogs/modal.hpp"

namespace forthrex::desktop {
namespace {

constexpr double kSaveInterval = 3;
// In steps a second: with the stick at its end, and the most that a game can follow.
constexpr double kStickSpin = 25;
constexpr double kFastestSpin = 48;
constexpr double kStepsPerPixel = 0.08;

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

bool App::held() const { return dialog_is_open() || screen == Screen::Library; }

Controls App::read_controls() {
  const Game& game = emulation().game();
  Controls controls = game.needs().controls();
  controls.pads = input.take_pads();
  const std::uint8_t buttons =
      buttons_of(SDL_GetMouseState(nullptr, nullptr) | std::exchange(clicks_, 0));
  const std::optional<ImVec2> pointer = tube.pointer();
  const MouseRole role = mouse_role();
  if (pointer && role == MouseRole::Stick) {
    controls.pads[0].x = stick_of(pointer->x);
    controls.pads[0].y = stick_of(pointer->y);
    controls.pads[0].buttons |= buttons;
  } else if (pointer && role == MouseRole::LightPen && (buttons & 8) != 0) {
    controls.pen.on_screen = true;
    controls.pen.x = static_cast<std::int32_t>(pointer->x * vector_display::kScreenWidth / 2);
    controls.pen.y = static_cast<std::int32_t>(pointer->y * vector_display::kScreenHeight / 2);
  }
  for (Spinner& spinner : controls.spinners) {
    if (spinner.connected) {
      const double speed =
          controls.pads[0].x * kStickSpin / 128 + (pointer ? mouse_speed_ * kStepsPerPixel : 0);
      spinner.speed = static_cast<std::int16_t>(std::clamp(speed, -kFastestSpin, kFastestSpin));
    }
  }
  return controls;
}

// The mouse reports in jerks, so its speed is smoothed over about this long.
void App::turn_spinner(double seconds) {
  constexpr double kSmoothing = 0.06;
  mouse_speed_ =
      (mouse_speed_ * kSmoothing + std::exchange(mouse_travel_, 0)) / (kSmoothing + seconds);
}

void App::emulate(double seconds) {
  const Pace pace = input.held(kRewindAction)        ? Pace::Backwards
                    : input.held(kFastForwardAction) ? Pace::Fast
                                                     : Pace::Normal;
  if (std::optional<Game> rebuilt = emulation().take_rebuild(seconds)) {
    if (notices.attempt([&] { replace_game(std::move(*rebuilt)); })) {
      notices.tell("Reloaded " + emulation().game().title);
    }
  }
  emulation().set_drift(settings.drift);
  turn_spinner(seconds);
  emulation().advance(held() ? 0 : seconds * audio.pace(), pace,
                      [this] { return read_controls(); });
  if (std::optional<std::string> news = audio.watch(seconds)) {
    notices.tell(std::move(*news));
  }
  if (emulation().audible() && !held()) {
    audio.play(emulation().samples(), settings.muted ? 0 : settings.volume);
  } else {
    audio.fade_out();
  }
  if (clip && !notices.attempt([this] { clip->follow(emulation(), tube, settings); })) {
    clip.reset();
  } else if (clip && clip->seconds() >= Clip::kLongestSeconds) {
    stop_clip();
  }
}

void App::report_news() {
  for (News& news : emulation().take_news()) {
    if (!news.in_terminal || layout.workspace == Workspace::Play) {
      notices.report(std::move(news.text), news.error);
    }
  }
}

void App::advance(double seconds) {
  if (layout.workspace != Workspace::Play) {
    screen = Screen::Game;
  }
  const bool in_menu = screen != Screen::Game || dialog_is_open();
  for (const MenuKey key : input.menu_keys.take(seconds)) {
    press_menu_key(key);
  }
  if (in_menu) {
    input.ignore_controllers();
  }
  library.work(screen == Screen::Library, seconds);
  if (seeking_overlay_ && !library.games().scanning()) {
    put_on_overlay();
  }
  emulate(seconds);
  report_news();

  const std::string doing = screen == Screen::Library         ? "Library - "
                            : debugger().paused()             ? emulation().activity() + " - "
                            : emulation().recording() || clip ? "Recording - "
                                                              : "";
  const GameEntry* chosen = screen == Screen::Library ? library.chosen() : nullptr;
  window.set_title(fmt::format("{}{} - Forthrex", doing,
                               chosen != nullptr ? chosen->title : emulation().game().title));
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
  stop_clip();
  keep_place();
  report_news();
  tick();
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
