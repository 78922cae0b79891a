// The part of the app that panes use: the machine, the workspace, and ways to show and open things.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "emu/desktop/commands.hpp"
#include "emu/desktop/dialogs/file_dialog.hpp"
#include "emu/desktop/layout.hpp"
#include "emu/desktop/model/emulation.hpp"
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
  [[nodiscard]] inspect::Grain grain() const;

  // --- Looking.
  virtual void set_workspace(Workspace workspace);
  void show_pane(std::string_view title);
  void focus_pane(std::string_view title);
  void show_code(inspect::Location location);
  void show_memory(inspect::Location location);

  // --- What the app does for the workbench.
  // Opens any file that the app knows. A failure becomes a notice, and the game goes on.
  virtual void open(const std::string& path) = 0;
  // Puts this game in place of the current one. Throws host::Error.
  virtual void start(Game game) = 0;
  virtual void quit() = 0;

  // --- What the app calls.
  void game_started() {}
  void tick() {}  // Once a turn, after the emulation.
  void draw_dialogs() {}
  void ask_for_new_game() {}
  // For a source that cannot be started.
  void edit_instead(const std::string& /*path*/, const std::string& /*error*/) {}
  [[nodiscard]] bool may_quit() { return true; }

  Settings& settings;
  Notices notices;
  Tube tube;
  Layout layout;
  FileDialog file_dialog;
  Selection selection;
  std::unique_ptr<Emulation> current;
  bool by_word = true;
};

// In workbench_commands.cpp. The first adds to the File menu, after Open.
void add_project_commands(Workbench& app, std::vector<Command>& all);
void add_debug_menu(Workbench& app, std::vector<Command>& all);
void add_view_menu(Workbench& app, std::vector<Command>& all);
void add_help_menu(Workbench& app, std::vector<Command>& all);
void draw_tools(Workbench& app, const std::vector<Command>& commands);

}  // namespace forthrex::desktop
