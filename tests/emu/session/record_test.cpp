// The compiler's record must be true at every place where the processor can stop.
#include "emu/session/record.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "tests/support/forth.hpp"

namespace forthrex::test {
namespace {

using host::record::Cell;
using host::record::Definition;
using host::record::NameToken;
using host::record::Range;
using host::record::Record;

std::uint16_t number(Forth& forth, const std::string& phrase) {
  return static_cast<std::uint16_t>(std::stoul(forth.run(phrase + " u.")));
}
NameToken name_token(Forth& forth, const std::string& name) {
  return number(forth, "parse-name " + name + " find-name");
}

const Range& range_of(const Definition& definition, NameToken word) {
  const auto found = std::ranges::find(definition.ranges, std::optional(word), &Range::word);
  REQUIRE(found != definition.ranges.end());
  return *found;
}

TEST_CASE("each token has its place, through inlining, and what it refers to") {
  Forth forth;
  REQUIRE(forth.run("variable score\n"
                    ": bump  score +! ;\n"
                    ": hit if 25 bump then ;\n") == "");
  const NameToken bump = name_token(forth, "bump");
  const NameToken hit = name_token(forth, "hit");
  const NameToken score = name_token(forth, "score");
  const NameToken add = name_token(forth, "+!");
  const std::uint16_t xt = number(forth, "' hit");
  const std::uint16_t here = number(forth, "here");

  const Record record(forth.machine);
  REQUIRE(record.definitions().size() == 2);
  const Definition& definition = *record.find(hit);
  CHECK(definition.ranges.front().start == xt);
  CHECK(definition.ranges.back().end == here);
  CHECK(std::ranges::count(definition.ranges, std::optional<std::uint16_t>(25), &Range::number) ==
        1);
  CHECK(range_of(definition, score).start == range_of(definition, score).end);

  const Range& store = range_of(definition, add);
  CHECK(record.range_at(store.start) == &store);
  REQUIRE(store.tokens.size() == 2);
  CHECK(store.tokens[0].inside == hit);
  CHECK(store.tokens[0].line == 3);
  CHECK(store.tokens[0].column == 13);
  CHECK(store.tokens[1].inside == bump);
  CHECK(store.tokens[1].line == 2);
  CHECK(store.tokens[1].column == 15);
}

TEST_CASE("what is forgotten, or fails, leaves the record") {
  Forth forth;
  forth.run(": kept 1 ;  marker undo  : gone 2 ;  undo  : lost [: 3 ;] drop ;  forget lost");
  forth.run(": failed [: 4 ;] no-such-word ;");
  forth.run("needs threading indirect-threaded  : listed kept 5 ;");
  const NameToken kept = name_token(forth, "kept");
  const NameToken listed = name_token(forth, "listed");
  const Record record(forth.machine);
  REQUIRE(record.definitions().size() == 2);
  CHECK(record.definitions()[0].name == kept);
  const Range& call = range_of(*record.find(listed), kept);
  CHECK(call.end - call.start == 2);
}

std::uint16_t cell_at(const Machine& machine, int address) {
  return machine.peek16(static_cast<std::uint16_t>(address));
}

std::uint16_t value_of(const Machine& machine, const Cell& cell) {
  const auto& cpu = machine.registers();
  const auto held = [&]() -> int {
    switch (cell.holder) {
      case Cell::Holder::kD: return cpu.d();
      case Cell::Holder::kX: return cpu.x;
      case Cell::Holder::kY: return cpu.y;
      case Cell::Holder::kAtU: return cell_at(machine, cpu.u + cell.at);
      case Cell::Holder::kAtS: return cell_at(machine, cpu.s + cell.at);
      case Cell::Holder::kAtAddress: return cell_at(machine, cell.at);
      default: return 0;
    }
  };
  return static_cast<std::uint16_t>(held() + cell.addend);
}

std::uint16_t stack_cell(const Machine& machine, const Range& range, std::size_t n) {
  if (n < range.stack.size()) return value_of(machine, range.stack[n]);
  const auto under = static_cast<int>(n - range.stack.size());
  return cell_at(machine, machine.registers().u + range.rest_of_stack + 2 * under);
}

TEST_CASE("the cells, the locals and the return address are where the record says") {
  Forth forth;
  REQUIRE(forth.run(": mix {: bias :} 4 0 do i 1 and if swap 3 + else over bias + xor then loop ;\n"
                    ": go 100 7 20 mix 2drop ;") == "");
  const NameToken mix = name_token(forth, "mix");
  const NameToken xor_word = name_token(forth, "xor");
  const Record record(forth.machine);
  const Range& range = range_of(*record.find(mix), xor_word);
  const Range& caller = range_of(*record.find(name_token(forth, "go")), mix);

  forth.session.queue_text("test", "go");
  std::vector<std::vector<int>> seen;
  host::CapturingTerminal terminal;
  for (int steps = 0; steps < 100'000 && seen.size() < 2; ++steps) {
    host::run_forth(forth.machine, forth.session, terminal,
                    {.max_cycles = forth.machine.cycles() + 1});
    const Machine& machine = forth.machine;
    if (machine.registers().pc != range.start) continue;
    seen.push_back({stack_cell(machine, range, 0), stack_cell(machine, range, 1),
                    stack_cell(machine, range, 2), value_of(machine, range.locals.at(0).cell)});
    CHECK(cell_at(machine, machine.registers().s + range.return_depth.value_or(0)) == caller.end);
  }
  CHECK(seen == std::vector<std::vector<int>>{{120, 7, 100, 20}, {147, 103, 127, 20}});
}

}  // namespace
}  // namespace forthrex::test
