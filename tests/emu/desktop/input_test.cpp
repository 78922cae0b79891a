#include "emu/desktop/input.hpp"

#include <SDL.h>
#include <doctest/doctest.h>

#include <algorithm>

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

TEST_CASE("the number keys are the buttons, unless they have another use") {
  Input input;
  Settings settings;
  settings.keys[0] = "2";
  input.handle(key_event(SDL_SCANCODE_4, true), settings, true);
  input.handle(key_event(SDL_SCANCODE_2, true), settings, true);
  CHECK(input.take_pads()[0] == Pad{0, 127, 8});
}

// SDL's virtual devices, which send the same events as real ones.
struct Sockets {
  Sockets() { pump(); }
  Sockets(const Sockets&) = delete;
  Sockets& operator=(const Sockets&) = delete;
  ~Sockets() {
    input.reset();
    SDL_Quit();
  }

  static std::unique_ptr<Input> start() {
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    // Only virtual devices, which have no vendor, take part.
    SDL_SetHint(SDL_HINT_GAMECONTROLLER_IGNORE_DEVICES_EXCEPT, "0x0000/0x0000");
    return std::make_unique<Input>();
  }
  SDL_Joystick* attach(Device kind) {
    SDL_Joystick* device = SDL_JoystickOpen(
        kind == Device::Gamepad
            ? SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                        SDL_CONTROLLER_BUTTON_MAX, 0)
            : SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_ARCADE_STICK, 3, 12, 1));
    // The last axis is a trigger, at rest.
    SDL_JoystickSetVirtualAxis(device, SDL_JoystickNumAxes(device) - 1, SDL_JOYSTICK_AXIS_MIN);
    pump();
    return device;
  }
  std::array<Pad, 2> pump() {
    for (SDL_Event event; SDL_PollEvent(&event) != 0;) {
      if (!input->capture(event, settings)) input->handle(event, settings, true);
    }
    return input->take_pads();
  }

  std::unique_ptr<Input> input = start();
  Settings settings;
};

TEST_CASE_FIXTURE(Sockets, "gamepads come and go") {
  attach(Device::Gamepad);
  SDL_Joystick* second = attach(Device::Gamepad);
  REQUIRE(input->controller(1) != nullptr);
  SDL_JoystickSetVirtualButton(second, SDL_CONTROLLER_BUTTON_A, SDL_PRESSED);
  SDL_JoystickSetVirtualAxis(second, SDL_CONTROLLER_AXIS_LEFTX, 2000);
  SDL_JoystickSetVirtualAxis(second, SDL_CONTROLLER_AXIS_LEFTY, -18384);
  CHECK(pump() == std::array{Pad{}, Pad{0, 64, 8}});
  SDL_JoystickDetachVirtual(0);
  CHECK(pump()[1] == Pad{0, 64, 8});
  CHECK(input->controller(0) == nullptr);
}

TEST_CASE_FIXTURE(Sockets, "a gamepad's trigger can be bound") {
  SDL_Joystick* pad = attach(Device::Gamepad);
  const auto pull = [&](Sint16 value) {
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, value);
    return pump()[0].buttons;
  };
  input->listening = {Device::Gamepad, 7};
  CHECK(pull(30000) == 0);
  CHECK(describe_binding(settings, {Device::Gamepad, 7}) == "Right trigger");
  CHECK(pull(-32768) == 0);
  CHECK(pull(30000) == 8);
  CHECK(pull(-32768) == 0);
}

TEST_CASE_FIXTURE(Sockets, "a joystick that SDL has no mapping for plays, and can be bound") {
  SDL_Joystick* stick = attach(Device::Joystick);
  REQUIRE(input->controller(0)->kind() == Device::Joystick);
  SDL_JoystickSetVirtualHat(stick, 0, SDL_HAT_LEFTUP);
  SDL_JoystickSetVirtualButton(stick, 0, SDL_PRESSED);
  CHECK(pump()[0] == Pad{-128, 127, 8});
  SDL_JoystickSetVirtualHat(stick, 0, SDL_HAT_CENTERED);
  SDL_JoystickSetVirtualButton(stick, 0, SDL_RELEASED);
  SDL_JoystickSetVirtualAxis(stick, 0, 18384);
  CHECK(pump()[0] == Pad{64, 0, 0});

  input->listening = {Device::Joystick, 4};
  for (const int value : {-25000, 0, 30000, -32768}) {
    SDL_JoystickSetVirtualAxis(stick, 2, static_cast<Sint16>(value));
    CHECK(pump()[0].buttons == 0);
  }
  CHECK(settings.joystick[4] == "+a2");
  SDL_JoystickSetVirtualAxis(stick, 2, 30000);
  CHECK(pump()[0].buttons == 1);

  input->listening = {Device::Joystick, 5};
  SDL_JoystickSetVirtualButton(stick, 0, SDL_PRESSED);
  pump();
  CHECK(settings.joystick[5] == "b0");
  CHECK(settings.joystick[7] == "b2");
  CHECK(settings.joystick[kActionsPerPlayer + 7] == "b0");
}

TEST_CASE_FIXTURE(Sockets, "a joystick that was never touched gives way to a gamepad") {
  attach(Device::Joystick);
  attach(Device::Gamepad);
  CHECK(input->controller(0)->kind() == Device::Gamepad);
  CHECK(input->controller(1)->kind() == Device::Joystick);
}

TEST_CASE_FIXTURE(Sockets, "a direction that is held repeats in menus, and a button does not") {
  SDL_Joystick* pad = attach(Device::Gamepad);
  const auto count_in_a_second = [&](int button, MenuKey key) {
    SDL_JoystickSetVirtualButton(pad, button, SDL_PRESSED);
    pump();
    std::ptrdiff_t count = 0;
    for (int frame = 0; frame < 60; ++frame) {
      count += std::ranges::count(input->menu_keys.take(1.0 / 60), key);
    }
    SDL_JoystickSetVirtualButton(pad, button, SDL_RELEASED);
    pump();
    CHECK(input->menu_keys.take(1).empty());
    return count;
  };
  CHECK(count_in_a_second(SDL_CONTROLLER_BUTTON_DPAD_DOWN, MenuKey::Down) == 7);
  CHECK(count_in_a_second(SDL_CONTROLLER_BUTTON_A, MenuKey::Accept) == 1);
}

}  // namespace
}  // namespace forthrex::desktop
