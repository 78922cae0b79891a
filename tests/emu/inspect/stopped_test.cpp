// Questions, watches, bookmarks and frame costs.
#include <doctest/doctest.h>

#include <algorithm>
#include <tuple>

#include "emu/inspect/bookmarks.hpp"
#include "emu/inspect/watches.hpp"
#include "tests/emu/inspect/bench.hpp"

namespace forthrex::test {
namespace {

TEST_CASE("a stopped Forth answers on a copy") {
  Bench bench = Bench::forth(
      "inlining off  variable v  7 v !  : inner drop ;  : outer {: n :} n 1+ 5 inner . ;");
  bench.stop_at("inner");
  bench.type("41 outer");
  REQUIRE(bench.paused());
  const auto before = bench.machine().snapshot();
  CHECK(ask_stopped(bench, "+ .  9 v !  : w v @ ;  w .").printed == "47 9 ");
  CHECK(ask_stopped(bench, "1 0 /").error == "division by zero");
  CHECK(ask_stopped(bench, "frob").error.ends_with("frob"));
  CHECK(ask_stopped(bench, ": spin begin again ; spin").error.starts_with("no answer"));
  CHECK(read_watch(bench, "v").text == "7");
  CHECK(read_watch(bench, "v @ 2*  -1").text == "14 -1");
  CHECK(read_watch(bench, "drop").failed);
  CHECK(bench.machine().snapshot() == before);
  bench.resume();
  CHECK(bench.go() == "42  ok\n");
}

TEST_CASE("a running game can be watched at any moment, and pauses when it fails") {
  Bench bench = Bench::forth(
      "needs live needs vectrex  20 value fuel\n"
      ": main begin next-frame  -1 +to fuel  0 0 move-to 100 fuel / 9 line-to again ;");
  bench.type("1 2 3 start-game");
  for (int slice = 0; slice < 20; ++slice) {
    bench.run_until(bench.machine().cycles() + 3001);
    CHECK(read_watch(bench, "fuel 1+ 1-").text == read_watch(bench, "fuel").text);
  }
  CHECK_FALSE(bench.back_to_failure());
  const auto play = [&] {
    for (int frame = 0; frame < 40; ++frame) bench.go(1);
  };
  play();
  CHECK(bench.stack() == inspect::Cells{3, 2, 1});
  REQUIRE(bench.back_to_failure());
  CHECK(bench.failure() == "division by zero");
  CHECK(read_watch(bench, "fuel").text == "0");
  CHECK(bench.calls(true) == Names{"main"});
  bench.resume();
  play();
  CHECK_FALSE(bench.back_to_failure());
}

TEST_CASE("a frame is split into logic, drawing and waiting") {
  Bench bench = Bench::assembly(R"(
main    lda #$D0
        tfr a,dp
        ldd #$3075
        std $C83D
        std <$08
frame   jsr $F192
        bsr think
        ldb #20
.line   lda #100
        sta <$04
        clr <$05
        lda #$40
.ramp   bita <$0D
        beq .ramp
        decb
        bne .line
        bra frame
think   ldx #1000
.more   leax -1,x
        bne .more
        rts
)");
  bench.go(8);
  bench.set_metering(true);
  const std::size_t recalled = bench.frame_costs().size();
  CHECK(recalled >= 5);
  bench.go(3);
  CHECK(bench.frame_costs().size() >= recalled + 2);
  const inspect::FrameCost frame = bench.frame_costs()[3];
  CHECK(frame.cycles == doctest::Approx(30'000).epsilon(0.01));
  CHECK(frame.logic() == doctest::Approx(8'000).epsilon(0.05));
  CHECK(frame.drawing == doctest::Approx(3'200).epsilon(0.2));

  REQUIRE(bench.study_frame(frame));
  CHECK(bench.machine().cycles() - frame.start < 8);
  const inspect::Profile profile = bench.profile();
  const auto think = std::ranges::find(profile.rows, "think", &inspect::ProfileRow::name);
  REQUIRE(think != profile.rows.end());
  CHECK(profile.per_frame(think->own) == 8'008);
  CHECK(bench.study_frame(bench.frame_costs()[5]));
}

TEST_CASE("bookmarks of version 1 are read, and written the same") {
  const std::string text =
      "forthrex-bookmarks 1\nrun /a b/game.fs\n  line 12   draw-ship\n  if hits > 2\n"
      "write score\n  off\nwatch ship-x 2*\n";
  const inspect::Bookmarks all = inspect::parse_bookmarks("f", text);
  CHECK(all.breakpoints.at(0) ==
        inspect::Bookmark{Trigger::Execute, true, "/a b/game.fs", 12, "  draw-ship", "hits > 2"});
  CHECK(format_bookmarks(all) == text);
  CHECK_THROWS_WITH(std::ignore = inspect::parse_bookmarks("f", text + "line x"),
                    doctest::Contains("f:8:"));

  Bench bench = Bench::forth();
  restore_breakpoints({{Trigger::Write, true, "score", 0, "", "[score] > 5"}}, bench.breakpoints,
                      bench.scene());
  bench.type("variable score");
  bench.type("3 score !  8 score !");
  CHECK(read_watch(bench, "score").text == "8");
  CHECK(bench.paused());
}

}  // namespace
}  // namespace forthrex::test
