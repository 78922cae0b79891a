#include "emu/trace/frame_meter.hpp"

#include <utility>

#include "emu/trace/trace.hpp"

namespace forthrex::host::trace {
namespace {

constexpr std::uint8_t kSync = 0x13;
constexpr std::uint8_t kCwai = 0x3C;
constexpr std::uint16_t kTimer2High = 0x9;
constexpr std::uint16_t kInterruptFlags = 0xD;
// A program that has waited for the timer restarts it within so many cycles.
constexpr std::uint64_t kLongestRestart = 200;

}  // namespace

void FrameMeter::wait(std::uint64_t cycle) {
  if (!waiting_ || waiting_->pc != pc_ || waiting_->ended) waiting_ = Waiting{pc_, cycle};
}

void FrameMeter::before_instruction(std::uint16_t pc, std::uint8_t opcode, std::uint64_t cycle) {
  pc_ = pc;
  if (opcode == kSync || opcode == kCwai) wait(cycle);
}

std::optional<std::uint64_t> FrameMeter::on_access(Access access, std::uint16_t address,
                                                   std::uint64_t cycle) {
  if ((address & 0xF800) != 0xD000) return std::nullopt;
  const std::uint16_t via_register = address & 0xF;
  if (access == Access::Read && via_register == kInterruptFlags) wait(cycle);
  if (access != Access::Write) return std::nullopt;
  if (waiting_ && !waiting_->ended) waiting_->ended = cycle;
  if (via_register != kTimer2High) return std::nullopt;
  const auto previous = std::exchange(last_restart_, cycle);
  if (previous && cycle - *previous < kShortestPicture) return std::nullopt;
  const std::uint64_t work = work_so_far(cycle);
  started_ = cycle;
  waiting_.reset();
  return std::exchange(seen_, true) ? std::optional(work) : std::nullopt;
}

std::uint64_t FrameMeter::work_so_far(std::uint64_t now) const {
  const bool waits = waiting_ && now - waiting_->ended.value_or(now) < kLongestRestart;
  return (waits ? waiting_->since : now) - started_;
}

}  // namespace forthrex::host::trace
