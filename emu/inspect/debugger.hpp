// Runs a rig under breakpoints and steps, forwards and backwards.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "emu/inspect/backtrace.hpp"
#include "emu/inspect/breakpoints.hpp"
#include "emu/inspect/forth/stacks.hpp"
#include "emu/inspect/profiler.hpp"
#include "emu/inspect/program.hpp"
#include "emu/inspect/stepper.hpp"
#include "emu/inspect/timeline.hpp"

namespace forthrex::inspect {

class Debugger {
 public:
  explicit Debugger(Rig rig, std::vector<Symbol> extra_symbols = {});

  Breakpoints breakpoints;

  [[nodiscard]] const Rig& rig() const { return rig_; }
  [[nodiscard]] const Machine& machine() const { return rig_.machine; }
  [[nodiscard]] const Program& program() const { return program_; }
  [[nodiscard]] Scene scene() const { return {rig_.machine, program_}; }
  // The rig, for giving it input or changing it.
  [[nodiscard]] Rig& touch();
  [[nodiscard]] std::vector<host::Output> take_output() { return rig_.take_output(); }
  // Call after putting the rig in an earlier state. If `unrelated`, it may even have other ROMs.
  void note_jump(bool unrelated);
  // Reads the dictionary again if it has changed.
  void refresh();

  // The data stack as the prompt last began to wait, before it drew the screen or ran a task.
  // Nothing if that was not seen, as when the state came from a file.
  [[nodiscard]] const std::optional<Cells>& prompt_stack() const { return prompt_stack_; }

  // Like Rig::run_until, but does nothing while paused, and may pause.
  Stop run_until(std::uint64_t cycle);

  [[nodiscard]] bool paused() const { return paused_; }
  [[nodiscard]] bool stepping() const {
    return !paused_ && (stepper_ || destination_ || deadline_);
  }
  [[nodiscard]] const std::string& reason() const { return reason_; }  // For the last pause.
  [[nodiscard]] bool at_breakpoint() const { return at_breakpoint_; }
  [[nodiscard]] std::uint64_t stops() const { return stops_; }
  [[nodiscard]] const cpu6809::Registers& registers_before() const { return registers_before_; }
  void pause(std::string reason = "Paused");

  // These set the machine going; run_until carries them out.
  void resume();
  void step(Step step, Grain grain);
  void run_to(Location location);
  void advance_frame();

  // These pause at an earlier moment, or return false if none is remembered.
  bool step_back(Grain grain);
  bool back_to_breakpoint();
  bool go_back_to(std::uint64_t cycle);

  // The calls that were under way when the segment was begun, or none if that is forgotten.
  [[nodiscard]] std::vector<Frame> who_drew(const vector_display::Segment& segment) const;

  void set_profiling(bool on);
  [[nodiscard]] bool profiling() const { return profiling_; }
  void reset_profile() { profiler_ = {}; }
  [[nodiscard]] Profile profile() const { return profiler_.profile(program_.symbols()); }

 private:
  class Watch;

  void note_prompt();
  bool should_stop();

  Rig rig_;
  std::vector<Symbol> extra_symbols_;
  Program program_;
  Timeline timeline_;
  Profiler profiler_;
  std::vector<DataAccess> accesses_;  // Those of the last instruction that breakpoints watch.
  std::optional<Stepper> stepper_;
  std::optional<Location> destination_;
  std::optional<std::uint64_t> deadline_;
  std::optional<std::uint64_t> resumed_at_;
  std::optional<std::uint64_t> profiled_at_;
  cpu6809::Registers registers_before_;
  std::optional<Cells> prompt_stack_;
  std::uint64_t prompt_cycle_ = 0;
  std::string reason_;
  std::uint64_t stops_ = 0;
  bool paused_ = false;
  bool at_breakpoint_ = false;
  bool profiling_ = false;
  bool definition_ended_ = false;
};

}  // namespace forthrex::inspect
