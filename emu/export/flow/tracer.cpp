#include "emu/export/flow/tracer.hpp"

#include <algorithm>
#include <array>

#include "emu/bios/bios.hpp"

namespace forthrex::exporting::flow {
namespace {

using cpu6809::Flow;
using Kind = Event::Kind;

// Compiled code keeps cells a little below U. A fact deeper than the other limit has drifted there,
// round a loop whose effect on the stack is not known.
constexpr int kShallowest = -64;
constexpr int kDeepest = 32;
// A word that leaves its return address alone reaches no further into its caller's cells.
constexpr int kReachOfCallee = 8;

// About a second's work.
constexpr int kMostSteps = 1'500'000;

Fact shifted(Fact fact, int bytes) {
  fact.offset = static_cast<std::int16_t>(fact.offset + bytes);
  return fact;
}

bool is_signed_branch(std::string_view name) {
  constexpr std::array<std::string_view, 6> kNames{"bmi", "bpl", "bgt", "ble", "bge", "blt"};
  return std::ranges::any_of(kNames, [&](std::string_view each) { return name.ends_with(each); });
}

// Whether the flags now have the sign of the address, or of its difference from a small number.
bool sets_sign(const Statement& statement, const Fact& after) {
  const std::string_view name = statement.mnemonic;
  const char letter = after.place == Place::kA ? 'd' : after.place == Place::kXHigh ? 'x' : 'y';
  if (after.place != Place::kA && after.place != Place::kXHigh && after.place != Place::kYHigh) {
    return false;
  }
  if (name == "tsta") return after.place == Place::kA;
  if (!name.ends_with(letter)) return false;
  const bool small = statement.immediate() && statement.constant == Constant::kNumber &&
                     ((statement.wide.value_or(0) + 1) & 0xFFFF) <= 0x100;
  return name.starts_with("ld") || name.starts_with("st") || small;
}

}  // namespace

class Tracer::Walk {
 public:
  Walk(Tracer& tracer, const Point& start) : tracer_(tracer), pending_{start} {
    while (!pending_.empty()) {
      const Point point = pending_.back();
      pending_.pop_back();
      if (!seen_.insert(point).second) continue;
      if (++tracer_.steps_ > kMostSteps) throw Exhausted{};
      take(map_.statements.at(point.first), point.second);
    }
  }

  std::set<Event> events;
  std::set<Point> returns;

 private:
  void lose(const Statement& statement) { events.insert({Kind::kLost, statement.start}); }

  void go(Address address, const Fact& fact) {
    if (fact.offset < kShallowest) return;
    if (fact.offset > (fact.on_return_stack() ? 2 * kDeepest : kDeepest)) {
      events.insert({Kind::kLost, address});
    } else {
      pending_.emplace_back(address & 0xFFFF, fact);
    }
  }

  // After a call or a jump that has returned.
  void go_on(const Statement& statement, const Fact& fact) {
    if (fact.place == Place::kDataStack && fact.offset < 0) return;
    if (statement.flow == Flow::kCall) return go(statement.next.value_or(0), fact);
    leave(statement, fact);
  }

  void leave(const Statement& statement, const Fact& fact) {
    if (fact.place == Place::kDataStack && fact.offset < 0) return;
    if (fact.on_return_stack() && fact.offset < 2) return;
    returns.emplace(statement.start, fact.on_return_stack() ? shifted(fact, -2) : fact);
  }

