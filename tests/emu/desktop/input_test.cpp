#include "emu/desktop/input.hpp"

#include <SDL.h>
#include <doctest/doctest.h>

namespace forthrex::desktop {
namespace {

SDL_Event key_event(SDL_Scancode key, bool down) {
  SDL_Event event{};
  event.type = down ? SDL_KEYDOWN : SDL_KEYUP;
  event.key.keysym.scancode = key;
  return event;
}

TEST_CASE("keys drive both pads, and a quick tap lasts a frame") {
  Input input;
  const Settings settings;
  for (const SDL_Scancode key :
       {SDL_SCANCODE_LEFT, SDL_SCANCODE_F, SDL_SCANCODE_I, SDL_SCANCODE_W}) {
    input.handle(key_event(key, true), settings, true);
  }
  input.handle(key_event(SDL_SCANCODE_F, false), settings, true);
  input.handle(key_event(SDL_SCANCODE_A, true), settings, false);
  CHECK(input.take_pads() == std::array{Pad{-128, 0, 8}, Pad{0, 127, 2}});
  CHECK(input.take_pads()[0] == Pad{-128, 0, 0});
}

TEST_CASE("binding a key that is in use swaps the two") {
  Input input;
  Settings settings;
  input.listening = {Device::Keyboard, 4};
  CHECK(input.capture(key_event(SDL_SCANCODE_F, true), settings));
  CHECK(settings.keys[4] == "F");
  CHECK(settings.keys[7] == "A");
  CHECK_FALSE(input.capture(key_event(SDL_SCANCODE_G, true), settings));
}

TEST_CASE("gamepads come and go") {
  SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
  // Only SDL's virtual devices, which have no vendor, take part.
  SDL_SetHint(SDL_HINT_GAMECONTROLLER_IGNORE_DEVICES_EXCEPT, "0x0000/0x0000");
  Input input;
  const Settings settings;
  const auto pump = [&] {
    for (SDL_Event event; SDL_PollEvent(&event) != 0;) input.handle(event, settings, true);
    return input.take_pads();
  };
  const auto attach = [] {
    return SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                     SDL_CONTROLLER_BUTTON_MAX, 0);
  };
  const int first = attach();
  SDL_Joystick* second = SDL_JoystickOpen(attach());
  pump();
  REQUIRE_FALSE(input.gamepad_name(1).empty());
  SDL_JoystickSetVirtualButton(second, SDL_CONTROLLER_BUTTON_A, SDL_PRESSED);
  SDL_JoystickSetVirtualAxis(second, SDL_CONTROLLER_AXIS_LEFTX, 2000);
  SDL_JoystickSetVirtualAxis(second, SDL_CONTROLLER_AXIS_LEFTY, -18384);
  CHECK(pump() == std::array{Pad{}, Pad{0, 64, 8}});
  SDL_JoystickDetachVirtual(first);
  CHECK(pump()[1] == Pad{0, 64, 8});
  CHECK(input.gamepad_name(0).empty());
  SDL_JoystickClose(second);
}

}  // namespace
}  // namespace forthrex::desktop
