// The members of Debugger that look back.
#include <algorithm>
#include <utility>

#include "emu/inspect/debugger.hpp"
#include "emu/inspect/forth/inquiry.hpp"
#include "emu/inspect/search_back.hpp"

namespace forthrex::inspect {
namespace {

// Two of the longest instructions.
constexpr std::uint64_t kCyclesToSettle = 48;

class ProfiledReplay : public Observer {
 public:
  ProfiledReplay(const Machine& machine, const Symbols& symbols, Profiler& profiler)
      : machine_(machine), symbols_(symbols), profiler_(profiler) {}

 private:
  bool before_instruction(const cpu6809::Registers& /*registers*/,
                          std::uint64_t /*cycle*/) override {
    profiler_.observe(machine_, symbols_);
    return false;
  }

  const Machine& machine_;
  const Symbols& symbols_;
  Profiler& profiler_;
};

}  // namespace

bool Debugger::go_back_to(std::uint64_t cycle, const Spot* spot) {
  // The record may be read again on the way, so the token is remembered by its text.
  const std::vector<Site> sites = spot != nullptr ? spot->sites : std::vector<Site>{};
  std::optional<Rig> earlier =
      timeline_.at(cycle - std::min<std::uint64_t>(cycle, kCyclesToSettle));
  std::optional<Rig> then = timeline_.at(cycle);
  if (!then) {
    return false;
  }
  registers_before_ = rig_.machine.registers();
  rig_ = std::move(*then);
  paused_ = true;
  note_jump(false);
  // How the machine came here decides which tokens start here.
  for (; earlier && earlier->machine.cycles() < rig_.machine.cycles(); earlier->machine.step()) {
    trail_.follow(earlier->machine, program_.source_map());
  }
  pause("Back");
  const auto visits = trail_.visits();
  const auto found =
      std::ranges::find_if(visits, [&](const Visit& visit) { return visit.spot->sites == sites; });
  visit_ = found != visits.end() ? static_cast<std::size_t>(found - visits.begin()) : 0;
  return true;
}

bool Debugger::go_back_to(std::uint64_t cycle) {
  return cycle <= rig_.machine.cycles() && go_back_to(cycle, nullptr);
}

bool Debugger::step_back(Grain grain) {
  const std::uint64_t now = rig_.machine.cycles();
  if (grain < Grain::Token || program_.source_map().spots().empty()) {
    const auto cycle = last_boundary(timeline_, now, std::min(grain, Grain::Word), program_);
    return cycle && go_back_to(*cycle);
  }
  const auto token = last_token(timeline_, {now, here()}, grain, program_);
  return token && go_back_to(token->cycle, token->spot);
}

bool Debugger::back_to_breakpoint() {
  const auto hit = last_hit(timeline_, {rig_.machine.cycles(), here()}, breakpoints, program_);
  if (!hit || !go_back_to(hit->moment.cycle, hit->moment.spot)) {
    return false;
  }
  reason_ = hit->reason;
  return true;
}

bool Debugger::back_to_failure() {
  const std::optional<std::uint64_t> noticed = std::exchange(failed_at_, std::nullopt);
  const std::optional<Throw> thrown =
      noticed ? last_throw(timeline_, *noticed, program_) : std::nullopt;
  if (!thrown || std::exchange(seen_throw_, thrown->cycle) == thrown->cycle) {
    return false;
  }
  std::optional<Rig> throwing = timeline_.at(thrown->thrown);
  if (!throwing || !go_back_to(thrown->cycle)) {
    return false;
  }
  const std::string message = Inquiry(std::move(*throwing), *program_.forth())
                                  .message_of(static_cast<std::uint16_t>(thrown->code));
  if (const Recollection past = view().past; past.token_cycle) {
    go_back_to(*past.token_cycle, past.token);
  }
  failure_ = message;
  reason_ = "Error (" + message + ")";
  at_breakpoint_ = true;
  return true;
}

bool Debugger::study_frame(const FrameCost& frame) {
  const std::uint64_t start = frame.start;
  const std::uint64_t end = start + frame.cycles;
  if (!go_back_to(start, nullptr)) {
    return false;
  }
  reason_ = "Frame";
  profiling_ = false;
  profiler_ = {};
  profiler_.one_frame = true;
  timeline_.replay(start, end, [&](Rig& rig, std::uint64_t until) {
    ProfiledReplay observer(rig.machine, program_.symbols(), profiler_);
    rig.replay_to(until, &observer);
  });
  return true;
}

void Debugger::set_metering(bool on) {
  if (std::exchange(metering_, on) || !on) {
    return;
  }
  meter_ = {};
  const std::uint64_t now = rig_.machine.cycles();
  timeline_.replay(now - std::min<std::uint64_t>(now, FrameMeter::kMostFrames * kCyclesPerFrame),
                   now, [this](Rig& rig, std::uint64_t end) {
                     rig.replay_to(end, &meter_);
                     meter_.pass_time(rig.machine.cycles());
                   });
}

std::vector<Frame> Debugger::who_drew(const vector_display::Segment& segment) {
  read_record();
  const std::optional<Rig> then = timeline_.at(static_cast<std::uint64_t>(segment.start));
  return then ? recollect(timeline_, then->machine, program_).frames : std::vector<Frame>{};
}

std::vector<Frame> Debugger::who_threw(int code) {
  refresh();
  const std::optional<Throw> thrown = last_throw(timeline_, rig_.machine.cycles(), program_);
  const std::optional<Rig> then =
      thrown && thrown->code == code ? timeline_.at(thrown->cycle) : std::nullopt;
  return then ? recollect(timeline_, then->machine, program_).frames : std::vector<Frame>{};
}

}  // namespace forthrex::inspect
