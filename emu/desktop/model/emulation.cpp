#include "emu/desktop/model/emulation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <utility>

#include "emu/desktop/model/recording.hpp"
#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/io/path_parts.hpp"
#include "emu/inspect/source/toolchains.hpp"
#include "emu/session/lockup.hpp"
#include "emu/session/state_file.hpp"

namespace forthrex::desktop {
namespace {

namespace trace = host::trace;
using Clock = std::chrono::steady_clock;

constexpr double kFramesPerSecond = static_cast<double>(kCyclesPerSecond) / kCyclesPerFrame;
constexpr double kLongestCatchUp = 0.25;
constexpr double kFastFactor = 6;
constexpr double kBackwardsFactor = 2;
constexpr std::chrono::milliseconds kFlatOutTime{25};
// After this many frames on one line, the Forth is taken to be running a program.
constexpr std::uint64_t kLongestLine = 100;
constexpr std::uint64_t kLongestBoot = 1000;
constexpr int kLongestQuickStep = 3;
constexpr std::uint8_t kErased = 0xFF;  // A byte of a new EEPROM.

std::string first_line(const std::string& text) { return text.substr(0, text.find('\n')); }

inspect::Rig power_on(const Game& game, const std::string& bios, Profile profile) {
  inspect::Rig rig(Machine(host::load_bios(bios), game.cartridge, profile));
  rig.machine.set_controls(game.needs().controls());
  return rig;
}

// A source keeps its scores through every edit, and Forth games do not share theirs.
std::string eeprom_path(const Game& game, const Machine& machine) {
  const std::string by_contents = host::default_eeprom_path(machine);
  return game.is_forth() || host::is_assembly_source(game.path)
             ? host::folder_of(by_contents) + game.key() + ".eeprom"
             : by_contents;
}

}  // namespace

Emulation::Emulation(Game game, const std::string& bios, Profile profile)
    : debugger(power_on(game, bios, profile)),
      game_(std::move(game)),
      bios_(bios),
      rebuilds_(game_.files),
      load_step_(game_.source ? LoadStep::Prepare : LoadStep::Done) {
  if (!debugger.rig().has_forth()) {
    debugger.set_debug_info(inspect::symbols_of(game_.debug_info),
                            inspect::source_map_of(game_.debug_info));
  }
  if (!game_.warnings.empty()) {
    terminal.transcript.write_line(inspect::Voice::Note, game_.warnings);
  }
  for (const std::string& problem : game_.debug_info.problems) {
    news_.push_back({problem, true});
  }
  if (const std::string why = host::describe_missing_header(machine());
      !why.empty() && !game_.path.empty()) {
    news_.push_back({fmt::format("{}: {}", game_.title, why), true});
  }
  try {
    eeprom_.emplace(eeprom_path(game_, machine()), debugger.touch().machine);
  } catch (const host::Error& error) {
    news_.push_back({fmt::format("{}. The game's saves will not be kept.", error.what()), true});
  }
  if (game_.source) {
    watcher_.emplace(machine(), inspect::Rig::session_options(), game_.source);
  }
}

Emulation::~Emulation() = default;

bool Emulation::loading() const {
  const inspect::Rig& rig = debugger.rig();
  if (!rig.has_forth() || debugger.paused() || rig.session.exit_status()) {
    return false;
  }
  if (!booted_) {
    return machine().frames() < kLongestBoot;
  }
  const bool busy =
      rig.session.waiting() == host::Waiting::kNothing && machine().screen().frame().empty();
  return (busy || load_step_ == LoadStep::ReadSource) && last_line_frame_ != 0 &&
         machine().frames() - last_line_frame_ < kLongestLine;
}

std::string Emulation::activity() const {
  if (debugger.paused()) {
    return debugger.whereabouts();
  }
  if (pace_ != Pace::Normal) {
    return pace_ == Pace::Fast ? "Fast-forward" : "Rewinding";
  }
  if (debugger.rig().session.exit_status()) {
    return "The Forth has ended. Press reset to start it again.";
  }
  return loading() ? "Loading…" : game_.title;
}

void Emulation::advance(double seconds, Pace pace, const ReadControls& read_controls) {
  samples_.clear();
  pace_ = pace;
  reload_if_saved();
  const double factor = pace == Pace::Fast        ? kFastFactor
                        : pace == Pace::Backwards ? kBackwardsFactor
                                                  : 1;
  frames_owed_ += std::min(seconds, kLongestCatchUp) * kFramesPerSecond * factor;
  auto frames = static_cast<std::uint64_t>(frames_owed_);
  frames_owed_ -= static_cast<double>(frames);
  if (pace == Pace::Backwards) {
    rewind(frames);
    return;
  }
  const Clock::time_point deadline = Clock::now() + kFlatOutTime;
  while (!debugger.paused() && (frames > 0 || (loading() && Clock::now() < deadline))) {
    frames -= std::min<std::uint64_t>(frames, 1);
    set_controls(read_controls());
    run_frame();
  }
  if (pace == Pace::Fast) {
    samples_.resize(samples_.size() / static_cast<std::size_t>(kFastFactor));
  }
  debugger.refresh();
}

void Emulation::set_controls(const Controls& controls) {
  if (controls != machine().controls()) {
    debugger.touch().machine.set_controls(controls);
    if (recording_) {
      recording_->set_controls(machine(), controls);
    }
  }
}

void Emulation::run_frame() {
  has_run_ = true;
  if (std::exchange(previewing_, false)) {
    afterglow_.clear();
  }
  for (const std::uint64_t frame = machine().frames(); !debugger.paused();) {
    exchange_text();
    if (debugger.run_until((frame + 1) * kCyclesPerFrame) == Stop::LockedUp) {
      news_.push_back(
          {fmt::format("{}: {}", game_.title, host::describe_lockup(machine(), bios_.empty())),
           true});
    }
    for (const host::Output& output : debugger.take_output()) {
      show(output);
    }
    if (machine().frames() != frame) {
      end_frame();
      return;
    }
  }
  // Between frames it is the debugger that has stopped, and each line shows as it is drawn.
  gather_segments(machine().screen().drawing(), false);
}

void Emulation::show(const host::Output& output) {
  terminal.show(output);
  if (recording_) {
    recording_->add_output(machine(), output);
  }
  if (output.error) {
    load_step_ = LoadStep::Done;
    news_.push_back({first_line(output.error->describe()), true, true});
  }
}

void Emulation::take_load_step() {
  switch (load_step_) {
    case LoadStep::Prepare: terminal.send_first(host::kBeforeGame); break;
    case LoadStep::ReadSource:
      debugger.touch().session.queue(game_.source);
      if (recording_) {
        recording_->add(machine(), trace::Load{game_.path});
      }
      break;
    case LoadStep::StartGame:
      terminal.send_first(host::kAfterGame);
      rewind_.clear();
      break;
    case LoadStep::Done: return;
  }
  load_step_ = static_cast<LoadStep>(static_cast<int>(load_step_) + 1);
  last_line_frame_ = machine().frames();
}

void Emulation::report_failed_reload(const std::string& error) {
  terminal.problem = error;
  terminal.transcript.write_line(inspect::Voice::Error, error);
  news_.push_back({first_line(error) + "\nThe version before it keeps running.", true});
}

std::optional<Game> Emulation::take_rebuild(double seconds) {
  // A build may begin by deleting the cartridge, or by making it empty.
  if (rebuilds_.changed(seconds) && stamp_of(game_.path).size > 0) {
    try {
      return reload_game(game_);
    } catch (const host::Error& error) {
      report_failed_reload(error.what());
    }
  }
  return std::nullopt;
}

void Emulation::reload_if_saved() {
  std::optional<host::Reload> reload =
      watcher_ ? watcher_->poll(debugger.rig().session) : std::nullopt;
  if (!reload) {
    return;
  }
  for (const host::Output& output : reload->output) {
    terminal.transcript.write(inspect::Voice::Program, output.text);
  }
  if (!reload->game) {
    report_failed_reload(reload->error);
    return;
  }
  terminal.problem.clear();
  inspect::Rig rig(std::move(reload->game->machine));
  rig.session = std::move(reload->game->session);
  rig.prompt_cycle = rig.machine.cycles();
  rig.machine.set_profile(machine().profile());
  rig.machine.load_eeprom(machine().eeprom());
  game_.source = reload->game->source;
  replace_rig(std::move(rig));
  debugger.resume();
  terminal.transcript.write_line(inspect::Voice::Note, "Reloaded " + game_.title);
  news_.push_back({"Reloaded " + game_.title, false, true});
}

void Emulation::exchange_text() {
  const inspect::Rig& rig = debugger.rig();
  booted_ = booted_ || rig.at_prompt();
  if (rig.at_prompt()) {
    take_load_step();
    if (load_step_ == LoadStep::StartGame) {
      return;
    }
  }
  const std::string input = terminal.take_input(rig);
  if (input.empty()) {
    return;
  }
  if (recording_) {
    recording_->add(machine(), trace::Type{input});
  }
  inspect::Rig& target = debugger.touch();
  target.has_forth() ? target.session.type(input) : target.machine.send_serial(input);
  if (terminal.has_lines()) {
    last_line_frame_ = machine().frames();
  }
}

void Emulation::gather_segments(std::span<const vector_display::Segment> frame, bool whole) {
  afterglow_.add(frame.subspan(std::min(gathered_, frame.size())),
                 static_cast<vector_display::Cycles>(machine().cycles()),
                 whole ? machine().screen().refreshes() : vector_display::gl::kNoRefresh);
  gathered_ = frame.size();
}

void Emulation::end_frame() {
  const inspect::Rig& rig = debugger.rig();
  gather_segments(machine().screen().frame(), true);
  gathered_ = 0;
  if (std::string line = rig.session.last_line_served(); line != last_line_) {
    last_line_ = std::move(line);
    last_line_frame_ = machine().frames();
    booted_ = true;
  }
  if (recording_) {
    recording_->follow(machine());
  }
  if (!loading()) {
    ++frames_played_;
    samples_.insert(samples_.end(), machine().frame_audio().begin(), machine().frame_audio().end());
    rewind_.record(machine(), rig.has_forth() ? &rig.session : nullptr);
  }
  try {
    if (eeprom_) {
      eeprom_->update(machine());
    }
  } catch (const host::Error& error) {
    news_.push_back({error.what(), true});
    eeprom_.reset();
  }
}

// The screen's own memory is part of a copy of the machine, but not of a saved state.
void Emulation::repaint() {
  const vector_display::Screen& screen = machine().screen();
  std::vector<vector_display::Segment> segments = screen.picture();
  const auto frame = screen.frame();
  std::erase_if(segments, [&](const vector_display::Segment& each) {
    return !frame.empty() && each.start >= frame.front().start;
  });
  segments.insert(segments.end(), frame.begin(), frame.end());
  segments.insert(segments.end(), screen.drawing().begin(), screen.drawing().end());
  auto now = static_cast<vector_display::Cycles>(machine().cycles());
  gathered_ = screen.drawing().size();
  previewing_ = segments.empty();
  if (previewing_) {
    segments = host::preview(machine());
    for (vector_display::Segment& segment : segments) {
      segment.start = now;
    }
  }
  afterglow_.clear();
  afterglow_.add(segments, now);
}

void Emulation::rewind(std::uint64_t frames) {
  inspect::Rig& rig = debugger.touch();
  if (frames > 0 && rewind_.step_back(rig.machine, rig.forth_session(), frames)) {
    debugger.note_jump(false);
    went_back(true);
  }
}

void Emulation::went_back(bool moved) {
  if (!moved) {
    news_.push_back({"Nothing earlier is remembered. Rewind goes further back."});
    return;
  }
  terminal.drop_input();
  if (recording_ && machine().cycles() <= recording_->first_cycle) {
    news_.push_back({"That is before the recording's start, so it was abandoned."});
    recording_.reset();
  } else if (recording_) {
    recording_->rewind(machine());
  }
  repaint();
}

void Emulation::step(inspect::Step step, inspect::Grain grain) {
  debugger.step(step, grain);
  for (int frames = 0; frames < kLongestQuickStep && !debugger.paused(); ++frames) {
    run_frame();
  }
}

void Emulation::press_reset() {
  inspect::Rig& rig = debugger.touch();
  rig.machine.reset();
  rig.session.restart();
  terminal.drop_input();
  if (recording_) {
    recording_->add(machine(), trace::Reset{});
  }
  // The Forth forgets its words, so the source is read again.
  load_step_ = game_.source ? LoadStep::Prepare : LoadStep::Done;
  debugger.resume();
}

void Emulation::press_break() {
  if (!debugger.rig().has_forth()) {
    return;
  }
  terminal.drop_input();
  if (recording_) {
    recording_->add(machine(), trace::Break{});
  }
  inspect::Rig& rig = debugger.touch();
  rig.session.press_break(rig.machine);
  debugger.resume();
}

void Emulation::set_drift(bool on) {
  if (std::exchange(drift_, on) != on) {
    debugger.touch().machine.set_beam_drift(on);
    if (recording_) {
      recording_->add(machine(), trace::SetDrift{on});
    }
  }
}

void Emulation::set_profile(Profile profile) {
  profile.revision = machine().profile().revision;
  if (profile != machine().profile()) {
    edit().set_profile(profile);
  }
}

Machine& Emulation::edit() {
  stop_recording();
  return debugger.touch().machine;
}

void Emulation::save_state(const std::string& path) const {
  const inspect::Rig& rig = debugger.rig();
  host::save_state_file(path, rig.machine, rig.has_forth() ? &rig.session : nullptr);
}

void Emulation::load_state(const std::string& path) {
  inspect::Rig loaded = debugger.rig();
  host::load_state_file(path, loaded.machine, loaded.forth_session());
  replace_rig(std::move(loaded));
}

void Emulation::replace_rig(inspect::Rig rig) {
  stop_recording();
  rig.machine.set_beam_drift(drift_);
  debugger.touch() = std::move(rig);
  debugger.note_jump(true);
  rewind_.clear();
  terminal.drop_input();
  booted_ = has_run_ = true;
  load_step_ = LoadStep::Done;
  last_line_ = debugger.rig().session.last_line_served();
  last_line_frame_ = 0;
  repaint();
}

void Emulation::start_recording(const std::string& path) {
  trace::Setup setup;
  setup.forth = game_.is_forth();
  if (!setup.forth && !game_.path.empty()) {
    setup.cartridge.name = game_.path;
    setup.kind = game_.cartridge.kind != detect_cartridge_kind(game_.cartridge.image)
                     ? std::optional(game_.cartridge.kind)
                     : std::nullopt;
  }
  setup.bios.name = bios_;
  if (has_run_) {
    setup.state.name = host::with_extension(path, ".state");
    save_state(setup.state.name);
  } else if (!setup.forth || std::ranges::any_of(machine().eeprom(), [](std::uint8_t byte) {
               return byte != kErased;
             })) {
    setup.eeprom.assign(machine().eeprom().begin(), machine().eeprom().end());
  }
  auto recording = std::make_unique<Recording>(path, std::move(setup), machine());
  if (drift_) {
    recording->add(machine(), trace::SetDrift{true});
  }
  // A file that cannot be written is better known now than after the game.
  recording->save(machine(), path);
  recording_ = std::move(recording);
}

void Emulation::stop_recording() {
  if (const std::unique_ptr<Recording> recording = std::move(recording_)) {
    try {
      recording->save(machine(), recording->path);
      news_.push_back({"Saved " + recording->path});
    } catch (const host::Error& error) {
      news_.push_back({error.what(), true});
    }
  }
}

}  // namespace forthrex::desktop
