// Decides where a step ends.
#pragma once

#include <cstdint>
#include <optional>

#include "emu/inspect/instruction.hpp"
#include "emu/inspect/symbols.hpp"

namespace forthrex::inspect {

enum class Step : std::uint8_t { Into, Over, Out };

// A step by word ends where the stacks are as the source describes them: on entering a word, on
// coming back to one, and at the top of a loop. Inlined words have no such places. Steps by
// token and by line need a source.
enum class Grain : std::uint8_t { Instruction, Word, Token, Line };

// What must be remembered of an instruction to judge the next.
struct Footprint {
  Location location;
  Flow flow = Flow::kOnward;
  std::uint16_t stack = 0;

  Footprint() = default;
  explicit Footprint(const Machine& machine);
};

// Whether a step of this grain can end at `now`, having come from `last`.
[[nodiscard]] bool is_boundary(Grain grain, const Footprint& last, const Footprint& now,
                               const Symbols& symbols);

class Stepper {
 public:
  Stepper(const Machine& machine, Step step, Grain grain);

  [[nodiscard]] Grain grain() const { return grain_; }
  // Call before each instruction after the first.
  [[nodiscard]] bool arrived(const Machine& machine, const Symbols& symbols);

 private:
  [[nodiscard]] bool passed_over(const Footprint& last, const Symbols& symbols);

  Step step_;
  Grain grain_;
  Footprint now_;
  std::uint16_t highest_stack_;
  std::optional<int> return_stack_;  // S will be this high when the call being passed over ends.
};

}  // namespace forthrex::inspect
