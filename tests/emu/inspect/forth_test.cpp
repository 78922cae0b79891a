// The debugger on the Forth.
#include <algorithm>
#include <random>

#include "emu/inspect/forth/completion.hpp"
#include "emu/inspect/forth/word_details.hpp"
#include "emu/inspect/terminal/completion.hpp"
#include "tests/emu/inspect/bench.hpp"

namespace forthrex::test {
namespace {

using inspect::Cells;

constexpr const char* kNested =
    ": leaf 1+ ;  : twig leaf leaf 2* ;  : bough 10 twig 3 twig + ;  : trunk bough negate ;";

std::string listing_of(const Bench& bench, const char* name) {
  std::string text;
  for (const auto& line :
       inspect::list_word(bench.machine(), bench.program(), *bench.program().forth()->find(name))) {
    text += line.mnemonic + ' ' + line.operand + '\n';
  }
  return text;
}

TEST_CASE("the data stack is the user's while the prompt draws the screen") {
  Bench bench = Bench::forth("1 -2 300");
  bench.run_until(bench.machine().cycles() + 70'000);
  CHECK(bench.stack() == Cells{300, 0xFFFE, 1});
  bench.type("2drop drop");
  CHECK(bench.stack().empty());
}

TEST_CASE("the view finds the word that the Forth finds") {
  Bench bench = Bench::forth(
      ": dup 1 ;  vocabulary spare  also spare definitions  : swap 2 ;  : list+ 3 ;\n"
      "forth definitions  : list- 4 ;  needs lists  : list@ 5 ;  also spare");
  for (const std::string name :
       {"dup", "SWAP", "over", "list+", "list-", "list@", "words", "base"}) {
    bench.type("parse-name " + name + " find-name");
    CHECK(bench.program().forth()->find(name)->token == bench.stack().front());
  }
  CHECK(bench.program().forth()->find("$regex") == nullptr);
  CHECK_FALSE(bench.program().forth()->damaged());
}

TEST_CASE("words are completed and searched by package and wordlist") {
  Bench bench = Bench::forth("marker undo  : Zebra ;  variable zero-gravity  vocabulary zoo");
  const inspect::ForthView& forth = *bench.program().forth();
  CHECK(inspect::complete_word("ze", word_names(forth)).matches == Names{"zebra", "zero-gravity"});
  CHECK(inspect::search_words(forth, {"dup", {}, {}}).front()->name == "dup");
  CHECK(inspect::search_words(forth, {"", 0, {}}).size() == 4);
  CHECK(forth.wordlist_name(static_cast<std::uint8_t>(forth.find("zoo")->data)) == "zoo");
  bench.type("needs lists  forth also");
  CHECK(inspect::search_words(forth, {"zebra", {}, {}}).size() == 1);
  CHECK(forth.package_name(forth.find("list+")->package) == "lists");
  bench.type("undo");
  CHECK(inspect::complete_word("ze", word_names(forth)).matches.empty());
  CHECK(inspect::word_names(bench.machine()).size() > 300);
}

TEST_CASE("a word's source, header and code") {
  Bench bench = Bench::forth();
  bench.touch().session.queue_text("greet.fs",
                                   "7 value luck\n: greet\n  .\" hello\" words ;\n: after ;");
  bench.go();
  const inspect::ForthView& forth = *bench.program().forth();
  const auto source = inspect::source_of(*forth.find("greet"), bench.rig().session.sources(), {});
  REQUIRE(source);
  CHECK(source->place == "greet.fs:2");
  CHECK(source->lines.size() == 2);
  const std::string code = listing_of(bench, "greet");
  CHECK_MESSAGE(code.find("\"hello\"") != std::string::npos, code);
  CHECK_MESSAGE(code.find("jsr far words") != std::string::npos, code);
  const auto facts = inspect::describe_word(bench.machine(), bench.program(), *forth.find("luck"));
  CHECK(facts.front().value == "value");
  CHECK(std::ranges::any_of(
      facts, [](const auto& fact) { return fact.value.find("holds 7") != std::string::npos; }));
}

TEST_CASE("breakpoints, backtraces and steps work in every threading model") {
  for (const std::string model :
       {"native", "subroutine-threaded", "direct-threaded", "indirect-threaded"}) {
    CAPTURE(model);
    Bench bench = Bench::forth("needs threading  inlining off  " + model + "\n" + kNested);
    bench.stop_at("leaf if tos = 4");
    bench.type("trunk .");
    REQUIRE(bench.paused());
    CHECK(bench.stack() == Cells{4, 24});
    bench.take(Step::Into);
    Names calls = bench.calls(true);
    if (calls.front() == "leaf") calls.erase(calls.begin());
    CHECK(calls == Names{"twig", "bough", "trunk"});

    REQUIRE(bench.step_back(Grain::Word));
    bench.breakpoints.remove(1);
    bench.stop_at("bough");
    REQUIRE(bench.back_to_breakpoint());
    CHECK(bench.stack().empty());
    // Stepping over reaches the first result without ever stopping in the words below.
    bench.take(Step::Into);
    if (bench.calls(true).front() == "twig") bench.take(Step::Out);
    for (int steps = 0; bench.stack() != Cells{24}; ++steps) {
      REQUIRE(steps < 4);
      bench.take(Step::Over);
      REQUIRE(bench.calls(true).front() == "bough");
    }
    bench.take(Step::Out);
    CHECK(bench.calls(true) == Names{"trunk"});
    CHECK(bench.stack() == Cells{34});
    bench.resume();
    CHECK(bench.go().starts_with("-34 "));
  }
}

TEST_CASE("steps by word visit each call and return, forwards and backwards") {
  Bench bench = Bench::forth(std::string("inlining off ") + kNested);
  bench.stop_at("bough");
  bench.type("trunk");
  const Names path{"twig", "leaf", "twig", "leaf", "twig", "bough", "twig"};
  for (const std::string& expected : path) CHECK(bench.take(Step::Into) == expected);
  for (auto expected = path.rbegin() + 1; expected != path.rend(); ++expected) {
    REQUIRE(bench.step_back(Grain::Word));
    CHECK(bench.calls().front() == *expected);
  }
}

TEST_CASE("a step goes over a far call and a string, and a backtrace goes through pages") {
  Bench bench = Bench::forth(": inner 5 0 do loop ;  : outer s\" inner\" evaluate 1 2 3 ;");
  bench.stop_at("outer");
  bench.type("outer");
  for (int steps = 0; bench.calls().front() == "outer" && steps < 40; ++steps) {
    bench.take(Step::Over, Grain::Instruction);
  }
  CHECK(bench.stack() == Cells{3, 2, 1});
  bench.stop_at("inner");
  REQUIRE(bench.back_to_breakpoint());
  const Names calls = bench.calls();
  CHECK(bench.calls(true) == Names{"inner", "outer"});
  CHECK(std::ranges::count(calls, "evaluate") == 1);
  CHECK(calls.back() == "serve");
}

TEST_CASE("a threaded word is listed as cells") {
  const Bench bench = Bench::forth(std::string("needs threading indirect-threaded ") + kNested);
  CHECK(listing_of(bench, "bough")
            .starts_with("jsr enter-indirect\nfdb indirect-docol\nfdb lit 10\nfdb twig\nfdb lit "
                         "3\nfdb twig\nfdb +\nfdb exit\n"));
}

TEST_CASE("locals are shown by name") {
  Bench bench =
      Bench::forth("inlining off  : mark ;  : area {: wide high :} 3 0 do mark loop wide high * ;");
  bench.stop_at("mark");
  bench.type("6 7 area");
  const auto frames = inspect::backtrace(bench.machine(), bench.program());
  const auto locals = inspect::locals_of(frames.at(1), *bench.program().forth());
  REQUIRE(locals.size() == 2);
  CHECK((locals[0].name == "wide" && locals[0].value == 6));
  CHECK((locals[1].name == "high" && locals[1].value == 7));
}

TEST_CASE("a breakpoint follows its word to a new definition, even within a line") {
  Bench bench = Bench::forth("variable hi-score  : play 1 ;");
  bench.stop_at("play");
  bench.stop_at("later");
  bench.type(": later ; later");
  CHECK(bench.where() == "later");
  bench.resume();
  bench.go();
  bench.type(": play 2 hi-score ! ; play");
  CHECK(bench.where() == "play");
  bench.stop_at("hi-score if [hi-score]=2", Trigger::Write);
  bench.resume();
  bench.go();
  CHECK(bench.reason() == "hi-score was written");
}

TEST_CASE("the profiler charges a word with what it calls") {
  Bench bench = Bench::forth(
      "inlining off  : spin 100 0 do loop ;  : twice spin spin ;  : all 5 0 do twice loop ;");
  bench.set_profiling(true);
  bench.type("all");
  const inspect::Profile profile = bench.profile();
  const auto spin = std::ranges::find(profile.rows, "spin", &inspect::ProfileRow::name);
  const auto twice = std::ranges::find(profile.rows, "twice", &inspect::ProfileRow::name);
  REQUIRE((spin != profile.rows.end() && twice != profile.rows.end()));
  CHECK(spin->calls == 10);
  CHECK(twice->total == twice->own + spin->total);
}

TEST_CASE("nothing is harmed by a program that has scribbled over memory") {
  const Bench sound =
      Bench::forth(std::string(kNested) + " variable v defer d create c : l {: a :} a ;");
  std::mt19937 random(1);
  int damaged = 0;
  for (int trial = 0; trial < 24; ++trial) {
    Bench bench(sound.rig());
    Machine& machine = bench.touch().machine;
    const inspect::Location headers = sound.program().forth()->find("leaf")->header;
    for (int byte = 0; byte < 4 << (trial / 4); ++byte) {
      inspect::store_byte(machine, headers + static_cast<int>(random() % 320),
                          static_cast<std::uint8_t>(random()));
    }
    for (int address = 0x2000; trial % 4 == 3 && address < 0xCC00; ++address) {
      machine.poke(static_cast<std::uint16_t>(address), static_cast<std::uint8_t>(random()));
    }
    bench.refresh();
    const inspect::ForthView& forth = *bench.program().forth();
    damaged += forth.damaged() ? 1 : 0;
    for (const inspect::Word& word : forth.words().last(12)) {
      CHECK_FALSE(inspect::describe_word(machine, bench.program(), word).empty());
      CHECK(inspect::list_word(machine, bench.program(), word).size() <= 500);
      std::ignore = inspect::source_of(word, bench.rig().session.sources(), {kNested});
    }
    for (const inspect::Frame& frame : inspect::backtrace(machine, bench.program())) {
      CHECK(inspect::locals_of(frame, forth).size() <= forth.words().size());
    }
    std::ignore = inspect::data_stack(machine, bench.program());
    std::ignore = inspect::package_stacks(machine, bench.program());
    CHECK(bench.program().symbols().find("emit") != nullptr);
  }
  CHECK(damaged > 0);
}

}  // namespace
}  // namespace forthrex::test
