// Closures, strings, lists, code fields and the packages' stacks, as the debugger reads them.
#include "emu/inspect/forth/word_details.hpp"
#include "emu/inspect/packages/closures.hpp"
#include "emu/inspect/packages/code_fields.hpp"
#include "emu/inspect/packages/collections.hpp"
#include "tests/emu/inspect/bench.hpp"

namespace forthrex::test {
namespace {

// A line for each: "name, region, maker: a=1 b=2".
std::string live_closures(const Bench& bench) {
  const inspect::Closures closures(bench.machine(), bench.program());
  std::string text;
  for (const inspect::Closure& closure : closures.all()) {
    const std::string name = closures.name_of(closure);
    const inspect::Word* maker = closures.maker_of(closure);
    text += (name.starts_with('$') ? "-" : name) + ", " +
            std::string(inspect::region_name(closure.region)) + ", " +
            (maker != nullptr ? maker->name : "-") + ":";
    for (const inspect::Captured& value : closures.captured_by(closure)) {
      text += " " + value.name + "=" + value.value;
    }
    text += "\n";
  }
  return text;
}

TEST_CASE("closures are found wherever they live, in every threading model") {
  for (const std::string model :
       {"", "indirect-threaded", "direct-threaded", "subroutine-threaded"}) {
    CAPTURE(model);
    Bench bench = Bench::forth("needs closures needs threading " + model + R"(
      : line [{: slope offset :}d slope * offset + ;] ;
      : adder [{: n :}h n + ;] ;
      : run-it execute ;
      : scoped [{: k :}l k 1+ ;] ['] run-it execute drop ;)");
    CHECK(live_closures(bench).empty());
    bench.type("3 -4 line constant f  7 adder value g");
    const std::string lasting = "f, dictionary, line: slope=3 offset=-4\n";
    const std::string on_heap = "g, heap, adder: n=7\n";
    CHECK(live_closures(bench) == lasting + on_heap);
    bench.stop_at("run-it");
    bench.type("9 scoped");
    REQUIRE(bench.paused());
    CHECK(live_closures(bench) == lasting + "-, locals stack, scoped: k=9\n" + on_heap);
    bench.resume();
    bench.go();
    CHECK(live_closures(bench) == lasting + on_heap);
    bench.type("g >addr free drop");
    CHECK(live_closures(bench) == lasting);
  }
}

TEST_CASE("captured values are read by their types, and a marker ends a closure") {
  Bench bench = Bench::forth(R"(needs float needs closures  marker gone
    : mixed [{: c: c d: d f: r xt: x :}d ;] ;
    65 -100000. 2.5e ' negate mixed constant m
    m [{: xt: inner :}d inner ;] constant outer)");
  CHECK(live_closures(bench) ==
        "m, dictionary, mixed: c=65 d=-100000 r=2.5 x=' negate\n"
        "outer, dictionary, -: inner=closure m\n");
  bench.type("gone");
  CHECK(live_closures(bench).empty());
}

TEST_CASE("closures are found on both sides of a stack that the heap has grown past") {
  Bench bench = Bench::forth(R"(needs closures
    : adder [{: n :}h n + ;] ;  : look ;
    : deep 1 adder 3000 allocate throw 3000 allocate throw free throw 2 adder
      3 [{: k :}l k ;] ['] look execute ;)");
  bench.stop_at("look");
  bench.type("deep");
  const std::string found = live_closures(bench);
  for (const char* line : {"heap, adder: n=1\n", "heap, adder: n=2\n", "stack, deep: k=3\n"}) {
    CHECK_MESSAGE(found.find(line) != std::string::npos, found);
  }
  CHECK(std::ranges::count(found, '\n') == 3);
}

TEST_CASE("a closure on a task's stack lives as long as its maker runs") {
  Bench bench = Bench::forth(R"(needs closures needs tasks  task worker
    : job 5 [{: n :}l n ;] stop execute drop ;
    ' job worker initiate pause)");
  CHECK(live_closures(bench) == "-, locals stack, job: n=5\n");
  bench.type("worker wake pause pause");
  CHECK(live_closures(bench).empty());
}

TEST_CASE("a closure's body shows what it captured among its locals") {
  Bench bench = Bench::forth(R"(needs closures  : look ;
    : maker [{: a b :}d {: c :} ['] look execute a b c + + ;] ;
    1 2 maker constant sum)");
  bench.stop_at("look");
  bench.type("3 sum execute");
  std::string text;
  for (const inspect::Frame& frame : inspect::backtrace(bench.machine(), bench.program())) {
    for (const inspect::Local& local : inspect::locals_of(frame, *bench.program().forth())) {
      text += frame.system ? "" : local.name + "=" + std::to_string(local.value) + " ";
    }
  }
  CHECK(text == "a=1 b=2 c=3 ");
}

TEST_CASE("string descriptors are listed while they are in use") {
  Bench bench = Bench::forth(R"(needs strings  4 $initialize  create text 16 allot
    text 0 16 permanent $make constant title  title s" Mine Storm" $app drop
    marker gone  3 $initialize
    title $dup nip 5 3 $sub value part)");
  const auto strings = [&] { return inspect::Strings(bench.machine(), bench.program()); };
  REQUIRE(strings().in_use() == 2);
  CHECK(strings().spare() == 5);
  const inspect::StringInfo title = strings()[0];
  CHECK(title.name == "title");
  CHECK(title.text == "\"Mine Storm\"");
  CHECK(title.permanent);
  CHECK(title.size == 16);
  const inspect::StringInfo part = strings()[1];
  CHECK(part.name == "part");
  CHECK(part.text == "\"Sto\"");
  CHECK(part.start == 5);
  CHECK_FALSE(part.permanent);
  bench.type("part $drop  gone  0 text c!");
  REQUIRE(strings().in_use() == 1);
  CHECK(strings().spare() == 3);
  CHECK(strings()[0].text == "\"\\x00ine Storm\"");
}

TEST_CASE("lists are read in order, round the end of their rings") {
  Bench bench = Bench::forth(R"(needs lists  4 list: few  2 create-list constant loose
    2 few list+  3 few list+  -1 few +list  7 loose list+)");
  const auto lists = [&] { return inspect::Lists(bench.machine(), bench.program()); };
  REQUIRE(lists().size() == 2);
  CHECK(lists()[0].name == "few");
  CHECK(lists()[0].elements == "-1 2 3");
  CHECK_FALSE(lists()[0].ring_on_heap);
  CHECK(lists()[1].elements == "7");
  CHECK(lists()[1].ring_on_heap);
  bench.type("4 few list+ 5 few list+  loose free-list");
  REQUIRE(lists().size() == 1);
  CHECK(lists()[0].elements == "-1 2 3 4 5");
  CHECK(lists()[0].ring_on_heap);
}

std::string code_fields(const Bench& bench, const char* name) {
  const inspect::Word& word = *bench.program().forth()->find(name);
  std::string text;
  for (const auto& field : inspect::code_fields_of(bench.machine(), bench.program(), word).fields) {
    text += (field.number ? std::to_string(*field.number) : "-") + " " + field.selector + ": " +
            field.method + "\n";
  }
  return text;
}

TEST_CASE("multiple code fields are read with their selectors and methods") {
  const Bench bench = Bench::forth(R"(needs mcf
    : storing to does> ! ;
    : gauge header 3 codefields , storing does> @ ;  70 gauge fuel  alias petrol fuel
    : refill-it 40 to cf- ; immediate  create selectors to selector, refill-it selector, 0 ,
    : to-full refill-it does> 100 swap ! ;
    : tank header selectors table-codefields 0 , storing to-full does> @ ;  tank oxygen
    object-defer resource  10 user value speed  : plain ;)");
  const std::string fuel = "0 : DOES> in gauge\n1 TO: DOES> in storing\n2 OF: no method\n";
  CHECK(code_fields(bench, "fuel") == fuel);
  CHECK(code_fields(bench, "petrol") == fuel);
  CHECK(code_fields(bench, "oxygen") ==
        "0 : DOES> in tank\n1 TO: DOES> in storing\n2 refill-it: DOES> in to-full\n");
  CHECK(code_fields(bench, "resource").find(" VECTOR TO: ") != std::string::npos);
  CHECK(code_fields(bench, "swap") == "- R: R swap\n- U: U swap\n");
  CHECK(code_fields(bench, "plain").empty());

  const auto fact = [&](const char* name, const char* label) {
    const auto facts = inspect::describe_word(bench.machine(), bench.program(),
                                              *bench.program().forth()->find(name));
    const auto found = std::ranges::find(facts, label, &inspect::WordFact::label);
    return found != facts.end() ? found->value : "";
  };
  CHECK(fact("fuel", "Field 1: TO").ends_with("DOES> in storing"));
  CHECK(fact("fuel", "Data").ends_with("holds 70"));
  CHECK(fact("speed", "Data").ends_with("USER area"));
}

Names stack_titled(const Bench& bench, std::string_view title) {
  const auto stacks = inspect::package_stacks(bench.machine(), bench.program());
  const auto found = std::ranges::find(stacks, title, &inspect::PackageStack::title);
  return found != stacks.end() ? found->items : Names{"not loaded"};
}

TEST_CASE("the float and vector stacks show their values, the top first") {
  Bench bench = Bench::forth();
  CHECK(stack_titled(bench, "Float") == Names{"not loaded"});
  bench.type("needs vectors  create xs 1 c, 2 c, 255 c,");
  CHECK(stack_titled(bench, "Float").empty());
  CHECK(stack_titled(bench, "Vector").empty());
  bench.type("1.5e -0.1e  xs 1 b@v  xs 3 b@v");
  CHECK(stack_titled(bench, "Float") == Names{"-0.1", "1.5"});
  CHECK(stack_titled(bench, "Vector") == Names{"3 bytes: 01 02 FF", "1 byte: 01"});
  bench.type("chained-vectors  vdup b+v");
  CHECK(stack_titled(bench, "Vector") == Names{"3 bytes, not yet computed", "1 byte: 01"});
}

TEST_CASE("the methods stack names its objects") {
  Bench bench = Bench::forth(R"(needs neon  : look ;
    :class Engine  Int Fuel  :m burn: ['] look execute ;m ;class
    :class Ship  Int X  Engine Motor  :m fly: burn: Motor ;m ;class  Ship hero)");
  CHECK(stack_titled(bench, "Methods").empty());
  bench.stop_at("look");
  bench.type("fly: hero");
  CHECK(stack_titled(bench, "Methods") == Names{"Ship hero Motor", "Ship hero"});
  bench.resume();
  bench.go();
  bench.type(":class Open");
  CHECK(stack_titled(bench, "Methods") == Names{":class Open"});
}

}  // namespace
}  // namespace forthrex::test
