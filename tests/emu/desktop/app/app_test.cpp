// The whole app, a turn at a time, worked with one of SDL's virtual gamepads.
#include <SDL.h>
#include <doctest/doctest.h>

#include "emu/desktop/launch.hpp"
#include "emu/desktop/main_loop.hpp"
#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"
#include "tests/support/scratch_folder.hpp"

namespace forthrex::desktop {
namespace {

constexpr const char* kSample = FORTHREX_SOURCE_DIR "/tests/emu/desktop/samples/pointer.asm";
constexpr std::uint16_t kPresses = 0xC880;

struct Sofa {
  Sofa() {
    SDL_setenv("XDG_DATA_HOME", (folder / "data").c_str(), 1);
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
  }
  void launch_on(const std::string& game) {
    app.reset();
    Arguments arguments;
    arguments.game = game;
    arguments.settings = folder / "settings.json";
    arguments.size = {640, 480};
    app = launch(arguments);
    pad = SDL_JoystickOpen(SDL_JoystickAttachVirtual(
        SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX, SDL_CONTROLLER_BUTTON_MAX, 0));
    do turn();
    while (app->library.games().scanning());
  }
  // Nothing is drawn, which is most of a turn's time.
  void turn(int count = 1, double seconds = 0.04) {
    MainLoop loop(*app);
    while (count-- > 0) {
      loop.take_events();
      app->advance(seconds);
      app->window.begin_frame(1);
      loop.build_frame();
    }
  }
  void tap(SDL_GameControllerButton button) {
    for (const Uint8 state : {Uint8{SDL_PRESSED}, Uint8{SDL_RELEASED}}) {
      SDL_JoystickSetVirtualButton(pad, button, state);
      turn(2);
    }
  }
  void play_a_while() { turn(60, 0.25); }

  test::ScratchFolder folder;
  std::unique_ptr<App> app;
  SDL_Joystick* pad = nullptr;
};

TEST_CASE_FIXTURE(Sofa, "a gamepad finds a game, plays it, and resumes it in the next run") {
  host::Bytes image = host::assemble_file(kSample).bytes;
  for (const char* name : {"Ant", "Ape", "Asp", "Bee"}) {
    image.push_back(0);
    host::make_parent_folder(folder / "games/x");
    host::write_file(folder / "games/" + name + ".bin", image);
  }
  launch_on(folder / "games");
  tap(SDL_CONTROLLER_BUTTON_DPAD_RIGHT);
  REQUIRE(app->library.chosen()->title == "Ape");
  SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, SDL_JOYSTICK_AXIS_MAX);
  turn();
  SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, SDL_JOYSTICK_AXIS_MIN);
  tap(SDL_CONTROLLER_BUTTON_Y);
  tap(SDL_CONTROLLER_BUTTON_A);
  REQUIRE(app->emulation().game().title == "Bee");
  play_a_while();
  tap(SDL_CONTROLLER_BUTTON_X);
  CHECK(app->machine().peek(kPresses) == 1);

  // The game waits for the states' dialog, and does not see its buttons.
  tap(SDL_CONTROLLER_BUTTON_BACK);
  const std::uint64_t cycles = app->machine().cycles();
  tap(SDL_CONTROLLER_BUTTON_DPAD_RIGHT);
  tap(SDL_CONTROLLER_BUTTON_X);
  CHECK(app->machine().cycles() == cycles);
  CHECK(host::file_exists(app->emulation().game().state_path(2)));
  tap(SDL_CONTROLLER_BUTTON_B);
  CHECK(app->machine().cycles() > cycles);
  CHECK(app->machine().peek(kPresses) == 1);
  app->finish();

  launch_on("");
  REQUIRE(app->screen == Screen::Library);
  tap(SDL_CONTROLLER_BUTTON_RIGHTSHOULDER);
  tap(SDL_CONTROLLER_BUTTON_A);
  REQUIRE(app->emulation().game().title == "Bee");
  CHECK(app->machine().cycles() > cycles);
  CHECK(app->machine().peek(kPresses) == 1);
  tap(SDL_CONTROLLER_BUTTON_START);
  tap(SDL_CONTROLLER_BUTTON_X);
  CHECK(app->machine().cycles() < cycles);
}

TEST_CASE_FIXTURE(Sofa, "a saved assembly source reloads, and its breakpoints follow their names") {
  const std::string text = host::read_text(kSample);
  host::write_file(folder / "game.asm", text);
  launch_on(folder / "game.asm");
  app->debugger().breakpoints.add(inspect::Trigger::Execute, "shown", app->scene());
  play_a_while();
  REQUIRE(app->debugger().paused());
  const std::uint16_t before = app->machine().registers().pc;
  host::write_file(folder / "game.asm",
                   std::string(text).insert(text.find("        clr presses"), "        nop\n"));
  play_a_while();
  REQUIRE(app->debugger().paused());
  CHECK(app->machine().registers().pc == before + 1);
}

}  // namespace
}  // namespace forthrex::desktop
