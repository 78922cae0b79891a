#include "emu/trace/budget.hpp"

#include <fmt/core.h>

namespace forthrex::host::trace {

bool BudgetKeeper::before_instruction(const cpu6809::Registers& registers, std::uint64_t cycle) {
  meter_.before_instruction(registers.pc, machine_->peek(registers.pc), cycle);
  return false;
}

bool BudgetKeeper::on_access(Access access, std::uint16_t address, std::uint8_t /*value*/,
                             std::uint64_t cycle) {
  const std::optional<std::uint64_t> work = meter_.on_access(access, address, cycle);
  if (!first_over_ && work > budget_) first_over_ = work;
  return false;
}

std::optional<std::string> BudgetKeeper::breach(bool last) const {
  constexpr std::uint64_t kPatience = 10 * kCyclesPerFrame;
  if (first_over_) {
    return fmt::format("a frame took {} cycles, and the budget is {}", *first_over_, budget_);
  }
  const std::uint64_t work = meter_.work_so_far(machine_->cycles());
  const bool seen = meter_.has_seen_a_picture();
  if (work <= budget_ + (last && seen ? 0 : kPatience)) return std::nullopt;
  return seen ? fmt::format("a frame has taken {} cycles so far, and the budget is {}", work,
                            budget_)
              : fmt::format(
                    "the program has begun no picture in {} cycles, so the budget of {} "
                    "cannot be kept",
                    work, budget_);
}

}  // namespace forthrex::host::trace
