// The hooks of the debug run path.
#pragma once

#include <cstdint>

#include "cpu6809/registers.hpp"

namespace forthrex {

enum class Access : std::uint8_t {
  Fetch,  // An opcode or its operand.
  Read,
  Write,
  Dummy,  // A read whose value the processor ignores.
};

// Sees every instruction and bus cycle of a run. While a hook runs, the machine's const members
// may be used; at before_instruction they are all up to date.
class Observer {
 public:
  Observer() = default;
  Observer(const Observer&) = default;
  Observer(Observer&&) = default;
  Observer& operator=(const Observer&) = default;
  Observer& operator=(Observer&&) = default;
  virtual ~Observer() = default;

  // Return true to stop with the instruction not yet run. The next run asks about the same
  // instruction again, so leave a breakpoint with Machine::step(). A log of PC against `cycle`
  // tells which code drew a segment, since segments carry their time.
  virtual bool before_instruction(const cpu6809::Registers& /*registers*/,
                                  std::uint64_t /*cycle*/) {
    return false;
  }

  // Called after the access. Return true to stop when the instruction ends.
  virtual bool on_access(Access /*access*/, std::uint16_t /*address*/, std::uint8_t /*value*/,
                         std::uint64_t /*cycle*/) {
    return false;
  }
};

}  // namespace forthrex
