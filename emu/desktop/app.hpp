// The running app: all that the panes, menus and dialogs share, and what they can ask of it.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emu/desktop/audio.hpp"
#include "emu/desktop/commands.hpp"
#include "emu/desktop/dialogs/file_dialog.hpp"
#include "emu/desktop/dialogs/preferences.hpp"
#include "emu/desktop/input.hpp"
#include "emu/desktop/layout.hpp"
#include "emu/desktop/model/emulation.hpp"
#include "emu/desktop/model/settings_file.hpp"
#include "emu/desktop/notices.hpp"
#include "emu/desktop/selection.hpp"
#include "emu/desktop/start_screen.hpp"
#include "emu/desktop/tube.hpp"
#include "emu/desktop/window.hpp"

namespace forthrex::desktop {

struct App {
  static constexpr int kSlots = 9;

  // A size of 0 is the last run's. Throws NoDisplay.
  App(SettingsFile file, std::unique_ptr<Emulation> first, WindowSize size);

  // --- The machine. Opening another game replaces all of these.
  [[nodiscard]] Emulation& emulation() const { return *current; }
  [[nodiscard]] inspect::Debugger& debugger() const { return current->debugger; }
  [[nodiscard]] const Machine& machine() const { return current->machine(); }
  [[nodiscard]] const inspect::Program& program() const { return debugger().program(); }
  [[nodiscard]] inspect::Scene scene() const { return debugger().scene(); }
  [[nodiscard]] inspect::Grain grain() const;

  // --- Looking. In app.cpp.
  void set_workspace(Workspace workspace);
  void show_start_screen();
  void go_to_prompt();
  void show_pane(std::string_view title);
  void focus_pane(std::string_view title);
  void show_code(inspect::Location location);
  void show_memory(inspect::Location location);

  // --- Files. In app_files.cpp. A failure becomes a notice, and the game goes on.
  void open(const std::string& path);  // A cartridge, a source, a lesson or an overlay.
  void open_built_in(std::string_view asset);
  void open_lesson(const std::string& name);
  void open_prompt();
  void restart();
  void ask_to_open();
  void ask_for_overlay();
  void choose_overlay(const std::string& path);
  void choose_bios(const std::string& path);
  void ask_to_record(bool from_power_on);
  void save_screenshot();
  void choose_slot(int number);
  [[nodiscard]] std::string describe_slot(int number) const;
  void save_state();
  void load_state();
  // Puts this game in place of the current one. Throws host::Error.
  void start(Game game);
  // Takes up what goes with the current game: its overlay, its imager and its place in the recent
  // list.
  void adopt_game();

  SettingsFile settings_file;
  Settings& settings = settings_file.settings;
  Window window;
  Notices notices;
  Input input;
  Audio audio{kAudioRate};
  Tube tube;
  Layout layout;
  StartScreen start_screen;
  FileDialog file_dialog;
  Preferences preferences;
  Selection selection;
  std::vector<Command> commands;
  std::unique_ptr<Emulation> current;
  std::string bios;  // For this run: the command line's, or else the settings'.
  Imager imager = Imager::None;
  int slot = 1;
  bool by_word = true;
  bool quitting = false;
};

}  // namespace forthrex::desktop
