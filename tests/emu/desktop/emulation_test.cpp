#include "emu/desktop/model/emulation.hpp"

#include <doctest/doctest.h>

#include "emu/desktop/model/snapshot.hpp"
#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/io/text.hpp"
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
  // With its space, since the scratch folder's random name is in the transcript too.
  CHECK(emulation.terminal.transcript.text().find("42 ") == std::string::npos);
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

TEST_CASE_FIXTURE(Table, "a rebuilt cartridge is offered once, when the build is over") {
  Emulation emulation(pointer(), "");
  const auto wait = [&] {
    std::vector<Game> offers;
    for (int turn = 0; turn < 5; ++turn) {
      if (auto game = emulation.take_rebuild(1)) offers.push_back(std::move(*game));
    }
    return offers;
  };
  CHECK(wait().empty());
  host::Bytes image = emulation.game().cartridge.image;
  std::filesystem::remove(folder / "pointer.bin");
  CHECK(wait().empty());
  image.push_back(1);
  host::write_file(folder / "pointer.bin", image);
  host::write_file(folder / "pointer.sym", "start equ $0020\n");
  const std::vector<Game> offers = wait();
  REQUIRE(offers.size() == 1);
  CHECK(offers[0].cartridge.image == image);
  CHECK(offers[0].debug_info.find("start") != nullptr);
  CHECK(emulation.take_news().empty());
}

TEST_CASE_FIXTURE(Table, "an assembly source opens, and its last good version outlives an error") {
  const std::string text =
      host::read_text(FORTHREX_SOURCE_DIR "/tests/emu/desktop/samples/pointer.asm");
  host::write_file(folder / "game.asm", text);
  Emulation emulation(load_game(folder / "game.asm"), "");
  start(emulation);
  const auto save = [&](const std::string& more) {
    host::write_file(folder / "game.asm", text + more);
    CHECK_FALSE(emulation.take_rebuild(1));
    return emulation.take_rebuild(1);
  };
  CHECK_FALSE(save("  lda #nowhere\n"));
  CHECK(emulation.terminal.problem.find("game.asm:") != std::string::npos);
  CHECK(emulation.take_news().at(0).error);
  const std::optional<Game> fixed = save("  fcb 42\n");
  REQUIRE(fixed);
  CHECK(fixed->cartridge.image.back() == 42);
  CHECK(fixed->key() == emulation.game().key());
}

TEST_CASE_FIXTURE(Table, "each part of a cartridge can be overridden, and a trace holds them") {
  std::ignore = pointer();
  const Game game = load_game(folder / "pointer.bin", Overrides::parse("serial=on spinner=on"));
  CHECK(reload_game(game).cartridge.kind == CartridgeKind{.vecfever_serial = true});
  CHECK(changes_board(game, {}));
  CHECK_FALSE(changes_board(game, Overrides::parse("serial=on pen=on")));
  Emulation emulation(game, "", {Wear::kWorn, Delays::kLate});
  emulation.start_recording(folder / "run.trace");
  controls = game.needs().controls();
  REQUIRE(controls.spinners[1].connected);
  controls.spinners[1].speed = 20;
  start(emulation);
  run(emulation, 60);
  check_replay(emulation);
}

TEST_CASE_FIXTURE(Table, "the slot can be empty") {
  Emulation emulation(empty_slot(), "");
  emulation.start_recording(folder / "run.trace");
  run(emulation, 120);
  CHECK_FALSE(emulation.afterglow().picture().empty());
  CHECK(emulation.game().key() != forth_prompt().key());
  check_replay(emulation);
}

TEST_CASE_FIXTURE(Table, "a state's picture shows the game as it was") {
  Emulation emulation(pointer(), "");
  start(emulation);
  const auto light_on_left = [&](std::int8_t stick) {
    controls.pads[0].x = stick;
    run(emulation, 5);
    emulation.save_state(folder / "one.state");
    const Image image = snapshot_of_state(emulation.game(), folder / "one.state", nullptr);
    int light = 0;
    for (std::size_t at = 0; at < image.rgb.size() / 3; ++at) {
      light += static_cast<int>(at % image.width) < image.width * 2 / 5 ? image.rgb[3 * at] : 0;
    }
    return light;
  };
  CHECK(light_on_left(-128) > 0);
  CHECK(light_on_left(127) == 0);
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
