#include "emu/inspect/search_back.hpp"

#include <utility>

#include "emu/inspect/program.hpp"

namespace forthrex::inspect {
namespace {

// Puts a question at each instruction of the past, and keeps the last cycle that says yes.
class Search : public Observer {
 public:
  std::optional<std::uint64_t> run(const Timeline& timeline, std::uint64_t now) {
    now_ = now;
    timeline.search_back(now, [this](Rig& rig, std::uint64_t end) {
      machine_ = &rig.machine;
      begin_stretch();
      // The instruction at the end starts the next stretch, which cannot know what came before it.
      rig.replay_to(end + 1, this);
      return found_.has_value();
    });
    return found_;
  }

 private:
  virtual void begin_stretch() = 0;
  virtual bool matches(const Machine& machine) = 0;

  bool before_instruction(const cpu6809::Registers& /*registers*/, std::uint64_t cycle) override {
    if (cycle < now_ && matches(*machine_)) {
      found_ = cycle;
    }
    return false;
  }

  const Machine* machine_ = nullptr;
  std::uint64_t now_ = 0;
  std::optional<std::uint64_t> found_;
};

class BoundarySearch : public Search {
 public:
  BoundarySearch(Grain grain, const Symbols& symbols) : grain_(grain), symbols_(symbols) {}

 private:
  void begin_stretch() override { first_ = true; }

  bool matches(const Machine& machine) override {
    const Footprint last = std::exchange(last_, Footprint(machine));
    return std::exchange(first_, false) ? grain_ == Grain::Instruction
                                        : is_boundary(grain_, last, last_, symbols_);
  }

  Grain grain_;
  const Symbols& symbols_;
  Footprint last_;
  bool first_ = true;
};

class HitSearch : public Search {
 public:
  HitSearch(Breakpoints breakpoints, const Program& program)
      : breakpoints_(std::move(breakpoints)), program_(program) {}

  std::string reason;

 private:
  void begin_stretch() override { accesses_.clear(); }

  bool matches(const Machine& machine) override {
    const auto hit = breakpoints_.check({machine, program_}, accesses_);
    if (hit) {
      reason = *hit;
    }
    return hit.has_value();
  }

  bool on_access(Access access, std::uint16_t address, std::uint8_t value,
                 std::uint64_t /*cycle*/) override {
    breakpoints_.note(access, address, value, accesses_);
    return false;
  }

  Breakpoints breakpoints_;
  const Program& program_;
  std::vector<DataAccess> accesses_;
};

}  // namespace

std::optional<std::uint64_t> last_boundary(const Timeline& timeline, std::uint64_t now, Grain grain,
                                           const Program& program) {
  return BoundarySearch(grain, program.symbols()).run(timeline, now);
}

std::optional<PastHit> last_hit(const Timeline& timeline, std::uint64_t now,
                                Breakpoints breakpoints, const Program& program) {
  HitSearch search(std::move(breakpoints), program);
  const auto cycle = search.run(timeline, now);
  return cycle ? std::optional(PastHit{*cycle, search.reason}) : std::nullopt;
}

}  // namespace forthrex::inspect
