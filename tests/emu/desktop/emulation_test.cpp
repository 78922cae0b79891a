#include "emu/desktop/model/emulation.hpp"

#include <doctest/doctest.h>

#include "emu/files/assemble/assemble_file.hpp"
#include "emu/machine/state.hpp"
#include "emu/trace/replay.hpp"
#include "forthrom/rom.hpp"
#include "tests/support/scratch_folder.hpp"

namespace forthrex::desktop {
namespace {

constexpr double kFrame = 0.02;
constexpr std::uint16_t kPresses = 0xC880;

struct Table {
  Game pointer() {
    host::write_file(
        folder / "pointer.bin",
        host::assemble_file(FORTHREX_SOURCE_DIR "/tests/emu/desktop/samples/pointer.asm").bytes);
    return load_game(folder / "pointer.bin");
  }
  Game source(const std::string& text) {
    host::write_file(folder / "game.fs", text);
    return load_game(folder / "game.fs");
  }
  void run(Emulation& emulation, int frames, Pace pace = Pace::Normal) {
    for (int frame = 0; frame < frames || emulation.loading(); ++frame) {
      emulation.advance(kFrame, pace, [this] { return controls; });
    }
  }
  void tap(Emulation& emulation) {
    controls.pads[0].buttons = 1;
    run(emulation, 3);
    controls.pads[0].buttons = 0;
    run(emulation, 3);
  }
  void start(Emulation& emulation) {
    while (emulation.machine().state().io.psg().registers()[0] != 213) run(emulation, 1);
  }
  void check_replay(Emulation& emulation) {
    emulation.stop_recording();
    host::trace::ReplayOptions options;
    options.forth = builtin_forth_cartridge;
    const auto result = host::trace::replay(folder / "run.trace", options);
    CHECK_MESSAGE(result.succeeded(), result.message);
    CHECK(result.checks > 0);
  }

