// The members of Workbench that look after the game's source, from New game to Export.
#include <fmt/core.h>

#include <utility>

#include "emu/desktop/window.hpp"
#include "emu/desktop/workbench.hpp"
#include "emu/files/io/path_parts.hpp"
#include "emu/learn/manual.hpp"

namespace forthrex::desktop {
namespace {

constexpr double kTendingSeconds = 0.5;

}  // namespace

void Workbench::game_started() {
  notices.attempt([&] { workshop.adopt(emulation()); });
  seen_.stops = 0;
  unstarted_ = {};
}

void Workbench::show_stop() {
  const inspect::Frame* frame = first_with_source(debugger().calls());
  if (frame == nullptr || !frame->site->readable() || layout.workspace == Workspace::Learn) {
    return;
  }
  selection.source.ask({*frame->site, false});
  if (debugger().at_breakpoint() ||
      (layout.workspace == Workspace::Develop && debugger().reason() != "Frame" &&
       grain() >= inspect::Grain::Token)) {
    show_pane("Source");
  }
}

void Workbench::follow_errors() {
  Terminal& terminal = emulation().terminal;
  if (const std::optional<int> code = terminal.take_error_code()) {
    if (const std::string calls = backtrace_text(debugger().who_threw(*code)); !calls.empty()) {
      terminal.transcript.write_line(inspect::Voice::Note, calls);
    }
  }
  if (debugger().back_to_failure()) {
    emulation().went_back(true);
    terminal.transcript.write_line(inspect::Voice::Note, backtrace_text(debugger().calls()));
  }
  const std::string& report = unstarted_.report.empty() ? terminal.problem : unstarted_.report;
  if (report == seen_.report) {
    return;
  }
  notices.withdraw(std::exchange(seen_.report, report));
  problems = inspect::find_problems(report);
}

void Workbench::tick() {
  follow_errors();
  if (std::exchange(seen_.stops, debugger().stops()) != debugger().stops() && debugger().paused()) {
    show_stop();
  }
  if (layout.workspace != Workspace::Develop) {
    debugger().set_metering(false);
  }
  if (tended_at_ == 0) {
    for (const std::string& path : workshop.files_with_drafts()) {
      notices.tell(fmt::format(
          "{} has text that was never saved. It comes back when you open that file.", path));
    }
  }
  if (now() > tended_at_ + kTendingSeconds) {
    tended_at_ = now();
    notices.attempt([&] { workshop.tend(emulation()); });
  }
}

bool Workbench::may_quit() {
  // Unsaved text is safe in its draft. If that cannot be written, the user hears of it once.
  return notices.attempt([&] { workshop.tend(emulation()); }) ||
         std::exchange(warned_of_loss_, true);
}

void Workbench::ask_for_new_game() {
  const auto create = [this](const std::string& path) {
    if (notices.attempt([&] { host::write_file(path, learn::game_template()); })) {
      open(path);
      set_workspace(Workspace::Develop);
      focus_pane("Source");
    }
  };
  file_dialog.ask({"Name the new game", {".fs"}, "", "game.fs", create});
}

void Workbench::edit_instead(const std::string& path, const std::string& error) {
  try {
    unstarted_ = {workshop.open(path).path(), error};
    set_workspace(Workspace::Develop);
    focus_pane("Source");
  } catch (const host::Error&) {
    return;  // It cannot be read either, and the user has been told why.
  }
}

bool Workbench::save_sources() {
  return notices.attempt([&] {
    if (std::string news = workshop.save_all(); !news.empty()) {
      notices.tell(std::move(news));
    }
    if (!unstarted_.path.empty()) {
      open(std::string(unstarted_.path));
    }
  });
}

void Workbench::ask_to_export() {
  const std::string& source = workshop.game_source();
  if (save_sources()) {
    file_dialog.ask({"Export a cartridge",
                     {".bin"},
                     host::folder_of(source),
                     host::stem_of(source) + ".bin",
                     [this](const std::string& path) { export_dialog.start(path); }});
  }
}

void Workbench::draw_dialogs() {
  export_dialog.draw(*this);
  help.draw();
}

}  // namespace forthrex::desktop
