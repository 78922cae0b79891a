// Debugging by the source, through the compiler's record.
#include <doctest/doctest.h>

#include "emu/inspect/error_tracer.hpp"
#include "emu/inspect/watches.hpp"
#include "emu/session/forth_runner.hpp"
#include "tests/emu/inspect/bench.hpp"

namespace forthrex::test {
namespace {

using inspect::Cells;

const std::string kSums =
    "variable seed  3 seed !\n"
    ": twice 2* ;\n"
    ": mix ( a b -- c )\n"
    "  swap twice + ;\n"
    ": total 0\n"
    "  3 0 do\n"
    "    seed @ i mix +\n"
    "  loop . ;\n";

Bench loaded_with(const std::string& text, const std::string& before = "") {
  Bench bench = Bench::forth(before);
  bench.touch().session.queue_text("t.fs", text);
  REQUIRE(bench.go().find("error") == std::string::npos);
  return bench;
}

// The token, and the stack with its top on the right.
std::string standing(const Bench& bench) {
  REQUIRE(bench.here() != nullptr);
  std::string text = bench.here()->site().token() + " [";
  const Cells cells = bench.stack();
  for (auto cell = cells.rbegin(); cell != cells.rend(); ++cell)
    text += " " + std::to_string(*cell);
  return text + " ]";
}

TEST_CASE("every model steps through the same tokens, with the same cells") {
  for (const char* model : {"native", "native inlining off", "subroutine-threaded",
                            "direct-threaded", "indirect-threaded"}) {
    INFO(std::string(model));
    Bench bench = loaded_with(kSums, std::string("needs threading ") + model);
    bench.stop_at("t.fs:7 if hits = 2");
    bench.type("total");
    Names seen;
    while (seen.size() < 20 && (seen.empty() || seen.back() != "+ [ 6 7 ]")) {
      if (bench.here() != nullptr && bench.here()->site().token() != ";")
        seen.push_back(standing(bench));
      if (seen.size() == 7) CHECK(bench.calls(true).back() == "total");
      bench.take(Step::Into, Grain::Token);
    }
    REQUIRE(seen.size() == 9);
    CHECK(seen[0] == "seed [ 6 ]");
    CHECK(Names(seen.begin() + 2, seen.end()) == Names{"i [ 6 3 ]", "mix [ 6 3 1 ]",
                                                       "swap [ 6 3 1 ]", "twice [ 6 1 3 ]",
                                                       "2* [ 6 1 3 ]", "+ [ 6 1 6 ]", "+ [ 6 7 ]"});
    while (!seen.empty()) {
      REQUIRE(bench.step_back(Grain::Token));
      if (bench.here()->site().token() == ";") continue;
      CHECK(standing(bench) == seen.back());
      seen.pop_back();
    }
  }
}

TEST_CASE("an inlined word stops, and is among the calls") {
  Bench bench = loaded_with(kSums);
  bench.stop_at("twice");
  bench.type("total");
  CHECK(bench.calls(true) == Names{"twice", "mix", "total"});
  CHECK(bench.whereabouts() == "Breakpoint at 2* in twice, t.fs:2");
  CHECK(ask_stopped(bench, ". . .").printed == "3 0 0 ");
  bench.breakpoints = {};
  CHECK(bench.take(Step::Out, Grain::Token) == "mix");
  CHECK(bench.take(Step::Out, Grain::Token) == "total");
  std::vector<std::size_t> lines;
  for (int step = 0; step < 3; ++step) {
    bench.take(Step::Over, Grain::Line);
    lines.push_back(bench.here()->site().line);
  }
  CHECK(lines == std::vector<std::size_t>{8, 7, 8});
}

TEST_CASE("a line's breakpoint stops on each way in, and follows an edit") {
  const std::string text = ": f ( n -- )\n  if 7 .\n    1 drop\n  then  5 . ;\n";
  Bench bench = loaded_with(text);
  bench.stop_at("t.fs:3 if 0");
  bench.stop_at("t.fs:4 if 0");
  bench.type("0 f  1 f  0 f");
  CHECK(bench.breakpoints.all()[0].hits == 1);
  CHECK(bench.breakpoints.all()[1].hits == 3);
  bench.touch().session.queue_text("t.fs", "\\ new\n" + text);
  bench.go();
  CHECK(bench.breakpoints.all()[1].target == "t.fs:5");
  CHECK_THROWS_AS(bench.stop_at("t.fs:99"), inspect::BadInput);
}

TEST_CASE("a game that fails is paused at the token, with its cells and locals") {
  Bench bench = loaded_with(
      "5 value fuel\n: share {: n :} 100 n / ;\n"
      ": main begin next-frame -1 +to fuel  fuel share 9 move-to again ;\n",
      "needs live needs vectrex");
  bench.type("start-game");
  for (int frame = 0; frame < 20; ++frame) bench.go(1);
  REQUIRE(bench.back_to_failure());
  CHECK(standing(bench) == "/ [ 100 0 ]");
  CHECK(bench.calls(true) == Names{"share", "main"});
  CHECK(read_watch(bench, "n 1+").text == "1");
}

TEST_CASE("a run without a debugger gets a backtrace") {
  struct Tracing : host::CapturingTerminal {
    void tick(host::ForthSession& session, Machine& now) override { tracer.follow(now, session); }
    void report(const host::ForthError& error) override {
      text = tracer.backtrace(*machine, error);
    }
    inspect::ErrorTracer tracer;
    const Machine* machine = nullptr;
    std::string text;
  };
  const auto trace = [](const std::string& source) {
    inspect::Rig rig = Bench::forth().rig();
    rig.session.queue_text("t.fs", source);
    Tracing terminal;
    terminal.machine = &rig.machine;
    terminal.tick(rig.session, rig.machine);
    CHECK(host::run_forth(rig.machine, rig.session, terminal) == host::Ending::kError);
    return terminal.text;
  };
  for (const std::string first : {"", "inlining off", "needs threading indirect-threaded"}) {
    INFO(first);
    CHECK(trace(first + "\n: ratio / ;\n: a 7 swap ratio ;\n: b 2 0 do i a . loop ;\nb") ==
          "t.fs:2:9: in ratio\nt.fs:3:12: in a\nt.fs:4:14: in b\n");
  }
  CHECK(trace(": a 1 0 / ;\n' a catch drop  frob") == "");
  CHECK(trace(": a 5 throw ;\n: b ['] a catch 1+ throw ;\nb") == "t.fs:2:20: in b\n");
  const std::string deep = trace(": down recurse 1+ ;\n0 down");
  CHECK(deep.starts_with("t.fs:1:8: in down"));
  CHECK(deep.size() < 100);
}

}  // namespace
}  // namespace forthrex::test
