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
  adopt_game();
}

void App::set_workspace(Workspace workspace) {
  start_screen.visible = false;
  Workbench::set_workspace(workspace);
}

void App::show_start_screen() {
  layout.workspace = Workspace::Play;
  start_screen.visible = true;
}

void App::go_to_prompt() {
  if (!debugger().rig().has_forth()) {
    open_prompt();
  }
  focus_pane("Terminal");
}

void App::quit() { quitting = may_quit(); }

}  // namespace forthrex::desktop
