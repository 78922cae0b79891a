#include "tests/emu/inspect/bench.hpp"

using forthrex::inspect::Cells;
using forthrex::test::Bench;
using forthrex::test::Names;
using forthrex::test::Step;

TEST_CASE("preForth is stepped through by name") {
  Bench bench = Bench::forth("needs seed preforth : twice dup + ; : top 3 twice ; end-program");
  bench.stop_at("twice");
  bench.type("pre top .");
  REQUIRE(bench.paused());
  CHECK(bench.stack() == Cells{3});
  CHECK(bench.take(Step::Into) == "dup");
  CHECK(bench.calls(true) == Names{"twice", "top"});
  CHECK(bench.take(Step::Into) == "lit");
  CHECK(bench.calls(true) == Names{"+", "twice", "top"});
  REQUIRE(bench.step_back(forthrex::test::Grain::Word));
  CHECK(bench.take(Step::Over) == "unnest");
  CHECK(bench.stack() == Cells{6});
}

TEST_CASE("seedForth's words have the names of its source") {
  Bench bench = Bench::forth("needs seed seedforth-kernel");
  bench.stop_at("couple");
  bench.type("seedforth ': inner couple ;' ': outer 1 #, 2 #, inner ;' outer end");
  REQUIRE(bench.paused());
  CHECK(bench.stack() == Cells{2, 1});
  bench.take(Step::Into);
  Names calls = bench.calls(true);
  calls.resize(5);
  CHECK(calls == Names{"couple", "inner", "outer", "execute", "interpreter"});
}
