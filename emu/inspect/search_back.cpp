#include "emu/inspect/search_back.hpp"

#include <utility>

#include "emu/inspect/program.hpp"

namespace forthrex::inspect {
namespace {

// Puts a question at each instruction and token of the past, and keeps the last that says yes.
class Search : public Observer {
 public:
  explicit Search(const Program& program) : program_(program) {}

  std::optional<Moment> run(const Timeline& timeline, Moment now) {
    now_ = now;
    timeline.search_back(now.cycle, [this](Rig& rig, std::uint64_t end) {
      machine_ = &rig.machine;
      trail_ = {};
      begin_stretch();
      // The instruction at the end starts the next stretch, which cannot know what came before it.
      rig.replay_to(end + 1, this);
      return found_.has_value();
    });
    return found_;
  }

 protected:
  const Program& program_;

 private:
  virtual void begin_stretch() {}
  virtual bool matches(const Scene& /*scene*/) { return false; }
  virtual bool matches_token(const Scene& /*scene*/, const Visit& /*visit*/) { return false; }

  bool before_instruction(const cpu6809::Registers& /*registers*/, std::uint64_t cycle) override {
    const auto visits = trail_.follow(*machine_, program_.source_map());
    const Scene scene{*machine_, program_, 0, 0, visits.empty() ? nullptr : visits.front().spot};
    if (cycle < now_.cycle && matches(scene)) {
      found_ = {cycle, nullptr};
    }
    for (const Visit& visit : visits) {
      const bool earlier = cycle < now_.cycle ||
                           (cycle == now_.cycle && now_.spot != nullptr && visit.spot < now_.spot);
      if (earlier && matches_token(scene, visit)) {
        found_ = {cycle, visit.spot};
      }
    }
    return false;
  }

  const Machine* machine_ = nullptr;
  Trail trail_;
  Moment now_;
  std::optional<Moment> found_;
};

class TokenSearch : public Search {
 public:
  TokenSearch(Grain grain, const Program& program) : Search(program), grain_(grain) {}

 private:
  bool matches_token(const Scene& /*scene*/, const Visit& visit) override {
    return visit.spot->site().readable() && (grain_ == Grain::Token || visit.new_line);
  }

  Grain grain_;
};

class BoundarySearch : public Search {
 public:
  BoundarySearch(Grain grain, const Program& program) : Search(program), grain_(grain) {}

 private:
  void begin_stretch() override { first_ = true; }

  bool matches(const Scene& scene) override {
    const Footprint last = std::exchange(last_, Footprint(scene.machine));
    return std::exchange(first_, false) ? grain_ == Grain::Instruction
                                        : is_boundary(grain_, last, last_, program_.symbols());
  }

  Grain grain_;
  Footprint last_;
  bool first_ = true;
};

class HitSearch : public Search {
 public:
  HitSearch(Breakpoints breakpoints, const Program& program)
      : Search(program), breakpoints_(std::move(breakpoints)) {}

  std::string reason;

 private:
  void begin_stretch() override { accesses_.clear(); }

  bool matches(const Scene& scene) override {
    const auto hit = breakpoints_.check(scene, accesses_);
    if (hit) {
      reason = *hit;
    }
    return hit.has_value();
  }

  bool matches_token(const Scene& scene, const Visit& visit) override {
    const bool hit = breakpoints_.check_token(scene, visit);
    reason = hit ? "Breakpoint" : reason;
    return hit;
  }

  bool on_access(Access access, std::uint16_t address, std::uint8_t value,
                 std::uint64_t /*cycle*/) override {
    breakpoints_.note(access, address, value, accesses_);
    return false;
  }

  Breakpoints breakpoints_;
  std::vector<DataAccess> accesses_;
};

}  // namespace

std::optional<std::uint64_t> last_boundary(const Timeline& timeline, std::uint64_t now, Grain grain,
                                           const Program& program) {
  const auto moment = BoundarySearch(grain, program).run(timeline, {now, nullptr});
  return moment ? std::optional(moment->cycle) : std::nullopt;
}

std::optional<Moment> last_token(const Timeline& timeline, Moment now, Grain grain,
                                 const Program& program) {
  return TokenSearch(grain, program).run(timeline, now);
}

std::optional<PastHit> last_hit(const Timeline& timeline, Moment now, Breakpoints breakpoints,
                                const Program& program) {
  HitSearch search(std::move(breakpoints), program);
  const auto moment = search.run(timeline, now);
  return moment ? std::optional(PastHit{*moment, search.reason}) : std::nullopt;
}

}  // namespace forthrex::inspect
