#include "emu/desktop/workbench.hpp"

#include <algorithm>
#include <utility>

#include "emu/files/io/paths.hpp"
#include "emu/learn/lesson.hpp"

namespace forthrex::desktop {

Workbench::Workbench(Settings& kept, std::unique_ptr<Emulation> first)
    : settings(kept), current(std::move(first)), workshop(host::user_data_folder()) {
  layout.workspace = Workspace::Develop;
  layout.focus("Terminal");
  layout.workspace = Workspace::Play;
}

inspect::Grain Workbench::grain() const {
  using inspect::Grain;
  const auto spots = program().source_map().spots();
  if (chosen_grain == Grain::Instruction) {
    return chosen_grain;
  }
  if (program().forth() == nullptr) {
    return spots.empty() ? Grain::Instruction : spots.front().cells ? chosen_grain : Grain::Line;
  }
  if (!debugger().paused()) {
    return emulation().game().source && !spots.empty() ? chosen_grain : Grain::Word;
  }
  const inspect::Frame* frame = first_with_source(debugger().calls());
  return frame != nullptr && frame->site->readable() ? chosen_grain : Grain::Word;
}

void Workbench::set_workspace(Workspace workspace) {
  layout.workspace = workspace;
  // A game that is being played keeps the keyboard.
  if (workspace != Workspace::Play) {
    layout.focus(emulation().game().path.empty() ? "Terminal" : "Screen");
    if (workspace == Workspace::Develop &&
        (layout.in_view("Source") || layout.in_view("Dictionary"))) {
      layout.show(workshop.current() != nullptr || !workshop.unopened.empty() ? "Source"
                  : program().forth() != nullptr                              ? "Dictionary"
                                                                              : "Disassembly");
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

void Workbench::show_source(const inspect::Site& site) {
  selection.source.ask({site, true});
  show_pane("Source");
}

void Workbench::show_frame(const inspect::Frame& frame) {
  if (frame.site && frame.site->readable()) {
    selection.code.ask(frame.location);
    show_source(*frame.site);
  } else {
    show_code(frame.location);
  }
}

void Workbench::add_watch(const std::string& watch) {
  const std::string line = learn::single_spaced(watch);
  if (!line.empty() && std::ranges::find(workshop.watches, line) == workshop.watches.end()) {
    workshop.watches.push_back(line);
  }
  show_pane("Watches");
}

}  // namespace forthrex::desktop
