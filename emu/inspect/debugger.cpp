// The members of Debugger that run the machine forwards.
#include "emu/inspect/debugger.hpp"

#include <algorithm>
#include <utility>

namespace forthrex::inspect {

class Debugger::Watch : public Observer {
 public:
  explicit Watch(Debugger& debugger) : debugger_(debugger) {
    if (const ForthView* forth = debugger.program_.forth()) {
      state_ = forth->value_of("state");
      user_start_ = forth->value_of("user-start").value_or(0);
      user_end_ = forth->value_of("resident-start").value_or(0);
    }
  }

  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t /*cycle*/) override {
    // A word may run in the very frame that defines it, and its breakpoint must be there by then.
    if (registers.pc >= user_start_ && registers.pc < user_end_ &&
        std::exchange(debugger_.has_compiled_, false)) {
      debugger_.refresh();
      debugger_.read_record();
    }
    return debugger_.should_stop();
  }

  bool on_access(Access access, std::uint16_t address, std::uint8_t value,
                 std::uint64_t cycle) override {
    debugger_.breakpoints.note(access, address, value, debugger_.accesses_);
    if (access == Access::Write && address == state_) {
      debugger_.has_compiled_ = true;
    }
    return debugger_.metering_ && debugger_.meter_.on_access(access, address, value, cycle);
  }

 private:
  Debugger& debugger_;
  std::optional<std::uint16_t> state_;
  std::uint16_t user_start_ = 0;
  std::uint16_t user_end_ = 0;
};

Debugger::Debugger(Rig rig, std::vector<Symbol> extra_symbols)
    : rig_(std::move(rig)),
      extra_symbols_(std::move(extra_symbols)),
      program_(rig_.machine, extra_symbols_) {
  note_jump(false);
}

Rig& Debugger::touch() {
  timeline_.note_input();
  view_.reset();
  return rig_;
}

void Debugger::forget_place() {
  trail_ = {};
  visit_ = 0;
  view_.reset();
}

void Debugger::read_record() {
  if (program_.read_record(rig_.machine, rig_.session.sources())) {
    breakpoints.resolve(program_);
    forget_place();
  }
}

void Debugger::refresh() {
  if (program_.refresh(rig_.machine)) {
    breakpoints.resolve(program_);
    has_compiled_ = true;
  }
  // At other times the compiler may be half-way through its record.
  if (paused_ || rig_.at_prompt()) {
    read_record();
  }
}

void Debugger::set_debug_info(std::vector<Symbol> symbols, SourceMap map) {
  extra_symbols_ = std::move(symbols);
  extra_map_ = std::move(map);
  program_ = Program(rig_.machine, extra_symbols_, extra_map_);
  breakpoints.resolve(program_);
  forget_place();
}

void Debugger::note_jump(bool unrelated) {
  timeline_.note_input();
  if (unrelated || rig_.prompt_cycle != prompt_cycle_ || prompt_cycle_ > rig_.machine.cycles()) {
    prompt_stack_.reset();
  }
  if (unrelated) {
    timeline_.clear();
    program_ = Program(rig_.machine, extra_symbols_, extra_map_);
    breakpoints.resolve(program_);
    meter_ = {};
    seen_throw_.reset();
    has_compiled_ = true;
  }
  note_prompt();
  note_failures();
  refresh();
  forget_place();
  profiler_.break_off();
  meter_.break_off();
  accesses_.clear();
  stepper_.reset();
  source_stepper_.reset();
  deadline_.reset();
  failed_at_.reset();
  failure_.clear();
}

void Debugger::note_prompt() {
  const ForthView* forth = program_.forth();
  // A task looks at the serial line too, and its stack is not the prompt's.
  if (rig_.at_prompt() && rig_.prompt_cycle == rig_.machine.cycles() && forth != nullptr) {
    prompt_cycle_ = rig_.prompt_cycle;
    if (forth->fetch(rig_.machine, "parked-rp").value_or(0) == 0) {
      prompt_stack_ = data_stack(rig_.machine, program_);
    }
  }
}

void Debugger::note_failures() {
  const ForthView* forth = program_.forth();
  const std::uint16_t count =
      forth != nullptr ? forth->fetch(rig_.machine, "failed-tasks").value_or(0) : 0;
  if (std::exchange(failures_, count) < count) {
    failed_at_ = rig_.machine.cycles();
  }
}

