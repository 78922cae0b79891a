// The debugger on a cartridge that is not the Forth.
#include <algorithm>

#include "emu/inspect/chip_views.hpp"
#include "emu/inspect/listing.hpp"
#include "tests/emu/inspect/bench.hpp"

namespace forthrex::test {
namespace {

constexpr const char* kCounter = R"(
start   ldx #0
again   jsr outer
back    leax 1,x
        stx $C900
stored  bra again
outer   pshs a
        bsr inner
middle  puls a,pc
inner   ldb #10
.wait   decb
        bne .wait
        rts
)";

TEST_CASE("a breakpoint stops each time round, and only when its condition holds") {
  Bench bench = Bench::assembly(kCounter);
  bench.stop_at("back if x >= 3 && (x & 1) = 1");
  for (const int expected : {3, 5, 7}) {
    bench.resume();
    bench.go();
    CHECK(bench.where() == "back");
    CHECK(bench.machine().registers().x == expected);
  }
  CHECK(bench.breakpoints.all()[0].hits == 8);
  bench.breakpoints.enable(1, false);
  bench.resume();
  bench.go(1);
  CHECK_FALSE(bench.paused());
}

TEST_CASE("a watchpoint stops after the instruction, which its condition sees whole") {
  Bench bench = Bench::assembly(kCounter);
  bench.stop_at("$C900", Trigger::Read);
  bench.stop_at("$C900 if [$C900] = 258", Trigger::Write);
  bench.go();
  CHECK(bench.where() == "stored");
  CHECK(bench.reason() == "$C900 was written");
  CHECK(bench.machine().registers().x == 258);
  CHECK(bench.breakpoints.all()[0].hits == 0);
}

TEST_CASE("steps by instruction go into, over and out of calls") {
  Bench bench = Bench::assembly(kCounter);
  CHECK(bench.take(Step::Over, Grain::Instruction) == "again");
  CHECK(bench.take(Step::Over, Grain::Instruction) == "back");
  bench.run_to(inspect::find_code("inner", bench.scene()));
  bench.go();
  CHECK(bench.calls() == Names{"inner", "outer", "again"});
  CHECK(bench.take(Step::Out, Grain::Instruction) == "middle");
  CHECK(bench.take(Step::Out, Grain::Instruction) == "back");
}

TEST_CASE("stepping back retraces every state, across frames and changes of input") {
  Bench bench = Bench::assembly(kCounter);
  bench.run_until(9 * kCyclesPerFrame - 100);
  std::vector<std::vector<std::uint8_t>> states;
  for (int step = 0; step < 60; ++step) {
    states.push_back(bench.machine().snapshot());
    if (step % 7 == 3) bench.touch().machine.poke(0xC800, static_cast<std::uint8_t>(step));
    bench.take(Step::Into, Grain::Instruction);
  }
  for (; !states.empty(); states.pop_back()) {
    REQUIRE(bench.step_back(Grain::Instruction));
    REQUIRE(bench.machine().snapshot() == states.back());
  }
}

TEST_CASE("there is no step back from the first instruction") {
  Bench bench = Bench::assembly(kCounter);
  bench.take(Step::Into, Grain::Instruction);
  CHECK(bench.step_back(Grain::Instruction));
  CHECK(bench.where() == "start");
  CHECK_FALSE(bench.step_back(Grain::Instruction));
}

TEST_CASE("a breakpoint can be set after the event, and found backwards") {
  Bench bench = Bench::assembly(kCounter);
  bench.go(20);
  bench.stop_at("$C901 if x = 40", Trigger::Write);
  REQUIRE(bench.back_to_breakpoint());
  CHECK(bench.where() == "stored");
  CHECK(bench.machine().peek16(0xC900) == 40);
  CHECK_FALSE(bench.back_to_breakpoint());
}

TEST_CASE("the profiler accounts for every cycle") {
  Bench bench = Bench::assembly(kCounter);
  bench.set_profiling(true);
  bench.stop_at("again if x = 100");
  bench.go();
  const inspect::Profile profile = bench.profile();
  const auto row = [&](const char* name) {
    return *std::ranges::find(profile.rows, name, &inspect::ProfileRow::name);
  };
  // LDB, ten DECB and BNE, RTS.
  CHECK(row("inner").own == 100 * (2 + 10 * 5 + 5));
  CHECK(row("inner").calls == 100);
  // PSHS, BSR, and then PULS under the label in its middle.
  CHECK(row("outer").own == 100 * (6 + 7));
  CHECK(row("outer").total == row("outer").own + row("inner").total + 100 * 8);
  std::uint64_t own = 0;
  for (const inspect::ProfileRow& each : profile.rows) own += each.own;
  CHECK(own == profile.cycles);
}

TEST_CASE("a line is traced to the routine that drew it") {
  Bench bench = Bench::assembly(R"(
start   jsr $F18B
frame   jsr $F192
        jsr $F2A9
        ldd #0
        jsr $F2FC
        bsr flat
        bsr upright
        bra frame
flat    ldd #$0040
        jsr $F3DF
        rts
upright ldd #$4000
        jsr $F3DF
        rts
)");
  bench.go(12);
  int traced = 0;
  for (const vector_display::Segment& line : bench.machine().screen().picture()) {
    const int across = std::abs(line.x1 - line.x0);
    const int up = std::abs(line.y1 - line.y0);
    if (across + up < 4000) continue;
    const auto frames = bench.who_drew(line);
    REQUIRE_FALSE(frames.empty());
    CHECK(frames.front().system);
    CHECK(inspect::first_of_user(frames)->routine == (across > up ? "flat" : "upright"));
    ++traced;
  }
  CHECK(traced == 2);
}

TEST_CASE("expressions") {
  Bench bench = Bench::assembly(kCounter);
  bench.touch().machine.poke(0xC880, 0xFF);
  bench.touch().machine.poke(0xC881, 0xFE);
  CHECK(bench.evaluate("10-3-2") == 5);
  CHECK(bench.evaluate("1 | 6 & 3") == 3);
  CHECK(bench.evaluate("1 = 2 || 3 <> 4 && 5 <= 5") == 1);
  CHECK(bench.evaluate("[$c880]") == -2);
  CHECK(bench.evaluate("[0xC880] == $FFFE") == 1);
  CHECK(bench.evaluate("BYTE[$C880+%1]") == 0xFE);
  CHECK(bench.evaluate("wait_recal+1") == 0xF193);
  CHECK(bench.evaluate("S") == 0xCBEA);
  for (const char* bad : {"", "x =", "(1", "[x", "1 2", "nothing", "$", "99999999999999999999"}) {
    CHECK_THROWS_AS(std::ignore = bench.evaluate(bad), inspect::BadInput);
  }
  CHECK_THROWS_AS(std::ignore = bench.evaluate(std::string(100000, '(')), inspect::BadInput);
  CHECK_THROWS_AS(bench.stop_at("$10000"), inspect::BadInput);
  CHECK_THROWS_AS(bench.stop_at("inner if"), inspect::BadInput);
  CHECK(bench.breakpoints.all().empty());
}

TEST_CASE("listings name addresses, and can start above a line") {
  const Bench bench = Bench::assembly(kCounter);
  const auto top = inspect::lines_before(bench.machine(), bench.program(),
                                         inspect::find_code("stored", bench.scene()), 3);
  const auto lines = inspect::list_lines(bench.machine(), bench.program(), top, 4);
  CHECK(lines[0].label == "again");
  CHECK(lines[0].operand == "outer");
  CHECK(lines[3].label == "stored");
  CHECK(bench.program().symbols().name_of({0xD004}) == "VIA_t1_cnt_lo");
  CHECK(bench.program().symbols().name_of({0x0010, 0x55}).starts_with("outer"));
  CHECK(bench.program().symbols().name_of({0x7000}).empty());
}

TEST_CASE("the chips are described, and looking disturbs nothing") {
  Bench bench = Bench::assembly(R"(
        jsr $F18B
        jsr $F1AA
        ldd #$00D5
        jsr $F256
        ldd #$0100
        jsr $F256
        ldd #$080C
        jsr $F256
        ldd #$073E
        jsr $F256
idle    bra idle
)");
  bench.go(3);
  const auto before = bench.machine().snapshot();
  const inspect::ChannelView channel = inspect::view_psg(bench.machine()).channels[0];
  CHECK(channel.period == 213);
  CHECK(channel.note == "A4");
  CHECK(channel.volume == 12);
  CHECK((channel.tone && !channel.noise));
  CHECK(inspect::view_via(bench.machine()).at(8).meaning == "T1 once on PB7, shift out by clock");
  CHECK(inspect::view_beam(bench.machine()).at(1).meaning == "blanked");
  CHECK(bench.machine().snapshot() == before);
}

}  // namespace
}  // namespace forthrex::test
