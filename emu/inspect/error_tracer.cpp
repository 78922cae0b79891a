#include "emu/inspect/error_tracer.hpp"

#include <utility>

#include "emu/inspect/recollection.hpp"

namespace forthrex::inspect {

void ErrorTracer::follow(const Machine& machine, const host::ForthSession& session) {
  // A session that was idle may have been given more work since.
  const bool was_idle = std::exchange(idle_, session.waiting() != host::Waiting::kNothing);
  if (was_idle || machine.cycles() >= due_ || machine.controls() != controls_) {
    note_input(machine, session);
  }
}

void ErrorTracer::note_input(const Machine& machine, const host::ForthSession& session) {
  Rig rig(machine);
  rig.session = session.rehearsal();
  timeline_.add(std::move(rig));
  due_ = machine.cycles() + kFramesApart * kCyclesPerFrame;
  controls_ = machine.controls();
}

std::string ErrorTracer::backtrace(const Machine& machine, const host::ForthError& error) const {
  const std::optional<Throw> thrown = last_throw(timeline_, machine.cycles(), Program(machine));
  const std::optional<Rig> then =
      thrown && thrown->code == error.code ? timeline_.at(thrown->cycle) : std::nullopt;
  if (!then) {
    return "";
  }
  Program program(then->machine);
  program.read_record(then->machine, then->session.sources());
  return backtrace_text(
      recollect(timeline_, then->machine, program, nullptr, kCopies * kFramesApart).frames);
}

}  // namespace forthrex::inspect