  void take(const Statement& statement, const Fact& fact) {
    if (statement.wild) {
      if (fact.place != Place::kCarry && fact.offset >= 0) lose(statement);
      return;
    }
    if (statement.flow == Flow::kBranch) go(statement.end, fact);
    if (statement.special != Special::kNone) return take_special(statement, fact);
    if (const auto destination = statement.destination()) {
      return statement.flow == Flow::kCall ? call(statement, *destination, fact)
                                           : go(*destination, fact);
    }
    Instruction plain;
    const Instruction* stepped = &statement;
    if (statement.flow == Flow::kReturn) {  // PULS with PC is a pull and a return.
      plain = static_cast<const Instruction&>(statement);
      plain.postbyte &= 0x7F;
      stepped = &plain;
    }
    const Outcome outcome = step(*stepped, statement.last_byte, statement.constant, fact);
    events.insert(outcome.events.begin(), outcome.events.end());
    for (const Fact& after : outcome.facts) {
      if (statement.leaky && after.on_return_stack()) lose(statement);
      const bool restored = fact.on_return_stack() && statement.mnemonic != "pshu";
      if (statement.borrows_u && after.place == Place::kDataStack && !restored) continue;
      if (statement.flow == Flow::kReturn) {
        leave(statement, after);
        continue;
      }
      if (statement.flow == Flow::kComputedJump) {
        for (const Address target : statement.targets) go(target, after);
        continue;
      }
      if (sets_sign(statement, after) &&
          is_signed_branch(map_.statements.at(statement.end).mnemonic)) {
        events.insert({Kind::kSignTested, statement.start, after.sign});
      }
      go(statement.end, after);
    }
  }

  void call(const Statement& statement, Address entry, const Fact& fact, bool sure = true) {
    if (fact.place == Place::kDataStack && fact.offset < 0) return;
    // The BIOS takes everything in registers.
    if (entry >= bios::kBase && (fact.on_return_stack() || fact.place == Place::kDataStack)) {
      return go_on(statement, fact);
    }
    if (fact.on_return_stack() && fact.offset > kReachOfCallee) {
      return map_.procedures.at(entry).wild ? lose(statement) : go_on(statement, fact);
    }
    // A jump has no return address of its own to push, but is treated as a call and a return.
    const Summary& summary =
        tracer_.summary({entry, fact.on_return_stack() ? shifted(fact, 2) : fact});
    for (Event event : summary.events) {
      if (!sure && event.kind == Kind::kWrite) event.offset = 1;
      events.insert(event);
    }
    for (const auto& [where, after] : summary.returns) {
      if (statement.special == Special::kNone || !after.in_scratch()) go_on(statement, after);
    }
  }

  // The top of the stack is taken, and the next cell comes into D.
  static std::optional<Fact> popped(const Fact& fact) {
    if (fact.place == Place::kA || fact.place == Place::kB) return std::nullopt;
    if (fact.place != Place::kDataStack) return fact;
    if (fact.offset < 0) return std::nullopt;
    return fact.offset >= 2 ? shifted(fact, -2) : fact.at(fact.offset == 0 ? Place::kA : Place::kB);
  }

  void take_special(const Statement& statement, const Fact& fact) {
    const Special special = statement.special;
    if (special == Special::kString) return push_string(statement, fact);
    if (special == Special::kRoll) return roll(statement, fact);
    const bool on_top = fact.place == Place::kA;
    if (special == Special::kThrow) {
      if (on_top) lose(statement);
      if (const auto rest = popped(fact); rest && !rest->in_scratch()) go_on(statement, *rest);
      return;
    }
    if (on_top && special == Special::kPerform) events.insert({Kind::kRead, statement.start});
    if (fact.place == Place::kOperand || (on_top && special == Special::kExecute) ||
        (fact.place == Place::kXHigh && special == Special::kExecuteX)) {
      events.insert({Kind::kRun, statement.start});
    }
    if (fact.in_scratch() || fact.place >= Place::kAddress) return;
    if (const auto rest = special == Special::kExecuteX ? fact : popped(fact)) {
      execute(statement, *rest);
    }
  }

  void roll(const Statement& statement, const Fact& fact) {
    if (fact.on_return_stack()) go_on(statement, fact);
    if (fact.place != Place::kDataStack || fact.offset < 0) return;
    const auto before = map_.statements.find(statement.start - 3);
    const bool known = before != map_.statements.end() && before->second.mnemonic == "ldd" &&
                       before->second.immediate();
    const int cell = fact.offset / 2;
    const int count = known ? before->second.wide.value_or(0) : cell;
    if (!known || cell < count) go_on(statement, fact);
    if (cell == count) go_on(statement, fact.at(fact.offset % 2 == 0 ? Place::kA : Place::kB));
    if (cell > count || (!known && cell > 0)) go_on(statement, shifted(fact, -2));
  }

