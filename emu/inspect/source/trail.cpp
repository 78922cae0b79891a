#include "emu/inspect/source/trail.hpp"

#include <algorithm>
#include <utility>

#include "emu/inspect/instruction.hpp"

namespace forthrex::inspect {
namespace {

constexpr std::uint64_t kLongestInstruction = 32;
constexpr std::uint16_t kFetchCell = 0xAEA1;  // LDX ,Y++, the first half of NEXT.

}  // namespace

void Trail::enter(std::span<const Spot> spots, bool threaded, const Spot* branch) {
  if (branch != nullptr && !spots.empty() && branch->definition() == spots.back().definition()) {
    // Tokens without code that come before the label are not on a branch's way.
    const auto label =
        std::find_if(spots.rbegin(), spots.rend(), [](const Spot& spot) { return spot.label; });
    spots = label == spots.rend()
                ? spots
                : spots.last(static_cast<std::size_t>(label - spots.rbegin()) + 1);
  } else {
    branch = nullptr;
  }
  for (const Spot& spot : spots) {
    if (spot.stop && spot.threaded == threaded) {
      const bool lands =
          branch != nullptr && visits_.empty() &&
          (branch->site().line != spot.site().line || branch->start.address >= spot.start.address);
      visits_.push_back({&spot, spot.starts_line || lands});
    }
  }
}

std::span<const Visit> Trail::follow(const Machine& machine, const SourceMap& map) {
  if (is_at(machine.cycles())) {
    return visits_;
  }
  const cpu6809::Registers& registers = machine.registers();
  const bool follows = cycle_ && machine.cycles() - *cycle_ <= kLongestInstruction;
  const std::uint16_t from = std::exchange(pc_, registers.pc);
  cycle_ = machine.cycles();
  visits_.clear();
  const auto cell = static_cast<std::uint16_t>(registers.y - kCellSize);
  if (follows && map.has_lists() && map.has_start(cell) &&
      flow_at(machine, {from}) == Flow::kComputedJump &&
      cell_at(machine, Location{from} + -2) == kFetchCell) {
    const std::span<const Spot> spots = map.starting_at({cell});
    const Spot* last = std::exchange(last_cell_, spots.empty() ? nullptr : &spots.back());
    enter(spots, true, last != nullptr && last->end != cell ? last : nullptr);
  } else if (map.has_start(pc_)) {
    const Flow flow = follows ? flow_at(machine, {from}) : Flow::kOnward;
    const Spot* branch = flow == Flow::kBranch || flow == Flow::kJump
                             ? map.covering(locate(machine, from))
                             : nullptr;
    enter(map.starting_at(locate(machine, pc_)), false,
          branch != nullptr && branch->end != pc_ ? branch : nullptr);
  }
  return visits_;
}

}  // namespace forthrex::inspect
