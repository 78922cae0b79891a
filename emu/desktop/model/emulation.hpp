// One game from power-on: it keeps time, and joins the debugger to the screen, the sound, the
// terminal, rewind and the trace recorder. It knows nothing of the window.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "emu/desktop/model/file_stamp.hpp"
#include "emu/desktop/model/game.hpp"
#include "emu/desktop/model/terminal.hpp"
#include "emu/files/eeprom_file.hpp"
#include "emu/inspect/debugger.hpp"
#include "emu/session/live_game.hpp"
#include "emu/session/rewind.hpp"
#include "vector_display/gl/afterglow.hpp"

namespace forthrex::desktop {

class Recording;

enum class Pace : std::uint8_t { Normal, Fast, Backwards };

struct News {
  std::string text;
  bool error = false;
  bool in_terminal = false;  // The terminal shows it too.
};

class Emulation {
 public:
  using ReadControls = std::function<Controls()>;

  // An empty `bios` is the built-in one. Throws host::Error.
  Emulation(Game game, const std::string& bios, Profile profile = {});
  ~Emulation();
  Emulation(const Emulation&) = delete;
  Emulation& operator=(const Emulation&) = delete;

  [[nodiscard]] const Game& game() const { return game_; }
  [[nodiscard]] const Machine& machine() const { return debugger.machine(); }
  inspect::Debugger debugger;
  Terminal terminal;

  // Lets this much time pass, in whole frames. While the Forth is starting or reading source it
  // runs flat out for a moment instead. It also loads a source again if it has been saved.
  void advance(double seconds, Pace pace, const ReadControls& read_controls);
  // Runs to the end of the frame, or until the debugger pauses.
  void run_frame();
  [[nodiscard]] bool loading() const;
  [[nodiscard]] Pace pace() const { return pace_; }
  // The frames that were shown at the console's own speed or faster.
  [[nodiscard]] std::uint64_t frames_played() const { return frames_played_; }
  // The game anew, if its cartridge, symbols or assembly source have changed on the disk. One that
  // cannot be loaded is news instead. `seconds` is the time since the last call.
  [[nodiscard]] std::optional<Game> take_rebuild(double seconds);
  // What the status bar says.
  [[nodiscard]] std::string activity() const;

  [[nodiscard]] const vector_display::gl::Afterglow& afterglow() const { return afterglow_; }
  // The sound of the last advance(), which may have ended no frame.
  [[nodiscard]] std::span<const std::int16_t> samples() const { return samples_; }
  [[nodiscard]] bool audible() const {
    return !debugger.paused() && pace_ != Pace::Backwards && !loading();
  }
  [[nodiscard]] std::vector<News> take_news() { return std::exchange(news_, {}); }

  void press_reset();
  void press_break();
  void set_drift(bool on);
  // Takes the wear and the delays. A change ends any recording.
  void set_profile(Profile profile);
  // For Game::needs. The board stays as it is.
  void connect_accessories(const Overrides& chosen) { game_.chosen = chosen; }
  // The machine, for a change that a trace cannot hold. It ends any recording.
  [[nodiscard]] Machine& edit();

  // A short step is over when this returns.
  void step(inspect::Step step, inspect::Grain grain);
  // Call with the result of one of the debugger's moves backwards.
  void went_back(bool moved);

  // These throw host::Error, and then change nothing.
  void save_state(const std::string& path) const;
  void load_state(const std::string& path);

  // Unless the machine has yet to run, this also saves its state beside the trace. Throws
  // host::Error.
  void start_recording(const std::string& path);
  void stop_recording();
  [[nodiscard]] bool recording() const { return recording_ != nullptr; }

 private:
  // Each step of loading a source is given at the prompt, so that a trace can hold it.
  enum class LoadStep : std::uint8_t { Prepare, ReadSource, StartGame, Done };

  void take_load_step();
  void reload_if_saved();
  void report_failed_reload(const std::string& error);
  void replace_rig(inspect::Rig rig);
  void show(const host::Output& output);
  void set_controls(const Controls& controls);
  void exchange_text();
  void end_frame();
  void gather_segments(std::span<const vector_display::Segment> frame, bool whole);
  void rewind(std::uint64_t frames);
  void repaint();

  Game game_;
  std::string bios_;
  std::optional<host::EepromFile> eeprom_;
  std::optional<host::GameWatcher> watcher_;
  FileWatcher rebuilds_;
  host::Rewind rewind_;
  std::unique_ptr<Recording> recording_;
  vector_display::gl::Afterglow afterglow_;
  std::size_t gathered_ = 0;  // How many of this frame's segments the afterglow has.
  bool previewing_ = false;   // The afterglow shows the future, for want of a past.
  std::vector<std::int16_t> samples_;
  std::vector<News> news_;
  double frames_owed_ = 0;
  std::uint64_t frames_played_ = 0;
  Pace pace_ = Pace::Normal;
  std::string last_line_;
  std::uint64_t last_line_frame_ = 0;
  bool booted_ = false;
  LoadStep load_step_;
  bool drift_ = false;
  bool has_run_ = false;
};

}  // namespace forthrex::desktop
