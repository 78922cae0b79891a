// Holds each picture to a number of cycles.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "emu/machine/machine.hpp"
#include "emu/trace/frame_meter.hpp"

namespace forthrex::host::trace {

// The picture that is under way when it is made does not count.
class BudgetKeeper : public Observer {
 public:
  BudgetKeeper(const Machine& machine, std::uint64_t cycles)
      : machine_(&machine), budget_(cycles), meter_(machine.cycles()) {}

  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t cycle) override;
  bool on_access(Access access, std::uint16_t address, std::uint8_t value,
                 std::uint64_t cycle) override;

  // What has gone over the budget, if anything has. A picture that is still being drawn is given
  // time to end, so that its whole cost can be told, unless this is the `last` time of asking.
  [[nodiscard]] std::optional<std::string> breach(bool last) const;

 private:
  const Machine* machine_;
  std::uint64_t budget_;
  FrameMeter meter_;
  std::optional<std::uint64_t> first_over_;
};

}  // namespace forthrex::host::trace
