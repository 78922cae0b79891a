// The part of the app that panes use: the machine, the workspace, and ways to show and open things.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "emu/desktop/commands.hpp"
#include "emu/desktop/dialogs/export_dialog.hpp"
#include "emu/desktop/dialogs/file_dialog.hpp"
#include "emu/desktop/dialogs/help_window.hpp"
#include "emu/desktop/layout.hpp"
#include "emu/desktop/model/emulation.hpp"
#include "emu/desktop/model/workshop.hpp"
#include "emu/desktop/notices.hpp"
#include "emu/desktop/selection.hpp"
#include "emu/desktop/tube.hpp"

namespace forthrex::desktop {

struct Workbench {
  // Needs an OpenGL context.
  Workbench(Settings& kept, std::unique_ptr<Emulation> first);
  Workbench(const Workbench&) = delete;
  Workbench& operator=(const Workbench&) = delete;
  virtual ~Workbench() = default;

  // --- The machine. Opening another game replaces all of these.
  [[nodiscard]] Emulation& emulation() const { return *current; }
  [[nodiscard]] inspect::Debugger& debugger() const { return current->debugger; }
  [[nodiscard]] const Machine& machine() const { return current->machine(); }
  [[nodiscard]] const inspect::Program& program() const { return debugger().program(); }
  [[nodiscard]] inspect::Scene scene() const { return debugger().scene(); }
  // The size of a step that was chosen, or the nearest that this code allows.
  [[nodiscard]] inspect::Grain grain() const;

  // --- Looking.
  virtual void set_workspace(Workspace workspace);
  void show_pane(std::string_view title);
  void focus_pane(std::string_view title);
  void show_code(inspect::Location location);
  void show_memory(inspect::Location location);
  void show_source(const inspect::Site& site);
  // Its source if that is at hand, and else its code.
  void show_frame(const inspect::Frame& frame);
  void add_watch(const std::string& watch);

  // --- What the app does for the workbench.
  // Opens any file that the app knows. A failure becomes a notice, and the game goes on.
  virtual void open(const std::string& path) = 0;
  // Puts this game in place of the current one. Throws host::Error.
  virtual void start(Game game) = 0;
  virtual void quit() = 0;

  // --- The game's source. In workbench_project.cpp.
  void game_started();
  void tick();  // Once a turn, after the emulation.
  void draw_dialogs();
  [[nodiscard]] bool may_quit();
  void ask_for_new_game();
  // For a source that cannot be started.
  void edit_instead(const std::string& path, const std::string& error);
  bool save_sources();
  void ask_to_export();

  Settings& settings;
  Notices notices;
  Tube tube;
  Layout layout;
  FileDialog file_dialog;
  Selection selection;
  std::unique_ptr<Emulation> current;
  Workshop workshop;
  ExportDialog export_dialog;
  HelpWindow help;
  std::vector<inspect::Problem> problems;  // Why the source last failed to load.
  inspect::Grain chosen_grain = inspect::Grain::Token;

 private:
  struct Seen {
    std::uint64_t stops = 0;
    std::string report;
  };
  struct Unstarted {
    std::string path;
    std::string report;
  };

  void follow_errors();
  void show_stop();

  Seen seen_;
  Unstarted unstarted_;
  double tended_at_ = 0;
  bool warned_of_loss_ = false;
};

// In workbench_commands.cpp. The first adds to the File menu, after Open.
void add_project_commands(Workbench& app, std::vector<Command>& all);
void add_debug_menu(Workbench& app, std::vector<Command>& all);
void add_view_menu(Workbench& app, std::vector<Command>& all);
void add_help_menu(Workbench& app, std::vector<Command>& all);
void draw_tools(Workbench& app, const std::vector<Command>& commands);

}  // namespace forthrex::desktop
