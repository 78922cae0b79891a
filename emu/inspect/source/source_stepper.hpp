// Decides where a step through Forth source ends.
#pragma once

#include <cstddef>
#include <optional>

#include "emu/inspect/source/trail.hpp"
#include "emu/inspect/stepper.hpp"

namespace forthrex::inspect {

// How deep in the calls a token is.
struct CallDepth {
  record::NameToken definition = 0;
  std::optional<int> base;  // Where the definition's return address is, if that is known.
  int stack = 0;            // S
  std::size_t inlined = 0;

  // Of a spot that is about to run.
  [[nodiscard]] static CallDepth of(const Spot& spot, const Machine& machine);
};

struct SourceStepper {
  Step step = Step::Into;
  Grain grain = Grain::Token;
  std::optional<CallDepth> from;  // Nothing if no word of the source was under way.

  [[nodiscard]] bool ends_at(const Visit& visit, const Machine& machine) const;
};

}  // namespace forthrex::inspect
