#include "emu/inspect/recollection.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/inspect/instruction.hpp"
#include "emu/inspect/terminal/utf8.hpp"

namespace forthrex::inspect {
namespace {

class Historian : public Observer {
 public:
  explicit Historian(const Program& program)
      : began(program.source_map().spots().size()), map_(program.source_map()) {}

  void run(Rig& rig, std::uint64_t end) {
    machine_ = &rig.machine;
    rig.replay_to(end, this);
  }

  void look(const Machine& machine) {
    const cpu6809::Registers& registers = machine.registers();
    if (flow_ == Flow::kCall) {
      tails.erase(registers.s);
    } else if (flow_ != Flow::kOnward && flow_ != Flow::kReturn) {
      note_jump(locate(machine, registers.pc), registers.s);
    }
    const std::uint16_t cell = registers.y - kCellSize;
    if (map_.has_start(registers.pc)) {
      note_start(locate(machine, registers.pc), machine.cycles());
    } else if (flow_ == Flow::kComputedJump && map_.has_lists() && map_.has_start(cell)) {
      note_start({cell}, machine.cycles());
    }
    flow_ = flow_at(machine, {registers.pc});
    if (flow_ != Flow::kOnward) {
      last_ = locate(machine, registers.pc);
    }
  }

  TailCalls tails;
  std::vector<std::optional<std::uint64_t>> began;  // For each spot.

 private:
  bool before_instruction(const cpu6809::Registers& /*registers*/,
                          std::uint64_t /*cycle*/) override {
    look(*machine_);
    return false;
  }

  void note_start(Location location, std::uint64_t cycle) {
    for (const Spot& spot : map_.starting_at(location)) {
      began[static_cast<std::size_t>(&spot - map_.spots().data())] = cycle;
    }
  }

  void note_jump(Location to, std::uint16_t stack) {
    const Spot* from = map_.covering(last_);
    const Spot* target = from != nullptr ? map_.covering(to) : nullptr;
    if (from == nullptr || !from->cells ||
        (target != nullptr && target->definition() == from->definition())) {
      return;
    }
    std::vector<Location>& jumps = tails[stack];
    jumps.erase(std::ranges::find(jumps, last_), jumps.end());
    jumps.push_back(last_);
  }

  const SourceMap& map_;
  const Machine* machine_ = nullptr;
  Flow flow_ = Flow::kOnward;
  Location last_;
};

class ThrowSearch : public Observer {
 public:
  ThrowSearch(std::uint16_t address, std::uint64_t before) : address_(address), before_(before) {}

  std::optional<Throw> found;

 private:
  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t cycle) override {
    if (registers.pc == address_ && registers.d() != 0 && cycle < before_) {
      // The alarm's handler unwinds the stack before it throws, and is over in a moment.
      constexpr std::uint64_t kLongestAlarm = 20'000;
      const bool alarmed = interrupted_ && cycle - *interrupted_ < kLongestAlarm &&
                           static_cast<std::int16_t>(registers.d()) < 0;
      found = {alarmed ? *interrupted_ : cycle, static_cast<std::int16_t>(registers.d()), cycle};
      interrupted_.reset();
    }
    before_last_ = std::exchange(last_, cycle);
    pc_ = registers.pc;
    return false;
  }

  bool on_access(Access access, std::uint16_t address, std::uint8_t value,
                 std::uint64_t /*cycle*/) override {
    constexpr std::uint16_t kNmiVector = 0xFFFC;
    constexpr std::uint8_t kRti = 0x3B;
    if (address == kNmiVector && access != Access::Dummy) {
      interrupted_ = before_last_;
    } else if (access == Access::Fetch && address == pc_ && value == kRti) {
      interrupted_.reset();
    }
    return false;
  }

  std::uint16_t address_;
  std::uint64_t before_;
  std::uint16_t pc_ = 0;
  std::uint64_t last_ = 0;
  std::uint64_t before_last_ = 0;
  std::optional<std::uint64_t> interrupted_;
};

std::string line_for(const Frame& frame) {
  const Site& site = *frame.site;
  const std::size_t column =
      site.readable() && site.column > 0
          ? count_characters(site.file->lines[site.line - 1].substr(0, site.column - 1)) + 1
          : site.column;
  return fmt::format("{}:{}:{}: in {}", site.file ? site.file->name : "<prompt>", site.line, column,
                     frame.routine);
}

}  // namespace

Recollection recollect(const Timeline& timeline, const Machine& machine, const Program& program,
                       const Spot* here, std::uint64_t frames) {
  const SourceMap& map = program.source_map();
  if (map.spots().empty()) {
    return {backtrace(machine, program), std::nullopt, nullptr};
  }
  Historian historian(program);
  const std::uint64_t now = machine.cycles();
  timeline.replay(now - std::min(now, frames * kCyclesPerFrame), now,
                  [&](Rig& rig, std::uint64_t end) { historian.run(rig, end); });
  historian.look(machine);
  Recollection result{backtrace(machine, program, here, &historian.tails), std::nullopt, here};
  const Frame* frame = first_with_source(result.frames);
  if (here != nullptr) {
    result.token_cycle = now;
  } else if (const Spot* spot = frame != nullptr ? map.covering(frame->location) : nullptr) {
    while (!spot->stop && spot != map.spots().data() && spot[-1].sites == spot->sites) {
      --spot;
    }
    result.token = spot;
    result.token_cycle = historian.began[static_cast<std::size_t>(spot - map.spots().data())];
  }
  return result;
}

std::optional<Throw> last_throw(const Timeline& timeline, std::uint64_t before,
                                const Program& program) {
  const Word* word = program.forth() != nullptr ? program.forth()->system_word("throw") : nullptr;
  if (word == nullptr) {
    return std::nullopt;
  }
  ThrowSearch search(word->code.address, before);
  timeline.search_back(before, [&](Rig& rig, std::uint64_t end) {
    rig.replay_to(end, &search);
    return search.found.has_value();
  });
  return search.found;
}

std::string backtrace_text(const std::vector<Frame>& frames) {
  constexpr std::size_t kMostRepeats = 10;
  std::vector<std::string> lines;
  for (const Frame& frame : frames) {
    if (frame.site) {
      lines.push_back(line_for(frame));
    }
  }
  std::string text;
  for (std::size_t first = 0, last = 0; first < lines.size(); first = last) {
    while (last < lines.size() && lines[last] == lines[first]) {
      ++last;
    }
    if (last - first > kMostRepeats) {
      text += fmt::format("{}, {} times\n", lines[first], last - first);
    } else {
      text += lines[first] + "\n";
      last = first + 1;
    }
  }
  return text;
}

}  // namespace forthrex::inspect
