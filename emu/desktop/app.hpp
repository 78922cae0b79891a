// The running app: the workbench, and around it the window, the input, the sound and the library.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emu/desktop/audio.hpp"
#include "emu/desktop/clip.hpp"
#include "emu/desktop/dialogs/cartridge_dialog.hpp"
#include "emu/desktop/dialogs/preferences.hpp"
#include "emu/desktop/dialogs/slots_dialog.hpp"
#include "emu/desktop/input.hpp"
#include "emu/desktop/library/library_screen.hpp"
#include "emu/desktop/model/settings_file.hpp"
#include "emu/desktop/start_screen.hpp"
#include "emu/desktop/window.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {

// What the Play workspace shows.
enum class Screen : std::uint8_t { Game, Start, Library };

// What must exist before a workbench can.
struct Surroundings {
  Surroundings(SettingsFile file, WindowSize size);

  SettingsFile settings_file;
  Window window;
};

struct App final : Surroundings, Workbench {
  // A size of 0 is the last run's. Throws NoDisplay.
  App(SettingsFile file, std::unique_ptr<Emulation> first, WindowSize size);

  // --- A turn of the main loop. In app_events.cpp and app_turn.cpp.
  void handle(const SDL_Event& event);
  // Runs the game for this long, and does a slice of any background work.
  void advance(double seconds);
  // Writes what is unsaved. Call it after the last turn.
  void finish();
  // Whether the game waits for a dialog or for the library.
  [[nodiscard]] bool held() const;

  // --- Looking. In app.cpp.
  void set_workspace(Workspace workspace) override;
  void show_start_screen();
  void show_library();
  // The library if the user has one, and else the start screen.
  void show_games();
  void leave_library();
  void go_to_prompt();
  void quit() override;
  [[nodiscard]] MouseRole mouse_role() const;

  // --- Games. In app_games.cpp. Unless noted, a failure becomes a notice, and the game goes on.
  void open(const std::string& path) override;
  // With `resume`, it goes on from where it was last left.
  void play(const std::string& path, bool resume);
  void open_built_in(std::string_view asset);
  void open_lesson(const std::string& name);
  void open_prompt();
  void open_empty_slot();
  void restart();
  void start(Game game) override;
  void add_folder(const std::string& path);
  // Remembers these for the game, and restarts it if its board changes. Throws host::Error.
  void refit(const Overrides& chosen);
  void choose_overlay(const std::string& path);
  void choose_bios(const std::string& path);
  void choose_console(Profile profile);
  [[nodiscard]] Overrides overrides_of(const std::string& path) const;
  [[nodiscard]] std::string overlay_of(const std::string& path, const std::string& title) const;

  // --- Files. In app_files.cpp.
  void ask_to_open();
  void ask_for_folder();
  void ask_for_overlay();
  void ask_to_record(bool from_power_on);
  void save_screenshot();
  void start_clip();
  void stop_clip();
  void choose_slot(int number);
  void save_state();
  bool load_state();

  Input input;
  Audio audio{kAudioRate};
  Screen screen = Screen::Game;
  StartScreen start_screen;
  LibraryScreen library{*this};
  Preferences preferences;
  SlotsDialog slots;
  CartridgeDialog cartridge_dialog;
  std::optional<Clip> clip;
  std::vector<Command> commands;
  std::string bios;  // For this run: the command line's, or else the settings'.
  int slot = 1;
  double started_at = now();  // When the game began.
  bool quitting = false;

 private:
  bool run_shortcut(const SDL_KeyboardEvent& key);
  bool type_in_play(const SDL_Event& event);
  void press_menu_key(MenuKey key);
  void open_dropped_files();

  [[nodiscard]] Controls read_controls();
  void turn_spinner(double seconds);
  void emulate(double seconds);
  void report_news();
  void save_settings();

  // Puts the game in the console, and leaves the window as it is. Throws host::Error.
  void replace_game(Game game);
  void adopt_game();
  void put_on_overlay();
  void keep_place();

  double last_save_ = now();
  std::uint64_t stops_ = 0;
  std::uint32_t clicks_ = 0;  // Mouse buttons pressed since the controls were last read.
  double mouse_travel_ = 0;   // Across the window, since the last turn.
  double mouse_speed_ = 0;
  std::vector<std::string> dropped_;
  bool dropping_ = false;
  bool seeking_overlay_ = false;  // The library's folders have yet to be read.
  bool came_from_library_ = false;
};

}  // namespace forthrex::desktop
