#include "emu/inspect/source/source_stepper.hpp"

namespace forthrex::inspect {

CallDepth CallDepth::of(const Spot& spot, const Machine& machine) {
  CallDepth depth{spot.definition(), std::nullopt, machine.registers().s, spot.sites.size() - 1};
  if (spot.cells && spot.cells->return_depth) {
    depth.base = depth.stack + *spot.cells->return_depth;
  }
  return depth;
}

bool SourceStepper::ends_at(const Visit& visit, const Machine& machine) const {
  if (!visit.spot->site().readable() || !from) {
    return visit.spot->site().readable();
  }
  const CallDepth now = CallDepth::of(*visit.spot, machine);
  const bool known = now.base && from->base;
  const bool same_call = now.definition == from->definition && (!known || now.base == from->base);
  const bool outside = same_call ? now.inlined < from->inlined
                       : known   ? now.base > from->base
                                 : now.stack > from->stack;
  const bool boundary = grain == Grain::Token || visit.new_line;
  switch (step) {
    case Step::Into: return outside || boundary;
    case Step::Over: return outside || (boundary && same_call && now.inlined == from->inlined);
    default: return outside;
  }
}

}  // namespace forthrex::inspect
