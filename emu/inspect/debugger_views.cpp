// The members of Debugger that say where the machine is.
#include <fmt/core.h>

#include "emu/inspect/debugger.hpp"

namespace forthrex::inspect {

const Spot* Debugger::here() const {
  return paused_ && trail_.is_at(rig_.machine.cycles()) && visit_ < trail_.visits().size()
             ? trail_.visits()[visit_].spot
             : nullptr;
}

const Debugger::View& Debugger::view() const {
  const Machine& machine = rig_.machine;
  if (view_ && view_->cycle == machine.cycles()) {
    return *view_;
  }
  View& view = view_.emplace(View{});
  view.cycle = machine.cycles();
  view.past = paused_ ? recollect(timeline_, machine, program_, here())
                      : Recollection{backtrace(machine, program_), std::nullopt, nullptr};
  const Recollection& past = view.past;
  const Frame* user = first_of_user(past.frames);
  const Symbol* symbol = program_.symbols().containing(locate(machine, machine.registers().pc));
  const bool at_entry =
      symbol != nullptr && symbol->token != 0 && symbol->start.address == machine.registers().pc;
  if (past.token == nullptr && (user == nullptr || user->system) && rig_.at_prompt()) {
    view.stack.cells = prompt_stack_;
  } else if (past.token == nullptr || past.token == here() || at_entry) {
    view.stack.cells = data_stack(machine, program_, here());
  } else if (const auto then = past.token_cycle ? timeline_.at(*past.token_cycle) : std::nullopt) {
    // In the middle of a token the cells may be anywhere.
    view.stack = {data_stack(then->machine, program_, past.token), past.token->site().token()};
  }
  return view;
}

std::string Debugger::whereabouts() const {
  const Frame* frame = first_with_source(calls());
  const std::uint16_t entry = program_.entry_point(rig_.machine.registers());
  const std::string place = program_.symbols().describe(locate(rig_.machine, entry));
  if (frame == nullptr || !frame->site->readable()) {
    return fmt::format("{} at {}", reason_, place);
  }
  if (frame->site->column == 0) {
    return fmt::format("{} at {}, {}", reason_, place, frame->site->brief());
  }
  return fmt::format("{} {} {} in {}, {}", reason_, here() != nullptr ? "at" : "during",
                     frame->site->token(), frame->routine, frame->site->brief());
}

}  // namespace forthrex::inspect
