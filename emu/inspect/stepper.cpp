#include "emu/inspect/stepper.hpp"

#include <algorithm>
#include <utility>

namespace forthrex::inspect {
namespace {

bool is_glue(const Symbol* symbol) { return symbol != nullptr && symbol->role == Role::Glue; }

}  // namespace

Footprint::Footprint(const Machine& machine)
    : location(locate(machine, machine.registers().pc)),
      flow(flow_at(machine, {location.address})),
      stack(machine.registers().s) {}

bool is_boundary(Grain grain, const Footprint& last, const Footprint& now, const Symbols& symbols) {
  if (grain != Grain::Word) {
    return true;
  }
  const Symbol* symbol = symbols.containing(now.location);
  if (symbol == nullptr || is_glue(symbol)) {
    return false;
  }
  if (symbol->role == Role::Primitive) {
    return last.flow == Flow::kComputedJump;
  }
  // The JMP DOCOL of a direct-threaded word is part of entering it.
  if (symbol->role == Role::List && now.flow == Flow::kJump &&
      now.location.address - symbol->start.address == 3) {
    return false;
  }
  if (symbol->role != Role::Definition && symbol->role != Role::List) {
    // Machine code is one step, however many routines of its own it calls.
    const Symbol* from = symbols.containing(last.location);
    return symbol->start.address == now.location.address && last.flow != Flow::kOnward &&
           last.flow != Flow::kBranch &&
           (from == nullptr || from->role != Role::MachineCode ||
            (last.flow == Flow::kComputedJump && from != symbol));
  }
  return symbol != symbols.containing(last.location) || last.flow == Flow::kCall ||
         last.flow == Flow::kReturn || now.location.address <= last.location.address;
}

Stepper::Stepper(const Machine& machine, Step step, Grain grain)
    : step_(step), grain_(grain), now_(machine), highest_stack_(now_.stack) {}

bool Stepper::passed_over(const Footprint& last, const Symbols& symbols) {
  const Symbol* symbol = symbols.containing(now_.location);
  if (!return_stack_ && last.flow == Flow::kCall) {
    return_stack_ = last.stack;
  }
  if (!return_stack_ && grain_ == Grain::Word && last.flow == Flow::kJump &&
      symbol != symbols.containing(last.location) && !is_glue(symbol)) {
    return_stack_ = last.stack + 2;
  }
  if (!return_stack_ && grain_ == Grain::Word && is_glue(symbol) &&
      symbol->name.ends_with("-docol")) {
    return_stack_ = now_.stack;
  }
  // Glue takes the return address off the stack, to read what follows the call.
  return !return_stack_ || (now_.stack >= *return_stack_ && !is_glue(symbol));
}

bool Stepper::arrived(const Machine& machine, const Symbols& symbols) {
  const Footprint last = std::exchange(now_, Footprint(machine));
  if (step_ == Step::Out) {
    // A list returns by running the primitive EXIT, which pops IP and then jumps.
    const Symbol* from = symbols.containing(last.location);
    const bool in_exit = from != nullptr && from->role == Role::Primitive &&
                         (from->name == "exit" || from->name == "unnest" || from->name == "?exit");
    const bool returned = last.flow == (in_exit ? Flow::kComputedJump : Flow::kReturn);
    if (!returned || now_.stack <= highest_stack_) {
      highest_stack_ = in_exit ? highest_stack_ : std::max(highest_stack_, now_.stack);
      return false;
    }
    step_ = Step::Over;
    return_stack_ = 0;
  }
  return (step_ == Step::Into || passed_over(last, symbols)) &&
         is_boundary(grain_, last, now_, symbols);
}

}  // namespace forthrex::inspect