  void push_string(const Statement& statement, const Fact& fact) {
    if (fact.place == Place::kA || fact.place == Place::kB) {
      go_on(statement, fact.at(Place::kDataStack, fact.place == Place::kA ? 2 : 3));
    } else if (fact.place == Place::kDataStack) {
      if (fact.offset >= 0) go_on(statement, shifted(fact, 4));
    } else if (fact.place == Place::kOperand) {  // The string's own address.
      go_on(statement, fact.at(Place::kDataStack));
    } else if (fact.on_return_stack() || fact.place == Place::kYHigh) {
      go_on(statement, fact);
    }
  }

  void execute(const Statement& statement, const Fact& fact) {
    const Executions& executions = tracer_.executions_;
    if (executions.open.contains(statement.start)) {
      fact.on_return_stack() ? go_on(statement, fact) : lose(statement);
    }
    const auto targets = executions.targets.find(statement.start);
    if (targets == executions.targets.end()) return;
    for (const Address entry : targets->second)
      call(statement, entry, fact, targets->second.size() == 1);
  }

  Tracer& tracer_;
  const CodeMap& map_ = tracer_.map_;
  std::vector<Point> pending_;
  std::set<Point> seen_;
};

bool Tracer::exhausted() const { return steps_ > kMostSteps; }

void Tracer::begin_round() {
  ++round_;
  traces_.clear();
  unsettled_ = false;
}

const Tracer::Summary& Tracer::summary(const Point& start) {
  Summary& known = summaries_[start];
  known.used_early |= known.in_progress;
  if (known.round == round_) return known;
  known.round = round_;
  known.in_progress = true;
  known.used_early = false;
  Walk walk(*this, start);
  unsettled_ |= known.used_early && (walk.events != known.events || walk.returns != known.returns);
  known.in_progress = false;
  known.events = std::move(walk.events);
  known.returns = std::move(walk.returns);
  return known;
}

const std::set<Event>& Tracer::trace(Address at, const Fact& fact) {
  const auto [known, added] = traces_.try_emplace({at, fact});
  std::set<Event>& events = known->second;
  if (!added) return events;
  std::set<Point> seen;
  for (std::vector<Point> pending{{at, fact}}; !pending.empty();) {
    const Point point = pending.back();
    pending.pop_back();
    if (!seen.insert(point).second) continue;
    const Summary& found = summary(point);
    events.insert(found.events.begin(), found.events.end());
    for (const Point& returned : found.returns) go_to_callers(returned, pending, events);
  }
  return events;
}

// The address is a result, so it goes to every caller.
void Tracer::go_to_callers(const Point& returned, std::vector<Point>& pending,
                           std::set<Event>& events) {
  const Fact& fact = returned.second;
  if (fact.place == Place::kCarry) return;
  std::set<Address> seen;
  for (std::vector<Address> exits{returned.first}; !exits.empty();) {
    const Address exit = exits.back();
    exits.pop_back();
    if (!seen.insert(exit).second) continue;
    for (const Address entry : map_.statements.at(exit).procedures) {
      for (const Address call : map_.procedures.at(entry).calls) {
        pending.emplace_back(map_.statements.at(call).next.value_or(0) & 0xFFFF, fact);
      }
      if (fact.in_scratch()) continue;
      if (executions_.lost.contains(entry)) events.insert({Kind::kLost, exit});
      for (const auto& [site, targets] : executions_.targets) {
        if (!targets.contains(entry)) continue;
        const Statement& caller = map_.statements.at(site);
        caller.flow == Flow::kCall ? void(pending.emplace_back(caller.end, fact))
                                   : exits.push_back(site);
      }
    }
  }
}

}  // namespace forthrex::exporting::flow
