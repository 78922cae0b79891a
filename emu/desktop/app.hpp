// The running app: the workbench, and around it the window, the input, the sound and the library.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emu/desktop/audio.hpp"
#include "emu/desktop/dialogs/preferences.hpp"
#include "emu/desktop/input.hpp"
#include "emu/desktop/model/settings_file.hpp"
#include "emu/desktop/start_screen.hpp"
#include "emu/desktop/window.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {

// What must exist before a workbench can.
struct Surroundings {
  Surroundings(SettingsFile file, WindowSize size);

  SettingsFile settings_file;
  Window window;
};

struct App final : Surroundings, Workbench {
  static constexpr int kSlots = 9;

  // A size of 0 is the last run's. Throws NoDisplay.
  App(SettingsFile file, std::unique_ptr<Emulation> first, WindowSize size);

  // --- A turn of the main loop. In app_events.cpp and app_turn.cpp.
  void handle(const SDL_Event& event);
  // Runs the game for this long, and does a slice of any background work.
  void advance(double seconds);
  // Writes what is unsaved. Call it after the last turn.
  void finish();

  // --- Looking. In app.cpp.
  void set_workspace(Workspace workspace) override;
  void show_start_screen();
  void go_to_prompt();
  void quit() override;

  // --- Files. In app_files.cpp. A failure becomes a notice, and the game goes on.
  void open(const std::string& path) override;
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
  void start(Game game) override;
  // Takes up what goes with the current game: its overlay, its imager and its place in the recent
  // list.
  void adopt_game();

  Input input;
  Audio audio{kAudioRate};
  StartScreen start_screen;
  Preferences preferences;
  std::vector<Command> commands;
  std::string bios;  // For this run: the command line's, or else the settings'.
  Imager imager = Imager::None;
  int slot = 1;
  bool quitting = false;

 private:
  bool run_shortcut(const SDL_KeyboardEvent& key);
  bool handle_in_play(const SDL_Event& event);
  [[nodiscard]] Controls read_controls();
  void save_settings();

  double last_save_ = now();
  std::uint64_t stops_ = 0;
  std::uint32_t clicks_ = 0;  // Mouse buttons pressed since the controls were last read.
};

}  // namespace forthrex::desktop
