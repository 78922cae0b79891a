#include "emu/inspect/profiler.hpp"

#include <algorithm>
#include <cstdlib>
#include <functional>

namespace forthrex::inspect {
namespace {

// S moves further than this in one instruction only when it changes to another stack.
constexpr int kLargestPush = 128;
constexpr std::size_t kDeepestCall = 4096;

}  // namespace

double Profile::per_frame(std::uint64_t count) const {
  return cycles == 0 || one_frame
             ? static_cast<double>(count)
             : static_cast<double>(count * kCyclesPerFrame) / static_cast<double>(cycles);
}

void Profiler::leave() {
  Tally& tally = tallies_[calls_.back().tally];
  if (--tally.active == 0) {
    tally.total += cycles_ - tally.entered;
  }
  calls_.pop_back();
}

void Profiler::break_off() {
  while (!calls_.empty()) {
    leave();
  }
  last_flow_ = Flow::kOnward;
}

void Profiler::enter(Location routine, bool at_start, std::uint16_t stack) {
  const auto [place, added] = index_.try_emplace(routine, tallies_.size());
  if (added) {
    tallies_.push_back({.start = routine});
  }
  // A jump or a branch is a tail call, whose cycles still count for the caller, unless it goes
  // back to a routine that is under way. A computed jump is a dispatch, which replaces the routine.
  if (last_flow_ != Flow::kCall) {
    for (std::size_t depth = calls_.size(); depth > 0 && calls_[depth - 1].stack == stack;
         --depth) {
      if (calls_[depth - 1].tally == place->second) {
        while (calls_.size() > depth) {
          leave();
        }
        return;
      }
    }
    if (last_flow_ == Flow::kComputedJump && !calls_.empty() && calls_.back().stack == stack) {
      leave();
    }
  }
  if (calls_.size() == kDeepestCall) {
    break_off();
  }
  Tally& tally = tallies_[place->second];
  tally.calls += at_start ? 1 : 0;
  if (tally.active++ == 0) {
    tally.entered = cycles_;
  }
  calls_.push_back({place->second, stack});
}

void Profiler::observe(const Machine& machine, const Symbols& symbols) {
  const cpu6809::Registers& registers = machine.registers();
  if (!calls_.empty()) {
    tallies_[calls_.back().tally].own += machine.cycles() - last_cycle_;
    cycles_ += machine.cycles() - last_cycle_;
  }
  if (std::abs(registers.s - last_stack_) > kLargestPush) {
    break_off();
  }
  while (!calls_.empty() && calls_.back().stack < registers.s) {
    leave();
  }

  // Code without a name is known by the address at which it was entered.
  const Location here = locate(machine, registers.pc);
  const Symbol* symbol = symbols.containing(here);
  const Location routine = symbol != nullptr ? symbol->start : here;
  if (calls_.empty() || last_flow_ == Flow::kCall ||
      (symbol != nullptr && tallies_[calls_.back().tally].start != routine)) {
    enter(routine, routine.address == here.address, registers.s);
  }
  last_cycle_ = machine.cycles();
  last_stack_ = registers.s;
  last_flow_ = flow_at(machine, {registers.pc});
}

Profile Profiler::profile(const Symbols& symbols) const {
  Profile result{.cycles = cycles_, .rows = {}, .one_frame = one_frame};
  for (const Tally& tally : tallies_) {
    const std::uint64_t under_way = tally.active > 0 ? cycles_ - tally.entered : 0;
    // Glue is on the way to many words, so its total would say nothing.
    const Symbol* symbol = symbols.containing(tally.start);
    const bool glue = symbol != nullptr && symbol->role == Role::Glue;
    result.rows.push_back({symbols.describe(tally.start), tally.start, tally.own,
                           glue ? tally.own : tally.total + under_way, tally.calls});
  }
  std::ranges::stable_sort(result.rows, std::greater{}, &ProfileRow::total);
  return result;
}

}  // namespace forthrex::inspect
