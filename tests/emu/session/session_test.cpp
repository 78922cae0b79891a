#include <utility>

#include "emu/files/io/paths.hpp"
#include "emu/session/state_file.hpp"
#include "tests/emu/session/puppet.hpp"
#include "tests/support/scratch_folder.hpp"

namespace forthrex::test {
namespace {

using host::Ending;
using host::ForthSession;
using host::Waiting;

using Dialogue = std::vector<std::pair<std::string, std::string>>;  // Each request and its reply.

// Ends with `J`, at which a session with nothing more to do is finished.
Machine puppet_for(const Dialogue& dialogue) {
  std::vector<Exchange> script;
  for (const auto& [request, reply] : dialogue) script.push_back({request, reply.size()});
  script.push_back({ask('J'), 2});
  return make_puppet(script);
}

void check_replies(const Machine& machine, const Dialogue& dialogue) {
  std::string expected;
  for (const auto& [request, reply] : dialogue) expected += reply;
  CHECK(replies(machine, expected.size()) == expected);
}

// Gives what the terminal showed.
std::string converse(ForthSession& session, const Dialogue& dialogue) {
  Machine machine = puppet_for(dialogue);
  host::CapturingTerminal terminal;
  CHECK(run_forth(machine, session, terminal, {1'000'000, false}) == Ending::kFinished);
  check_replies(machine, dialogue);
  for (const host::ForthError& error : terminal.errors) terminal.output += error.describe();
  return terminal.output;
}

std::string line(int source, int number) { return ask('L', n(source) + n(number)); }
std::string open(int from, const std::string& name) { return ask('O', n(from) + record(name)); }
std::string error(int source, int number, int column) {
  return ask('E', n(source) + n(number) + n(column) + n(-13) + record("bad"));
}

TEST_CASE("text goes to the terminal") {
  ForthSession session;
  CHECK(converse(session, {{"a\n\x10\x10z", ""}}) == "a\n\x10z");
}

TEST_CASE("any line of a source can be asked for") {
  ForthSession session;
  const std::string longest(512, 'x');
  session.queue_text("t", "one\r\n\r\n" + longest + "\n" + longest + "x");
  converse(session, {{ask('J'), n(1)},
                     {line(1, 2), record("")},
                     {line(1, 3), record(longest)},
                     {line(1, 4), n(0xFFFE)},
                     {line(1, 5), n(0xFFFF)},
                     {line(9, 1), n(0xFFFF)},
                     {line(1, 1), record("one")}});
  CHECK(session.last_line_served() == "t:1: one");
  CHECK_THROWS_WITH(session.queue_text("big", std::string(0xFFFF, '\n')),
                    "big: the source is over the limit of 65534 lines");
}

TEST_CASE("files are found beside their includer, and keep their numbers") {
  const ScratchFolder folder;
  host::make_parent_folder(folder / "lib/a.fs");
  host::write_file(folder / "main.fs", "main");
  host::write_file(folder / "lib/a.fs", "a");
  ForthSession session;
  session.queue_file(folder / "main.fs");
  session.provide_file(folder / "lib/memory.fs", "m");
  const std::string shown = converse(session, {{ask('J'), n(1)},
                                               {open(1, "lib/a.fs"), n(2)},
                                               {open(2, "../main.fs"), n(1)},
                                               {open(2, "./a.fs"), n(2)},
                                               {open(2, "memory.fs"), n(3)},
                                               {line(3, 1), record("m")},
                                               {open(1, "a.fs"), n(0)},
                                               {open(1, "lib"), n(0xFFFF)},
                                               {error(1, 1, 1), ""}});
  CHECK(shown.find("bad (" + folder / "lib" + ": cannot read: ") != std::string::npos);
}

TEST_CASE("an error names its place, counts characters, and drops the queued sources") {
  ForthSession session;
  session.queue_text("a.fs", "\n\t( \xC3\xA9 ) oops");
  session.queue_text("b.fs", "never");
  CHECK(converse(session, {{ask('J'), n(1)}, {error(1, 2, 9), ""}}) ==
        "a.fs:2:8: bad\n\t( \xC3\xA9 ) oops\n\t      ^\n");
}

TEST_CASE("keys and lines share the input") {
  ForthSession session;
  session.type("kline\r\n" + std::string(600, 'x'));
  session.type("\nlast");
  converse(session, {{ask('?'), "\1"},
                     {ask('K'), record("k")},
                     {ask('A'), record("line")},
                     {ask('A'), n(0xFFFE)},
                     {ask('A'), record("last")},
                     {ask('?'), {'\0'}},
                     {ask('K'), n(0xFFFF)},
                     {ask('A'), n(0xFFFF)}});
}

TEST_CASE("the rest of an endless line is dropped") {
  host::InputQueue input;
  input.push(std::string(1000, 'x'));
  CHECK(input.take_line().value_or("").size() > host::kMaxLineLength);
  input.push("more");
  CHECK(input.empty());
  input.push("end\nnext\n");
  CHECK(input.take_line() == "next");
}

TEST_CASE("the prompt") {
  ForthSession session({.prompt = true});
  session.type("one\ntwo\n");
  CHECK(converse(session, {{ask('J'), n(0)},
                           {line(0, 0), record("one")},
                           {line(0, 1), record("one")},
                           {line(0, 0), record("two")},
                           {error(0, 1, 2), ""}}) == "<prompt>:2:2: bad\ntwo\n ^\n");
}

TEST_CASE("input as a source keeps its line numbers when ACCEPT takes a line") {
  ForthSession session;
  session.queue_input("<stdin>");
  session.type("one\ndata\nthree\n");
  CHECK(converse(session, {{ask('J'), n(1)},
                           {line(1, 1), record("one")},
                           {ask('A'), record("data")},
                           {line(1, 2), record("three")},
                           {line(1, 1), record("one")},
                           {line(1, 3), n(0xFFFF)},
                           {error(1, 2, 1), ""}}) == "<stdin>:3:1: bad\nthree\n^\n");
}

TEST_CASE("blocks") {
  const ScratchFolder folder;
  const std::string block(1024, 'b');
  ForthSession session({.blocks = std::make_shared<host::BlockFile>(folder / "b.fb")});
  converse(session, {{ask('R', n(1)), n(0xFFFF)},
                     {ask('W', n(1) + record(block)), {'\0'}},
                     {ask('R', n(1)), record(block)},
                     {ask('W', n(2) + record("short")), "\1"},
                     {ask('W', n(4096) + record(block)), "\1"}});
  CHECK(host::read_text(folder / "b.fb") == std::string(1024, ' ') + block);

  ForthSession without_file;
  converse(without_file, {{ask('W', n(1) + record(block)), {'\0'}}, {ask('R', n(1)), n(0xFFFF)}});
}

TEST_CASE("how a run ends") {
  const auto ending = [](const std::string& sent) {
    ForthSession session;
    Machine machine = make_puppet({{sent, 1}});
    host::CapturingTerminal terminal;
    return run_forth(machine, session, terminal, {.max_cycles = 100'000});
  };
  CHECK(ending(ask('J')) == Ending::kFinished);
  CHECK(ending(error(0, 0, 0)) == Ending::kError);
  CHECK(ending(ask('B', n(3))) == Ending::kBye);
  CHECK(ending(ask('x')) == Ending::kCycleLimit);
}

TEST_CASE("the cycle count does not depend on how the run is sliced") {
  const Dialogue dialogue{
      {ask('J'), n(1)}, {line(1, 1), record("text")}, {"out" + ask('?'), {'\0'}}};
  const auto cycles = [&](std::uint64_t slice) {
    Machine machine = puppet_for(dialogue);
    ForthSession session;
    session.queue_text("t", "text");
    while (!session.finished())
      session.service(machine, slice == 0 ? machine.step() : machine.run(slice));
    return machine.cycles();
  };
  for (const std::uint64_t slice : {0, 1, 7, 13, 100}) CHECK(cycles(slice) == cycles(100'000));
}

TEST_CASE("time passes while a window's session waits, and a copy runs on alike") {
  const Dialogue dialogue{{ask('A'), record("hi")}};
  Machine machine = puppet_for(dialogue);
  ForthSession session;
  CHECK(session.run_until(machine, 1000) == Stop::SerialWait);
  CHECK(session.run_until(machine, 1000) == Stop::Done);
  CHECK(session.waiting() == Waiting::kLine);

  Machine restored = puppet_for(dialogue);
  ForthSession fresh;
  host::decode_state("state", host::encode_state(machine, &session), restored, &fresh);
  for (auto [each_machine, each] : {std::pair(machine, session), std::pair(restored, fresh)}) {
    each.type("hi\n");
    each.run_until(each_machine, 5000);
    check_replies(each_machine, dialogue);
  }
}

TEST_CASE("the line goes through its states, and each can be saved") {
  using State = host::SerialLine::State;
  host::SerialLine serial;
  std::string text;
  const auto feed = [&](const std::string& bytes) {
    for (const char byte : bytes) {
      if (serial.receive(byte) == host::SerialLine::Arrival::kText) text += byte;
    }
    CHECK(host::SerialLine(serial.pending(), serial.awaited()) == serial);
    return serial.state();
  };
  CHECK(feed("a") == State::kText);
  CHECK(feed(ask('R', "\x10")) == State::kArriving);
  CHECK(feed("\x10") == State::kAsked);
  serial.note_look();
  CHECK(feed("") == State::kAwaited);
  CHECK(feed("b\x10") == State::kMarked);
  CHECK(feed("\x10") == State::kAsked);
  CHECK(serial.pending() == ask('R', n(0x1010)));
  CHECK(feed(ask('K')) == State::kAsked);
  CHECK(serial.pending() == ask('K'));
  CHECK(text == "ab\x10");
}

TEST_CASE("a question waits only for a host that takes them") {
  const std::string question = ask('Q', n(7) + n(9) + record("why"));
  ForthSession plain;
  converse(plain, {{question, n(0xFFFF)}});

  const Dialogue dialogue{{question, record("so")}};
  Machine machine = puppet_for(dialogue);
  ForthSession session({.takes_questions = true});
  session.run_until(machine, 1000);
  CHECK(session.question().value_or(host::Request{}).record == "why");
  session.answer(machine, "so");
  session.run_until(machine, 2000);
  check_replies(machine, dialogue);
}

TEST_CASE("a patient KEY? waits for the host") {
  Machine machine = puppet_for({{ask('?'), "x"}});
  ForthSession session({.patient_key_test = true});
  session.run_until(machine, 1000);
  CHECK(session.waiting() == Waiting::kKeyTest);
  session.deny_key(machine);
  session.run_until(machine, 2000);
  CHECK(replies(machine, 1) == std::string(1, '\0'));
}

TEST_CASE("a break never cuts a message in two") {
  const Dialogue dialogue{{open(0, std::string(100, 'x')), n(0)}, {std::string(50, '.'), ""}};
  Machine machine = puppet_for(dialogue);
  ForthSession session;
  session.run_until(machine, 200);
  session.press_break(machine);
  while (machine.cycles() < 10'000) session.run_until(machine, machine.cycles() + 100);
  CHECK(machine.peek(kBreakCount) == 1);
  check_replies(machine, dialogue);
}

TEST_CASE("a break abandons a wait for a key") {
  Machine machine = puppet_for({{ask('K'), record("k")}});
  ForthSession session;
  session.run_until(machine, 1000);
  session.press_break(machine);
  session.type("k");
  session.run_until(machine, 2000);
  CHECK(machine.peek(kBreakCount) == 1);
  CHECK(machine.serial_input_size() == 0);
}

}  // namespace
}  // namespace forthrex::test