  test::ScratchFolder folder;
  Controls controls;
};

TEST_CASE_FIXTURE(Table, "it keeps time on any display, with a frame's sound for each frame") {
  for (const int hertz : {60, 144}) {
    Emulation emulation(pointer(), "");
    std::size_t samples = 0;
    for (int turn = 0; turn <= hertz; ++turn) {
      emulation.advance(1.0 / hertz, Pace::Normal, [] { return Controls{}; });
      samples += emulation.samples().size();
    }
    CHECK(emulation.machine().frames() == 50);
    CHECK(samples == kAudioRate);
    run(emulation, 10, Pace::Fast);
    CHECK(emulation.machine().frames() >= 110);
  }
}

TEST_CASE_FIXTURE(Table, "rewind undoes play and shows a picture, and the trace leaves it out") {
  Emulation emulation(pointer(), "");
  emulation.start_recording(folder / "run.trace");
  start(emulation);
  tap(emulation);
  run(emulation, 10);
  tap(emulation);
  CHECK(emulation.machine().peek(kPresses) == 2);
  run(emulation, 5, Pace::Backwards);
  CHECK(emulation.machine().peek(kPresses) == 1);
  CHECK_FALSE(emulation.afterglow().picture().empty());
  controls.pads[0].x = 127;
  run(emulation, 60);
  check_replay(emulation);
}

TEST_CASE_FIXTURE(Table, "a state is restored, and a bad one changes nothing") {
  Emulation emulation(pointer(), "");
  start(emulation);
  tap(emulation);
  emulation.save_state(folder / "one.state");
  tap(emulation);
  host::write_file(folder / "bad.state", "junk");
  Emulation(forth_prompt(), "").save_state(folder / "other.state");
  for (const char* name : {"bad.state", "other.state", "missing.state"}) {
    CHECK_THROWS_AS(emulation.load_state(folder / name), host::Error);
  }
  CHECK(emulation.machine().peek(kPresses) == 2);
  emulation.load_state(folder / "one.state");
  CHECK(emulation.machine().peek(kPresses) == 1);
}

TEST_CASE_FIXTURE(Table, "a source is loaded at once, and a program can take single keys") {
  Emulation emulation(source(": echo begin key? until key emit key emit ;"), "");
  emulation.start_recording(folder / "run.trace");
  run(emulation, 20);
  emulation.terminal.send_line("echo");
  run(emulation, 10);
  REQUIRE(wants_keys(emulation.debugger.rig()));
  emulation.terminal.send_keys("hi");
  run(emulation, 60);
  CHECK(emulation.terminal.transcript.text().ends_with("echo hi ok\n"));
  check_replay(emulation);
}

TEST_CASE_FIXTURE(Table, "an error in a source is news, and MAIN is not run") {
  Emulation emulation(source(": main 42 . ;\nfrob"), "");
  run(emulation, 20);
  const auto news = emulation.take_news();
  REQUIRE(news.size() == 1);
  CHECK(news[0].text.find("game.fs:2:1: ") != std::string::npos);
  CHECK(emulation.terminal.transcript.text().find("42") == std::string::npos);
}

TEST_CASE_FIXTURE(Table,
                  "a game runs beside the prompt, and is reloaded unless its new text fails") {
  const auto game = [](const char* mark) {
    return std::string(": main begin ") + mark + " $C8F0 c! next-frame again ;";
  };
  Emulation emulation(source("needs vectrex " + game("1")), "");
  run(emulation, 20);
  CHECK(emulation.machine().peek(0xC8F0) == 1);
  emulation.terminal.send_line("7 8");
  run(emulation, 20);
  CHECK(emulation.debugger.prompt_stack() == inspect::Cells{8, 7});

  host::write_file(folder / "game.fs", "needs vectrex " + game("two"));
  run(emulation, 40);
  CHECK(emulation.take_news().at(0).text.find("undefined word") != std::string::npos);
  CHECK(emulation.debugger.prompt_stack() == inspect::Cells{8, 7});

  host::write_file(folder / "game.fs", "needs vectrex " + game("3"));
  emulation.debugger.breakpoints.add(inspect::Trigger::Write, "$C8F0 if value = 3",
                                     emulation.debugger.scene());
  run(emulation, 40);
  REQUIRE(emulation.debugger.paused());
  const auto frames = inspect::backtrace(emulation.machine(), emulation.debugger.program());
  CHECK(frames.front().routine == "main");
  CHECK(frames.size() <= 3);
}

TEST_CASE_FIXTURE(Table, "pasted lines are shown with their output, and a break ends a loop") {
  Emulation emulation(forth_prompt(), "");
  run(emulation, 5);
  emulation.start_recording(folder / "run.trace");
  for (const char* line : {"1 .", ": spin begin again ;", "spin", "2 ."})
    emulation.terminal.send_line(line);
  run(emulation, 40);
  emulation.press_break();
  emulation.terminal.send_line("3 .");
  run(emulation, 60);
  const std::string shown = emulation.terminal.transcript.text();
  CHECK_MESSAGE(shown.starts_with("1 . 1  ok\n: spin begin again ;  ok\nspin "), shown);
  CHECK_MESSAGE(shown.ends_with("3 . 3  ok\n"), shown);
  CHECK(shown.find("2 .") == std::string::npos);
  check_replay(emulation);
}

TEST_CASE_FIXTURE(Table, "a trace survives breakpoints and steps in both directions") {
  Emulation emulation(source("inlining off : show . ; : main 9 0 do i show loop ;"), "");
  emulation.start_recording(folder / "run.trace");
  emulation.debugger.breakpoints.add(inspect::Trigger::Execute, ". if tos = 4",
                                     emulation.debugger.scene());
  run(emulation, 20);
  REQUIRE(emulation.debugger.paused());
  for (int step = 0; step < 4; ++step) emulation.step(inspect::Step::Over, inspect::Grain::Word);
  emulation.went_back(emulation.debugger.back_to_breakpoint());
  emulation.debugger.resume();
  run(emulation, 60);
  check_replay(emulation);
}

TEST_CASE_FIXTURE(Table, "a file that is no game is refused") {
  host::write_file(folder / "notes.txt", "shopping");
  host::write_file(folder / "empty.bin", "");
  for (const char* name : {"notes.txt", "empty.bin", "missing.fs", ""}) {
    CHECK_THROWS_AS(std::ignore = load_game(folder / name), host::Error);
  }
}

}  // namespace
}  // namespace forthrex::desktop
