#include "emu/trace/watch.hpp"

#include <algorithm>
#include <utility>

namespace forthrex::host::trace {

Watch::Watch(const Machine& machine, Check condition, Spot spot)
    : machine_(&machine), spot_(std::move(spot)), start_(machine.cycles()) {
  condition.address = spot_.address;
  if (condition.subject != Check::Subject::kPc) memory_.emplace(condition);
}

bool Watch::holds(std::uint16_t pc, std::uint64_t cycle) const {
  if (memory_) return memory_->holds(*machine_);
  return pc == spot_.address && cycle > start_ && (!spot_.is_mapped || spot_.is_mapped(*machine_));
}

bool Watch::met() const { return stopped_ || (memory_ && memory_->holds(*machine_)); }

bool Watch::before_instruction(const cpu6809::Registers& registers, std::uint64_t cycle) {
  stopped_ = holds(registers.pc, cycle);
  return stopped_ || (also != nullptr && also->before_instruction(registers, cycle));
}

bool Watch::on_access(Access access, std::uint16_t address, std::uint8_t value,
                      std::uint64_t cycle) {
  return also != nullptr && also->on_access(access, address, value, cycle);
}

bool PictureCounter::look(const Machine& machine) {
  const std::int64_t newest = machine.screen().refreshes()[1];
  const bool begun = std::exchange(last_, newest) < newest;
  if (begun) ++count_;
  return begun;
}

// The looks fall on a fixed grid, so that where a run was cut makes no difference.
std::uint64_t PictureCounter::next_look(const Machine& machine, bool on_time) const {
  constexpr std::uint64_t kRarely = kShortestPicture / kLatest / 2 * kLatest;
  const std::uint64_t now = machine.cycles();
  const bool too_soon = last_ >= 0 && now + kRarely < last_ + kShortestPicture;
  const std::uint64_t step = on_time && !too_soon ? kLatest : kRarely;
  return (now / step + 1) * step;
}

}  // namespace forthrex::host::trace
