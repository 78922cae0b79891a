#include "emu/cli/cycle_profile.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emu/inspect/profiler.hpp"
#include "emu/inspect/program.hpp"
#include "emu/inspect/source/toolchains.hpp"
#include "emu/trace/frame_meter.hpp"
#include "emu/trace/trace.hpp"

namespace forthrex::cli {

class CycleProfile::Counter : public Observer {
 public:
  Counter(const Machine& machine, const host::DebugInfo& symbols, std::uint64_t first_cycle)
      : program(machine, inspect::symbols_of(symbols)), machine_(&machine), first_(first_cycle) {}

  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t cycle) override {
    if (cycle < first_) return false;
    profiler.observe(*machine_, program.symbols());
    meter_.before_instruction(registers.pc, machine_->peek(registers.pc), cycle);
    return false;
  }

  bool on_access(Access access, std::uint16_t address, std::uint8_t /*value*/,
                 std::uint64_t cycle) override {
    if (cycle < first_) return false;
    if (const std::optional<std::uint64_t> cycles = meter_.on_access(access, address, cycle)) {
      ++pictures;
      work += *cycles;
      if (*cycles > worst) worst_frame = cycle / kCyclesPerFrame;
      worst = std::max(worst, *cycles);
    }
    return false;
  }

  inspect::Program program;
  inspect::Profiler profiler;
  std::uint64_t pictures = 0;
  std::uint64_t work = 0;
  std::uint64_t worst = 0;
  std::uint64_t worst_frame = 0;

 private:
  const Machine* machine_;
  std::uint64_t first_;
  host::trace::FrameMeter meter_;
};

CycleProfile::CycleProfile() = default;
CycleProfile::~CycleProfile() = default;

void CycleProfile::declare(Options& options) {
  options.push_back(flag("--profile", "Print the cycles that each routine took", wanted_));
  options.push_back(number("--profile-from", "The same, from this frame on", first_frame_, 0,
                           host::trace::kMaxFrames));
}

Observer* CycleProfile::start(const Machine& machine, const host::DebugInfo& symbols) {
  if (!wanted()) return nullptr;
  const std::uint64_t first = first_frame_ == kNotGiven ? 0 : first_frame_ * kCyclesPerFrame;
  counter_ = std::make_unique<Counter>(machine, symbols, first);
  return counter_.get();
}

void CycleProfile::follow(const Machine& machine) {
  if (counter_) counter_->program.refresh(machine);
}

void CycleProfile::print() const {
  if (!counter_) return;
  auto profile = counter_->profiler.profile(counter_->program.symbols());
  std::ranges::stable_sort(profile.rows, std::greater{}, &inspect::ProfileRow::own);
  fmt::print("{} cycles", profile.cycles);
  if (counter_->pictures > 0) {
    fmt::print(" and {} pictures. A picture took {} cycles on average, and at most {}, in frame {}",
               counter_->pictures, counter_->work / counter_->pictures, counter_->worst,
               counter_->worst_frame);
  }
  fmt::print(".\n\n{:>11} {:>6} {:>9} {:>11} {:>9}  {}\n", "own", "share", "a frame", "total",
             "calls", "routine");
  for (const inspect::ProfileRow& row : profile.rows) {
    const double share = 100.0 * static_cast<double>(row.own) /
                         static_cast<double>(std::max<std::uint64_t>(profile.cycles, 1));
    fmt::print("{:11} {:5.1f}% {:9.0f} {:11} {:9}  {}\n", row.own, share,
               profile.per_frame(row.own), row.total, row.calls, row.name);
  }
}

}  // namespace forthrex::cli
