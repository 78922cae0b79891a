// Runs a rig under breakpoints and steps, forwards and backwards.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "emu/inspect/breakpoints.hpp"
#include "emu/inspect/forth/stacks.hpp"
#include "emu/inspect/frame_meter.hpp"
#include "emu/inspect/profiler.hpp"
#include "emu/inspect/program.hpp"
#include "emu/inspect/recollection.hpp"
#include "emu/inspect/source/source_stepper.hpp"
#include "emu/inspect/timeline.hpp"

namespace forthrex::inspect {

struct StackView {
  std::optional<Cells> cells;  // Top first. Nothing if they cannot be known.
  std::string before;          // If they are as they were before a token that is under way, that.
};

class Debugger {
 public:
  explicit Debugger(Rig rig, std::vector<Symbol> extra_symbols = {});

  Breakpoints breakpoints;

  [[nodiscard]] const Rig& rig() const { return rig_; }
  [[nodiscard]] const Machine& machine() const { return rig_.machine; }
  [[nodiscard]] const Program& program() const { return program_; }
  [[nodiscard]] Scene scene() const { return {rig_.machine, program_, 0, 0, here()}; }
  // The rig, for giving it input or changing it.
  [[nodiscard]] Rig& touch();
  [[nodiscard]] std::vector<host::Output> take_output() { return rig_.take_output(); }
  // Call after putting the rig in an earlier state. If `unrelated`, it may even have other ROMs.
  void note_jump(bool unrelated);
  // Reads the dictionary again if it has changed.
  void refresh();
  // For a cartridge that is not the Forth.
  void set_debug_info(std::vector<Symbol> symbols, SourceMap map);

  // Like Rig::run_until, but does nothing while paused, and may pause.
  Stop run_until(std::uint64_t cycle);

  [[nodiscard]] bool paused() const { return paused_; }
  [[nodiscard]] bool stepping() const {
    return !paused_ && (stepper_ || source_stepper_ || destination_ || deadline_);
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

  // --- Where it is. In debugger_views.cpp.
  // The token that is about to start, if the machine is paused at one.
  [[nodiscard]] const Spot* here() const;
  // The calls under way, innermost first. They last until the machine runs or is changed.
  [[nodiscard]] const std::vector<Frame>& calls() const { return view().past.frames; }
  [[nodiscard]] const StackView& stack() const { return view().stack; }
  // The data stack as the prompt last began to wait, before it drew the screen or ran a task.
  // Nothing if that was not seen, as when the state came from a file.
  [[nodiscard]] const std::optional<Cells>& prompt_stack() const { return prompt_stack_; }
  // "Breakpoint at draw-bat, game.fs:7"
  [[nodiscard]] std::string whereabouts() const;

  // --- The past. In debugger_past.cpp.
  // These pause at another moment, or return false if it is not remembered.
  bool step_back(Grain grain);
  bool back_to_breakpoint();
  bool go_back_to(std::uint64_t cycle);
  // If a task has failed since the last call, pauses at the token that threw.
  bool back_to_failure();
  // Pauses at the frame's start, with a profile of that frame alone.
  bool study_frame(const FrameCost& frame);

  [[nodiscard]] bool remembers(std::uint64_t cycle) const { return timeline_.reaches(cycle); }
  // The message, while the machine is paused where back_to_failure() went.
  [[nodiscard]] const std::string& failure() const { return failure_; }
  // The calls that were under way when the segment was begun, or none if that is forgotten.
  [[nodiscard]] std::vector<Frame> who_drew(const vector_display::Segment& segment);
  // The same for the last error, if it had this code.
  [[nodiscard]] std::vector<Frame> who_threw(int code);

  // --- Measuring.
  void set_profiling(bool on);
  [[nodiscard]] bool profiling() const { return profiling_; }
  void reset_profile() { profiler_ = {}; }
  [[nodiscard]] Profile profile() const { return profiler_.profile(program_.symbols()); }
  // Switching it on also measures as much of the past as is remembered.
  void set_metering(bool on);
  [[nodiscard]] const std::deque<FrameCost>& frame_costs() const { return meter_.frames(); }

 private:
  class Watch;

  struct View {
    std::uint64_t cycle = 0;
    Recollection past;
    StackView stack;
  };

  void note_prompt();
  void note_failures();
  void read_record();
  void forget_place();
  bool should_stop();
  bool stops_at_a_token();
  // Pauses at this token of the instruction that starts at that cycle.
  bool go_back_to(std::uint64_t cycle, const Spot* spot);
  [[nodiscard]] const View& view() const;

  Rig rig_;
  std::vector<Symbol> extra_symbols_;
  std::optional<SourceMap> extra_map_;
  Program program_;
  Timeline timeline_;
  Profiler profiler_;
  FrameMeter meter_;
  Trail trail_;
  std::size_t visit_ = 0;             // Which of the trail's visits the machine is at.
  std::vector<DataAccess> accesses_;  // Those of the last instruction that breakpoints watch.
  std::optional<Stepper> stepper_;
  std::optional<SourceStepper> source_stepper_;
  std::optional<Location> destination_;
  std::optional<std::uint64_t> deadline_;
  std::optional<std::uint64_t> resumed_at_;
  std::optional<std::uint64_t> profiled_at_;
  cpu6809::Registers registers_before_;
  mutable std::optional<View> view_;
  std::optional<Cells> prompt_stack_;
  std::uint64_t prompt_cycle_ = 0;
  std::uint16_t failures_ = 0;               // The live package's count of failed tasks.
  std::optional<std::uint64_t> failed_at_;   // When that last went up.
  std::optional<std::uint64_t> seen_throw_;  // The one that the user has been shown.
  std::string failure_;
  std::string reason_;
  std::uint64_t stops_ = 0;
  bool paused_ = false;
  bool at_breakpoint_ = false;
  bool profiling_ = false;
  bool metering_ = false;
  bool has_compiled_ = false;
};

}  // namespace forthrex::inspect
