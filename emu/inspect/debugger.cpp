#include "emu/inspect/debugger.hpp"

#include <algorithm>
#include <utility>

#include "emu/inspect/search_back.hpp"

namespace forthrex::inspect {

class Debugger::Watch : public Observer {
 public:
  explicit Watch(Debugger& debugger) : debugger_(debugger) {
    if (const ForthView* forth = debugger.program_.forth()) {
      state_ = forth->value_of("state");
    }
  }

  bool before_instruction(const cpu6809::Registers& /*registers*/,
                          std::uint64_t /*cycle*/) override {
    return debugger_.should_stop();
  }

  bool on_access(Access access, std::uint16_t address, std::uint8_t value,
                 std::uint64_t /*cycle*/) override {
    debugger_.breakpoints.note(access, address, value, debugger_.accesses_);
    if (access == Access::Write && address == state_) {
      debugger_.definition_ended_ = true;
    }
    return false;
  }

 private:
  Debugger& debugger_;
  std::optional<std::uint16_t> state_;
};

Debugger::Debugger(Rig rig, std::vector<Symbol> extra_symbols)
    : rig_(std::move(rig)),
      extra_symbols_(std::move(extra_symbols)),
      program_(rig_.machine, extra_symbols_) {
  note_prompt();
}

Rig& Debugger::touch() {
  timeline_.note_input();
  return rig_;
}

void Debugger::refresh() {
  if (program_.refresh(rig_.machine)) {
    breakpoints.resolve(program_);
  }
}

void Debugger::note_jump(bool unrelated) {
  timeline_.forget_from(unrelated ? 0 : rig_.machine.cycles());
  if (unrelated || rig_.prompt_cycle != prompt_cycle_ || prompt_cycle_ > rig_.machine.cycles()) {
    prompt_stack_.reset();
  }
  if (unrelated) {
    program_ = Program(rig_.machine, extra_symbols_);
    breakpoints.resolve(program_);
  }
  note_prompt();
  refresh();
  profiler_.break_off();
  accesses_.clear();
  stepper_.reset();
  deadline_.reset();
}

void Debugger::note_prompt() {
  if (rig_.at_prompt() && rig_.prompt_cycle == rig_.machine.cycles() &&
      program_.forth() != nullptr) {
    prompt_cycle_ = rig_.prompt_cycle;
    prompt_stack_ = data_stack(rig_.machine, *program_.forth(), rig_.machine.registers());
  }
}

bool Debugger::should_stop() {
  const Machine& machine = rig_.machine;
  // A word may run in the very frame that defines it, and its breakpoint must be there by then.
  if (std::exchange(definition_ended_, false)) {
    refresh();
  }
  if (profiling_ && std::exchange(profiled_at_, machine.cycles()) != machine.cycles()) {
    profiler_.observe(machine, program_.symbols());
  }
  if (machine.cycles() == resumed_at_) {
    return false;
  }
  if (auto reason = breakpoints.check(scene(), accesses_)) {
    pause(std::move(*reason));
    at_breakpoint_ = true;
  } else if ((stepper_ && stepper_->arrived(machine, program_.symbols())) ||
             (destination_ && destination_->address == machine.registers().pc &&
              is_mapped(machine, *destination_))) {
    pause("Stopped");
  }
  return paused_;
}

Stop Debugger::run_until(std::uint64_t cycle) {
  if (paused_) {
    return Stop::Observer;
  }
  timeline_.follow(rig_);
  std::optional<Watch> watch;
  if (profiling_ || stepper_ || destination_ || breakpoints.any_enabled()) {
    refresh();
    watch.emplace(*this);
  }
  const Stop stop =
      rig_.run_until(std::min(cycle, deadline_.value_or(cycle)), watch ? &*watch : nullptr);
  note_prompt();
  if (stop == Stop::LockedUp || (stepping() && rig_.machine.locked_up())) {
    pause("Locked up");
  } else if (deadline_ && rig_.machine.cycles() >= *deadline_) {
    pause();
  }
  return stop;
}

void Debugger::pause(std::string reason) {
  paused_ = true;
  reason_ = std::move(reason);
  at_breakpoint_ = false;
  ++stops_;
  refresh();
}

void Debugger::resume() {
  paused_ = false;
  stepper_.reset();
  destination_.reset();
  deadline_.reset();
  accesses_.clear();
  resumed_at_ = rig_.machine.cycles();
  registers_before_ = rig_.machine.registers();
}

void Debugger::step(Step step, Grain grain) {
  resume();
  stepper_.emplace(rig_.machine, step, grain);
}

void Debugger::run_to(Location location) {
  resume();
  destination_ = location;
}

void Debugger::advance_frame() {
  resume();
  deadline_ = (rig_.machine.frames() + 1) * kCyclesPerFrame;
}

bool Debugger::go_back_to(std::uint64_t cycle) {
  std::optional<Rig> earlier = cycle <= rig_.machine.cycles() ? timeline_.at(cycle) : std::nullopt;
  if (!earlier) {
    return false;
  }
  registers_before_ = rig_.machine.registers();
  rig_ = std::move(*earlier);
  note_jump(false);
  pause("Back");
  return true;
}

bool Debugger::step_back(Grain grain) {
  const auto cycle = last_boundary(timeline_, rig_.machine.cycles(), grain, program_);
  return cycle && go_back_to(*cycle);
}

bool Debugger::back_to_breakpoint() {
  const auto hit = last_hit(timeline_, rig_.machine.cycles(), breakpoints, program_);
  if (!hit || !go_back_to(hit->cycle)) {
    return false;
  }
  reason_ = hit->reason;
  return true;
}

std::vector<Frame> Debugger::who_drew(const vector_display::Segment& segment) const {
  const std::optional<Rig> then = timeline_.at(static_cast<std::uint64_t>(segment.start));
  return then ? backtrace(then->machine, program_) : std::vector<Frame>{};
}

void Debugger::set_profiling(bool on) {
  if (std::exchange(profiling_, on) != on) {
    profiler_.break_off();
  }
}

}  // namespace forthrex::inspect
