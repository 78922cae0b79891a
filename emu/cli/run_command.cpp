#include <fmt/core.h>

#include <algorithm>

#include "emu/cli/commands.hpp"
#include "emu/cli/cycle_profile.hpp"
#include "emu/cli/machine_options.hpp"
#include "emu/cli/symbol_options.hpp"
#include "emu/cli/terminal/interrupt.hpp"
#include "emu/cli/trace_input.hpp"
#include "emu/files/eeprom_file.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/session/lockup.hpp"
#include "emu/session/state_file.hpp"

namespace forthrex::cli {
namespace {

class RunCommand : public Command {
 public:
  RunCommand() : Command("run", "Run a cartridge for a number of frames") {}

  Options options() override {
    Options options{
        input_file("CARTRIDGE", "A .bin, .vec, .gam or .zip file; without one the slot is empty",
                   path_),
        required(
            number("--frames", "How many frames of 30,000 cycles to run", frames_, 0, kMostFrames)),
        {.names = "--symbols",
         .value = "FILE",
         .help = "Take names from this symbol file, map or listing, not from those beside the "
                 "cartridge",
         .take = [this](const std::string& path) { symbol_files_.push_back(path); },
         .repeats = true,
         .use = Use::kInput},
        text("--load-state", "FILE", "Start from this save state", load_state_),
        output_file("--save-state", "Save the state at the end", save_state_),
        output_file("--eeprom", "Keep the cartridge's EEPROM in this file", eeprom_path_),
        flag("--drift", "Let the beam drift, as on a worn console", drift_),
    };
    input_.declare(options);
    profile_.declare(options);
    slot_.declare(options);
    recorder_.declare(options);
    machine_options_.declare(options);
    return options;
  }

  int run() override {
    // Only the next state may take the place of the one that the run starts from.
    if (host::canonical_path(load_state_) != host::canonical_path(save_state_)) {
      outputs().protect(load_state_);
    }
    Machine machine = slot_.power_on(path_, machine_options_, input_.profile());
    if (profile_.wanted() || input_.given()) symbols_ = load_symbols(symbol_files_, path_);
    if (path_.empty()) path_ = "the empty slot";
    if (const std::string warning = host::describe_missing_header(machine);
        !warning.empty() && load_state_.empty()) {
      fmt::print(stderr, "{}: warning: {}\n", path_, warning);
    }
    machine.set_beam_drift(drift_);
    recorder_.start(machine);
    if (!eeprom_path_.empty() && machine.eeprom().empty()) {
      throw host::Error(path_, "the cartridge has no EEPROM; --kind can give it one");
    }
    if (!load_state_.empty()) host::load_state_file(load_state_, machine, &session_);
    machine_options_.after_loading_state(machine);
    if (!eeprom_path_.empty()) eeprom_.emplace(eeprom_path_, machine);

    const std::string failure = run_frames(machine);
    profile_.print();
    if (!failure.empty()) fmt::print(stderr, "{}: {}\n", path_, failure);
    if (failure.empty() && !save_state_.empty())
      host::save_state_file(save_state_, machine, &session_);
    recorder_.finish(machine);
    machine_options_.write_stats(machine.cycles(), machine.segment_count());
    return failure.empty() ? kSuccess : kFailure;
  }

 private:
  // Gives the reason for stopping early, or nothing.
  std::string run_frames(Machine& machine) {
    host::trace::Player player = make_player(machine);
    catch_interrupts();
    const std::uint64_t first = machine.cycles() / kCyclesPerFrame;
    for (std::uint64_t frame = first; frame < first + frames_; ++frame) {
      const std::uint64_t end = (frame + 1) * kCyclesPerFrame;
      player.run_until(std::min(end, machine_options_.max_cycles));
      recorder_.collect(machine);
      profile_.follow(machine);
      if (eeprom_) eeprom_->update(machine);
      throw_if_interrupted();
      if (machine.locked_up()) {
        return fmt::format("in frame {}, {}", frame,
                           host::describe_lockup(machine, machine_options_.bios.empty()));
      }
      if (end > machine_options_.max_cycles) return machine_options_.describe_cycle_limit();
    }
    return {};
  }

  // What the cartridge sends down its serial line goes to standard output.
  host::trace::Player make_player(Machine& machine) {
    host::trace::Player player = input_.make_player(machine, session_, symbols_);
    player.observer = profile_.start(machine, symbols_);
    player.on_output = [](const host::Output& output) {
      fmt::print("{}", output.text);
      if (output.error) fmt::print(stderr, "{}", output.error->describe());
    };
    return player;
  }

  std::string path_;
  std::uint64_t frames_ = 0;
  SlotOptions slot_;
  TraceInput input_;
  CycleProfile profile_;
  std::vector<std::string> symbol_files_;
  host::DebugInfo symbols_;
  std::string load_state_;
  std::string save_state_;
  std::string eeprom_path_;
  bool drift_ = false;
  MachineOptions machine_options_;
  Recorder recorder_;

  host::ForthSession session_{host::SessionOptions{.prompt = true}};
  std::optional<host::EepromFile> eeprom_;
};

}  // namespace

std::unique_ptr<Command> make_run_command() { return std::make_unique<RunCommand>(); }

}  // namespace forthrex::cli
