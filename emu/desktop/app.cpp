#include "emu/desktop/app.hpp"

#include <utility>

namespace forthrex::desktop {

App::App(SettingsFile file, std::unique_ptr<Emulation> first, WindowSize size)
    : settings_file(std::move(file)),
      window(size.width > 0 ? size : WindowSize{settings.window_width, settings.window_height}),
      current(std::move(first)),
      bios(settings.bios) {
  layout.workspace = Workspace::Develop;
  layout.focus("Terminal");
  layout.workspace = Workspace::Play;
  adopt_game();
}

inspect::Grain App::grain() const {
  return by_word && program().forth() != nullptr ? inspect::Grain::Word
                                                 : inspect::Grain::Instruction;
}

void App::set_workspace(Workspace workspace) {
  layout.workspace = workspace;
  start_screen.visible = false;
  // A game that is being played keeps the keyboard.
  if (workspace != Workspace::Play) {
    layout.focus(emulation().game().path.empty() ? "Terminal" : "Screen");
    if (workspace == Workspace::Develop && program().forth() == nullptr &&
        layout.in_view("Dictionary")) {
      layout.show("Disassembly");
    }
  }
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

void App::show_pane(std::string_view title) {
  start_screen.visible = false;
  layout.show(title);
}

void App::focus_pane(std::string_view title) {
  start_screen.visible = false;
  layout.focus(title);
}

void App::show_code(inspect::Location location) {
  selection.code.ask(location);
  const inspect::Symbol* symbol = program().symbols().containing(location);
  if (symbol != nullptr && symbol->token != 0) {
    selection.word.ask(symbol->token);
  }
  show_pane("Disassembly");
}

void App::show_memory(inspect::Location location) {
  selection.memory.ask(location);
  show_pane("Memory");
}

}  // namespace forthrex::desktop
