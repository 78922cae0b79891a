#include "emu/desktop/app.hpp"

#include <utility>

namespace forthrex::desktop {

Surroundings::Surroundings(SettingsFile file, WindowSize size)
    : settings_file(std::move(file)),
      window(size.width > 0 ? size
                            : WindowSize{settings_file.settings.window_width,
                                         settings_file.settings.window_height}) {}

App::App(SettingsFile file, std::unique_ptr<Emulation> first, WindowSize size)
    : Surroundings(std::move(file), size),
      Workbench(settings_file.settings, std::move(first)),
      bios(settings.bios) {
  if (!settings.folders.empty()) {
    library.rescan();
  }
  adopt_game();
}

void App::set_workspace(Workspace workspace) {
  screen = Screen::Game;
  Workbench::set_workspace(workspace);
}

void App::show_start_screen() {
  layout.workspace = Workspace::Play;
  screen = Screen::Start;
}

void App::show_library() {
  layout.workspace = Workspace::Play;
  screen = Screen::Library;
  library.rescan();
}

void App::show_games() {
  came_from_library_ || !settings.folders.empty() ? show_library() : show_start_screen();
}

void App::leave_library() {
  const Game& game = emulation().game();
  screen = game.is_forth() && !game.source ? Screen::Start : Screen::Game;
}

MouseRole App::mouse_role() const {
  return emulation().game().needs().pen ? MouseRole::LightPen : settings.mouse;
}

void App::go_to_prompt() {
  if (!debugger().rig().has_forth()) {
    open_prompt();
  }
  focus_pane("Terminal");
}

void App::quit() { quitting = may_quit(); }

}  // namespace forthrex::desktop
