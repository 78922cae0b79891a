#include <doctest/doctest.h>

#include <algorithm>
#include <cctype>

#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"
#include "emu/session/rewind.hpp"
#include "emu/session/state_file.hpp"
#include "emu/trace/likeness.hpp"
#include "emu/trace/reader.hpp"
#include "emu/trace/recorder.hpp"
#include "emu/trace/replay.hpp"
#include "emu/trace/writer.hpp"
#include "forthrom/rom.hpp"
#include "tests/support/random.hpp"
#include "tests/support/scratch_folder.hpp"
#include "vector_display/rasteriser.hpp"

namespace forthrex::host::trace {
namespace {

std::string sample(const std::string& name) {
  return FORTHREX_SOURCE_DIR "/tests/emu/trace/samples/" + name;
}

// Its four lines make the first event line 5.
constexpr const char* kSetup =
    "forthrex-trace 1\ncartridge probe.asm\nkind flat+serial\nbios boot.asm\n";

struct Bench {
  test::ScratchFolder folder;
  std::string path = folder / "t.trace";

  Bench() {
    for (const char* name : {"probe.asm", "boot.asm"})
      write_file(folder / name, read_text(sample(name)));
  }
  [[nodiscard]] Result run_file(const std::string& text, const ReplayOptions& options = {}) const {
    write_file(path, text);
    return replay(path, options);
  }
  [[nodiscard]] Result run(const std::string& events, const ReplayOptions& options = {}) const {
    return run_file(kSetup + events, options);
  }
  [[nodiscard]] std::string contents() const {
    const Bytes bytes = read_file(path, kMaxFileSize);
    return {bytes.begin(), bytes.end()};
  }
  void refuses(const std::string& text, const std::string& message) const {
    const Result result = run_file(text, {.update = true});
    CAPTURE(result.message);
    CHECK(result.verdict == Verdict::kBroken);
    CHECK(result.message.starts_with(path + message));
    CHECK(contents() == text);
  }
};

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = text.find(from); at != std::string::npos;
       at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

TEST_CASE_FIXTURE(Bench, "CRLF, a byte-order mark, UTF-16 and other letter case read the same") {
  const std::string text = read_text(sample("version-1.trace"));
  std::string upper = text;
  std::ranges::transform(upper, upper.begin(),
                         [](unsigned char c) { return static_cast<char>(std::toupper(c)); });
  std::string utf16 = "\xFF\xFE";
  for (const char c : replaced(text, "é", "\xE9")) utf16 += {c, '\0'};
  const Result plain = run_file(text);
  REQUIRE(plain.message.empty());
  for (const std::string& variant :
       {replaced(text, "\n", "\r\n"), "\xEF\xBB\xBF" + text, upper, utf16,
        replaced(text, "  ", "\t"), text.substr(0, text.size() - 1)}) {
    const Result result = run_file(variant);
    CHECK(result.message == "");
    CHECK(result.checks == plain.checks);
    CHECK(result.cycles == plain.cycles);
  }
}

TEST_CASE_FIXTURE(Bench,
                  "a failure names the first check that differs, with both values and a picture") {
  const std::string picture = folder / "failed.png";
  const Result result =
      run("3 expect memory $C880 03\n4 expect memory $C880 09 00\n5 expect picture blank\n",
          {.picture = picture});
  CHECK(result.verdict == Verdict::kFailed);
  CHECK(result.message == path +
                              ":6: frame 4: \"expect memory $C880\" failed\n  expected 09 00\n  "
                              "actual   04 00\n  picture  " +
                              picture);
  CHECK(file_exists(picture));
}

TEST_CASE_FIXTURE(Bench, "every kind of check can fail") {
  for (const char* check :
       {"output \"x\"", "output contains \"x\"", "error \"x\"", "picture blank",
        "picture 0123456789abcdef", "sound audible", "sound ?", "memory $C880 ??"}) {
    CAPTURE(check);
    CHECK(run(std::string("3 expect ") + check).verdict == Verdict::kFailed);
  }
  CHECK(run("expect picture lit").verdict == Verdict::kFailed);
  CHECK(run("pad1 press 1\n3 expect sound silent").verdict == Verdict::kFailed);
}

TEST_CASE_FIXTURE(Bench, "a processor that locks up, or never waits for input, fails the trace") {
  write_file(folder / "probe.asm", " org 0\n fcb $14\n");
  CHECK(run("3").verdict == Verdict::kFailed);
  write_file(folder / "probe.asm", " org 0\n sync\n");
  const Result result = run("ready");
  CHECK(result.verdict == Verdict::kFailed);
  CHECK(result.message == path + ":5: the program did not wait for input within 30000 frames");
}

TEST_CASE_FIXTURE(Bench, "updating replaces values, and keeps comments, spelling and line ends") {
  const auto file = [](const std::string& events) {
    return "\xEF\xBB\xBF" + replaced(kSetup + events, "\n", "\r\n");
  };
  const Result result =
      run_file(file("type \"a\\nb\"\n\n# Now\n3 EXPECT Memory $c880 ?? ??  # count\nexpect output "
                    "\"x\" # one\n \"y\" # two\n \"z\"\nexpect picture lit\n"),
               {.update = true});
  CHECK(result.verdict == Verdict::kUpdated);
  CHECK(result.updated == 2);
  CHECK(contents() ==
        file("type \"a\\nb\"\n\n# Now\n3 EXPECT Memory $c880 03 00  # count\nexpect output "
             "\">a\\n\"\n              \"b\" # one # two\nexpect picture lit\n"));
  CHECK(replay(path, {}).verdict == Verdict::kPassed);
}

TEST_CASE_FIXTURE(Bench, "a trace that fails in a way that has no new value is not updated") {
  const std::string events = "3 expect picture ?\nexpect sound audible\n";
  CHECK(run(events, {.update = true}).verdict == Verdict::kFailed);
  CHECK(contents() == kSetup + events);
}

TEST_CASE_FIXTURE(Bench, "a damaged trace is refused with its line and the cause, and left alone") {
  refuses("", ": the trace is empty");
  refuses("hello\n", ":1: this is not a trace");
  refuses("forthrex-trace 3\n", ":1: the trace is of version 3");
  refuses("forthrex-trace 1\n5\n", ": the trace names nothing to run");
  refuses("forthrex-trace 1\ncartridge none.bin\n", ":2: " + folder / "none.bin");
  const std::vector<std::pair<std::string, std::string>> faults{
      {"forth", ":5: a trace runs either"},
      {"bios other.bin", ":5: line 4 has already"},
      {"kind round", ":5: "},
      {"state probe.asm", ":5: "},
      {"eeprom 00", ": "},
      {"1\nstate s", ":6: the set-up must come before"},
      {"expect picture ?\n9\n8", ":7: time 8 is before"},
      {"1.5 reset", ":5: expected a time"},
      {"1:30000", ":5: expected a time"},
      {"-1", ":5: expected a time"},
      {"99999999999999999999999", ":5: expected a time"},
      {"+100000000\n+1", ":6: the time is past"},
      {"pad3 press 1", ":5: expected one of pad1"},
      {"pad1 press 5", ":5: expected a button from 1 to 4, but found \"5\""},
      {"pad1 press", ":5: expected a button"},
      {"pad1 stick 128 0", ":5: expected x from -128 to 127"},
      {"type hello", ":5: expected text in"},
      {"type \"a", ":5: the text has no closing quote"},
      {R"(type "\q")", ":5: a backslash"},
      {"type \"\\", ":5: a backslash"},
      {"reset\n\"a\"", ":6: text on its own"},
      {"reset now", ":5: expected the end of the line"},
      {"expect memory $FFFF 00 00", ":5: the bytes run past"},
      {"expect memory $C880 100", ":5: expected a byte"},
      {"expect picture 12", ":5: expected blank, lit"},
      {"poke 0 00", ":5: $0000 is not RAM"},
      {"until pc", ":5: expected a name, or an address"},
      {"until byte $C880 ?", ":5: expected a value from -128 to 255"},
      {"until pc nowhere", ":5: nowhere is not in "},
      {"next 0", ":5: expected a number of pictures"},
      {"budget 0", ":5: expected off, or"},
      {"expect picture like a.svg within 2", ":5: expected a share"},
      {"expect picture like a.png", ":5: the name must end in .svg"},
      {"console shiny", ":5: "},
      {"empty", ":5: the slot cannot be empty"},
      {"break", ":5: this needs the Forth"},
      {"ready\n0", ":6: time 0 has passed"},
      {std::string(kMaxLine + 9, '#'), ":5: the line is longer than 16 KiB"},
  };
  for (const auto& [events, message] : faults) refuses(kSetup + events, message);
}

TEST_CASE_FIXTURE(Bench, "any text reads back as it was written") {
  test::Random random(1);
  for (int round = 0; round < 50; ++round) {
    std::string text = "é €";
    for (unsigned count = random.below(600); count > 0; --count)
      text += static_cast<char>(random.byte());
    write_file(path, kSetup + format_event({{}, Type{text}}));
    CHECK(std::get<Type>(Reader(path).next().value_or(Event{}).action).text == text);
  }
}

// Plays as a person in a debugger might: it stops anywhere, and now and then rewinds.
void play(Machine& machine, Recorder& recorder, test::Random& random) {
  Bytes earlier;
  for (int turn = 0; turn < 250; ++turn) {
    const std::uint64_t end = (machine.frames() + 1) * kCyclesPerFrame;
    machine.run_until(random.one_in(8) ? std::min(end, machine.cycles() + random.below(9000))
                                       : end);
    recorder.follow(machine);
    recorder.add_output(machine, {machine.take_serial_output(), std::nullopt});
    if (machine.cycles() >= end && random.one_in(5)) earlier = machine.snapshot();
    if (!earlier.empty() && random.one_in(80)) {
      machine.load_state(earlier);
      recorder.rewind(machine);
    }
    if (random.one_in(20)) {
      machine.send_serial("hi\n");
      recorder.add(machine, Type{"hi\n"});
    }
    if (!random.one_in(5)) continue;
    Controls controls = machine.controls();
    controls.pads.at(random.below(2)) = {static_cast<std::int8_t>(random.byte()), 127,
                                         static_cast<std::uint8_t>(random.below(16))};
    controls.pen = {random.one_in(3), static_cast<std::uint8_t>(random.below(2)), 5000, 0};
    machine.set_controls(controls);
    recorder.set_controls(machine, controls);
  }
}

TEST_CASE_FIXTURE(Bench, "a recording passes its own checks, from power-on or from a state") {
  for (unsigned seed = 0; seed < 8; ++seed) {
    CAPTURE(seed);
    test::Random random(seed);
    Setup setup;
    setup.cartridge.name = folder / "probe.asm";
    setup.bios.name = folder / "boot.asm";
    setup.kind = parse_cartridge_kind("flat+serial");
    Machine machine(assemble_file(setup.bios.name).bytes,
                    make_cartridge(assemble_file(setup.cartridge.name).bytes, setup.kind));
    if (seed % 2 == 1) {
      while (machine.cycles() < 9000 * seed) machine.run(1000);
      save_state_file(setup.state.name = folder / "start of it.state", machine);
    }
    Recorder recorder(setup, machine);
    play(machine, recorder, random);
    recorder.save(machine, path);
    CHECK(contents().starts_with(replaced(kSetup, "trace 1", "trace 2")));
    const Result result = replay(path, {});
    CHECK(result.message == "");
    CHECK(result.checks > 10);
    CHECK(result.cycles == machine.cycles());
  }
}

TEST_CASE_FIXTURE(Bench,
                  "a Forth error fails the trace unless it is expected, even when updating") {
  write_file(folder / "bad.fs", "\n1 nonsense\n");
  const std::string text = "forthrex-trace 1\nforth bad.fs\nready expect output \"\"\n";
  const Result result = run_file(text, {.forth = builtin_forth_cartridge, .update = true});
  CHECK(result.verdict == Verdict::kFailed);
  CHECK(result.message.find("bad.fs:2:3: ") != std::string::npos);
  CHECK(contents() == text);
}

TEST_CASE_FIXTURE(Bench,
                  "a recording of the Forth replays, after rewinding through a conversation") {
  Machine machine(load_bios(""), builtin_forth_cartridge());
  ForthSession session({.prompt = true});
  Setup setup;
  setup.forth = true;
  Recorder recorder(setup, machine);
  Rewind rewind;
  const auto type = [&](const std::string& text, int frames) {
    session.type(text);
    recorder.add(machine, Type{text});
    for (; frames > 0; --frames) {
      const std::uint64_t end = (machine.frames() + 1) * kCyclesPerFrame;
      while (machine.cycles() < end) session.run_until(machine, end);
      for (const Output& output : session.take_output()) recorder.add_output(machine, output);
      recorder.follow(machine);
      rewind.record(machine, &session);
    }
  };
  type(": n 3 ;\n", 400);
  type("nonsense\n: count-up 900 0 do i . loop ; count-up\nn .\n", 30);
  type(": n 4 ;\n", 5);
  REQUIRE(rewind.step_back(machine, &session, 20));
  recorder.rewind(machine);
  type("n 1000 * .\n", 300);
  recorder.save(machine, path);
  CHECK(contents().find("3000") != std::string::npos);
  CHECK(contents().find("expect error") != std::string::npos);
  CHECK(replay(path, {.forth = builtin_forth_cartridge}).message == "");
}

TEST_CASE_FIXTURE(Bench, "a recording that ends in the middle of a line checks what it printed") {
  for (const std::string rest : {"9000 0 do loop", "begin again"}) {
    Machine machine(load_bios(""), builtin_forth_cartridge());
    ForthSession session({.prompt = true});
    Setup setup;
    setup.forth = true;
    Recorder recorder(setup, machine);
    const Type line{": go 6 7 * . " + rest + " ; go\n"};
    session.type(line.text);
    recorder.add(machine, line);
    for (std::string printed; printed.find("42 ") == std::string::npos;) {
      REQUIRE(machine.frames() < 1000);
      session.run_until(machine, machine.cycles() + 500);
      for (const Output& output : session.take_output()) printed += output.text;
      recorder.follow(machine);
    }
    recorder.save(machine, path);
    CAPTURE(contents());
    CHECK(contents().find("\"42 ") != std::string::npos);
    CHECK(replay(path, {.forth = builtin_forth_cartridge}).message == "");
  }
}

// The game adds up the frames in which the button is down, and shows the sum, so an input that
// comes one frame early or late changes the picture.
constexpr const char* kGame = R"(needs vectrex  variable sum  variable count
: main begin next-frame WORK  4 pressed? if count @ sum +! then
  sum @ 63 and 10 * -300 + 0 20 circle again ;
)";

TEST_CASE_FIXTURE(Bench,
                  "a recording of a Forth game holds when it compiles and runs more slowly") {
  const auto write_game = [this](const std::string& before, const std::string& work) {
    write_file(folder / "game.fs", before + replaced(kGame, "WORK", work));
  };
  write_game("", "1 count +!");
  Machine machine(load_bios(""), builtin_forth_cartridge());
  ForthSession session({.prompt = true});
  Setup setup;
  setup.forth = true;
  setup.sources = {{folder / "game.fs"}};
  session.queue_file(setup.sources[0].name);
  Recorder recorder(setup, machine);
  session.type("main\n");
  recorder.add(machine, Type{"main\n"});
  test::Random random(3);
  while (machine.frames() < 500) {
    const std::uint64_t end = (machine.frames() + 1) * kCyclesPerFrame;
    session.run_until(machine, std::min(end, machine.cycles() + random.below(20'000)));
    recorder.follow(machine);
    if (!random.one_in(30)) continue;
    Controls controls = machine.controls();
    controls.pads[0].buttons ^= 8;
    machine.set_controls(controls);
    recorder.set_controls(machine, controls);
  }
  recorder.save(machine, path);
  CAPTURE(contents());
  const std::size_t last = contents().rfind("t.pictures/");
  REQUIRE(last != std::string::npos);
  const std::string svg = folder / contents().substr(last, contents().find('\n', last) - last);
  CHECK(compare_pictures(parse_svg(svg, read_text(svg)), machine.screen().picture(), 100).none());

  write_game(": unused 9000 0 do loop ; unused unused unused\n", "1 count +! 99 0 do loop");
  CHECK(replay(path, {.forth = builtin_forth_cartridge}).message == "");
  write_game("", "2 count +!");
  CHECK(replay(path, {.forth = builtin_forth_cartridge}).verdict == Verdict::kFailed);
}

TEST_CASE("pictures are alike whatever their order and pieces, and differ by what is not near") {
  const auto line = [](int x0, int y0, int x1, int y1) {
    return vector_display::Segment{0, x0, y0, x1, y1, 1, 100};
  };
  const Picture corner{line(0, 0, 4000, 0), line(4000, 0, 4000, 4000)};
  const Picture pieces{line(4050, 4000, 4050, 0), line(0, 50, 900, 50), line(900, 50, 4000, 50),
                       line(30'000, 0, 31'000, 0)};
  CHECK(compare_pictures(corner, pieces, 100).none());
  // The two pictures still cross at 4000 50, which cuts the upright line in two.
  CHECK(compare_pictures(corner, pieces, 40).missing.size() == 3);
  const Difference gap = compare_pictures(corner, {corner[0], line(-900, 0, -900, 0)}, 100);
  CHECK(gap.describe() ==
        "1 piece missing, the first at 4000 134; 1 piece extra, the first at -900 0");
  CHECK_FALSE(compare_pictures({}, corner, 100).none());
  CHECK(compare_pictures(parse_svg("a", vector_display::encode_svg(pieces)), pieces, 0).none());
  CHECK_THROWS_WITH(
      parse_svg("a", replaced(vector_display::encode_svg(corner), "y2=\"-4000", "y2=\"")),
      "a:5: a coordinate is missing, or is no number");
}

}  // namespace
}  // namespace forthrex::host::trace
