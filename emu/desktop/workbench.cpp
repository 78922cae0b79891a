#include "emu/desktop/workbench.hpp"

#include <utility>

namespace forthrex::desktop {

Workbench::Workbench(Settings& kept, std::unique_ptr<Emulation> first)
    : settings(kept), current(std::move(first)) {
  layout.workspace = Workspace::Develop;
  layout.focus("Terminal");
  layout.workspace = Workspace::Play;
}

inspect::Grain Workbench::grain() const {
  return by_word && program().forth() != nullptr ? inspect::Grain::Word
                                                 : inspect::Grain::Instruction;
}

void Workbench::set_workspace(Workspace workspace) {
  layout.workspace = workspace;
  // A game that is being played keeps the keyboard.
  if (workspace != Workspace::Play) {
    layout.focus(emulation().game().path.empty() ? "Terminal" : "Screen");
    if (workspace == Workspace::Develop && program().forth() == nullptr &&
        layout.in_view("Dictionary")) {
      layout.show("Disassembly");
    }
  }
}

void Workbench::show_pane(std::string_view title) { layout.show(title); }

void Workbench::focus_pane(std::string_view title) { layout.focus(title); }

void Workbench::show_code(inspect::Location location) {
  selection.code.ask(location);
  const inspect::Symbol* symbol = program().symbols().containing(location);
  if (symbol != nullptr && symbol->token != 0) {
    selection.word.ask(symbol->token);
  }
  show_pane("Disassembly");
}

void Workbench::show_memory(inspect::Location location) {
  selection.memory.ask(location);
  show_pane("Memory");
}

}  // namespace forthrex::desktop