bool Debugger::stops_at_a_token() {
  for (const auto visits = trail_.visits(); visit_ < visits.size(); ++visit_) {
    const Visit& visit = visits[visit_];
    if (breakpoints.check_token({rig_.machine, program_}, visit)) {
      pause("Breakpoint");
      at_breakpoint_ = true;
    } else if (source_stepper_ && source_stepper_->ends_at(visit, rig_.machine)) {
      pause("Stopped");
    }
    if (paused_) {
      return true;
    }
  }
  return false;
}

bool Debugger::should_stop() {
  const Machine& machine = rig_.machine;
  if (profiling_ && std::exchange(profiled_at_, machine.cycles()) != machine.cycles()) {
    profiler_.observe(machine, program_.symbols());
  }
  const auto visits = trail_.follow(machine, program_.source_map());
  if (machine.cycles() == resumed_at_) {
    return stops_at_a_token();
  }
  visit_ = 0;
  const Spot* first = visits.empty() ? nullptr : visits.front().spot;
  if (auto reason = breakpoints.check({machine, program_, 0, 0, first}, accesses_)) {
    pause(std::move(*reason));
    at_breakpoint_ = true;
  } else if ((stepper_ && stepper_->arrived(machine, program_.symbols()) &&
              (stepper_->grain() != Grain::Line || (first != nullptr && visits[0].new_line))) ||
             (destination_ && destination_->address == machine.registers().pc &&
              is_mapped(machine, *destination_))) {
    pause("Stopped");
  }
  return paused_ || stops_at_a_token();
}

Stop Debugger::run_until(std::uint64_t cycle) {
  if (paused_) {
    return Stop::Observer;
  }
  timeline_.follow(rig_);
  std::optional<Watch> watch;
  Observer* observer = metering_ ? &meter_ : nullptr;
  if (profiling_ || stepper_ || source_stepper_ || destination_ || breakpoints.any_enabled()) {
    refresh();
    observer = &watch.emplace(*this);
  }
  const bool was_busy = !rig_.at_prompt();
  const Stop stop = rig_.run_until(std::min(cycle, deadline_.value_or(cycle)), observer);
  note_prompt();
  note_failures();
  if (metering_) {
    meter_.pass_time(rig_.machine.cycles());
  }
  if (stop == Stop::LockedUp || (stepping() && rig_.machine.locked_up())) {
    pause("Locked up");
  } else if (deadline_ && rig_.machine.cycles() >= *deadline_) {
    pause();
  } else if (was_busy && rig_.at_prompt()) {
    source_stepper_.reset();  // The line that was being stepped through is over.
  }
  return stop;
}

void Debugger::pause(std::string reason) {
  paused_ = true;
  reason_ = std::move(reason);
  at_breakpoint_ = false;
  ++stops_;
  refresh();
  view_.reset();
  if (!trail_.is_at(rig_.machine.cycles())) {
    trail_.follow(rig_.machine, program_.source_map());
    visit_ = 0;
  }
}

void Debugger::resume() {
  visit_ += std::exchange(paused_, false) ? 1 : 0;
  stepper_.reset();
  source_stepper_.reset();
  destination_.reset();
  deadline_.reset();
  accesses_.clear();
  failure_.clear();
  view_.reset();
  resumed_at_ = rig_.machine.cycles();
  registers_before_ = rig_.machine.registers();
}

void Debugger::step(Step step, Grain grain) {
  const auto spots = program_.source_map().spots();
  if (grain < Grain::Token || spots.empty() || !spots.front().cells) {
    resume();
    stepper_.emplace(rig_.machine, step,
                     grain < Grain::Token ? grain
                     : spots.empty()      ? Grain::Word
                                          : Grain::Line);
    return;
  }
  std::optional<CallDepth> from;
  if (const Spot* spot = here()) {
    from = CallDepth::of(*spot, rig_.machine);
  } else if (const Frame* frame = first_with_source(calls());
             frame != nullptr && frame->base != 0) {
    if (const Spot* under_way = program_.source_map().covering(frame->location)) {
      from = CallDepth::of(*under_way, rig_.machine);
      from->base = frame->base;
    }
  }
  resume();
  source_stepper_ = {step, grain, from};
}

void Debugger::run_to(Location location) {
  resume();
  destination_ = location;
}

void Debugger::advance_frame() {
  resume();
  deadline_ = (rig_.machine.frames() + 1) * kCyclesPerFrame;
}

void Debugger::set_profiling(bool on) {
  if (std::exchange(profiling_, on) != on) {
    profiler_.break_off();
    if (on && profiler_.one_frame) {
      profiler_ = {};
    }
  }
}

}  // namespace forthrex::inspect
