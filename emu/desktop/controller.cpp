#include "emu/desktop/controller.hpp"

#include <SDL.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <string_view>
#include <utility>

#include "emu/files/io/letter_case.hpp"

namespace forthrex::desktop {
namespace {

constexpr int kDeadZone = 4000;
// An axis is let go nearer its rest than it is pressed, so that it cannot chatter.
constexpr int kPressedTravel = 16000;
constexpr int kReleasedTravel = 12000;

}  // namespace

Controller::Controller(int device_index)
    : gamepad_(SDL_GameControllerOpen(device_index)),
      joystick_(SDL_JoystickOpen(device_index)),
      id_(SDL_JoystickGetDeviceInstanceID(device_index)) {}

Controller::~Controller() {
  if (gamepad_ != nullptr) {
    SDL_GameControllerClose(gamepad_);
  }
  if (joystick_ != nullptr) {
    SDL_JoystickClose(joystick_);
  }
}

bool Controller::usable() const {
  return joystick_ != nullptr && SDL_JoystickNumButtons(joystick_) > 0;
}

std::string Controller::name() const {
  const char* name = gamepad_ ? SDL_GameControllerName(gamepad_) : SDL_JoystickName(joystick_);
  return name != nullptr ? name : "gamepad";
}

void Controller::set(const std::string& part, bool down, std::vector<PartChange>& changes) {
  if (down ? down_.insert(part).second : down_.erase(part) > 0) {
    changes.push_back({part, down});
    // An axis may move by itself as the device wakes.
    touched_ = touched_ || (part[0] != '+' && part[0] != '-');
  }
}

void Controller::set_half_axis(const std::string& part, int travel,
                               std::vector<PartChange>& changes) {
  set(part, travel > (down_.contains(part) ? kReleasedTravel : kPressedTravel), changes);
}

std::vector<PartChange> Controller::follow(const SDL_Event& event) {
  std::vector<PartChange> changes;
  // All of these events start with the same members. A gamepad sends both families.
  const bool as_joystick = event.type >= SDL_JOYAXISMOTION && event.type <= SDL_JOYBUTTONUP;
  const bool as_gamepad =
      event.type >= SDL_CONTROLLERAXISMOTION && event.type <= SDL_CONTROLLERBUTTONUP;
  if (!(gamepad_ ? as_gamepad : as_joystick) || event.jbutton.which != id_) {
    return changes;
  }
  switch (event.type) {
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP:
      if (const char* name = SDL_GameControllerGetStringForButton(
              static_cast<SDL_GameControllerButton>(event.cbutton.button))) {
        set(name, event.cbutton.state == SDL_PRESSED, changes);
      }
      break;
    case SDL_CONTROLLERAXISMOTION: {
      const auto axis = static_cast<SDL_GameControllerAxis>(event.caxis.axis);
      const std::string name = SDL_GameControllerGetStringForAxis(axis);
      if (axis >= SDL_CONTROLLER_AXIS_TRIGGERLEFT) {
        set_half_axis(name, event.caxis.value, changes);
      } else {
        set_half_axis('+' + name, event.caxis.value, changes);
        set_half_axis('-' + name, -event.caxis.value, changes);
      }
      break;
    }
    case SDL_JOYBUTTONDOWN:
    case SDL_JOYBUTTONUP:
      set(fmt::format("b{}", event.jbutton.button), event.jbutton.state == SDL_PRESSED, changes);
      break;
    case SDL_JOYHATMOTION:
      for (const int way : {SDL_HAT_UP, SDL_HAT_RIGHT, SDL_HAT_DOWN, SDL_HAT_LEFT}) {
        set(fmt::format("h{}.{}", event.jhat.hat, way), (event.jhat.value & way) != 0, changes);
      }
      break;
    case SDL_JOYAXISMOTION: {
      // A trigger or a pedal rests at one end, and that end is no press.
      Sint16 rest = 0;
      SDL_JoystickGetAxisInitialState(joystick_, event.jaxis.axis, &rest);
      for (const int sign : {1, -1}) {
        if (event.jaxis.axis < 2 || sign * rest < kPressedTravel) {
          set_half_axis(fmt::format("{}a{}", sign > 0 ? '+' : '-', event.jaxis.axis),
                        sign * event.jaxis.value, changes);
        }
      }
      break;
    }
    default: break;
  }
  return changes;
}

int Controller::stick(int axis) const {
  const int raw =
      gamepad_ ? SDL_GameControllerGetAxis(gamepad_, static_cast<SDL_GameControllerAxis>(axis))
               : SDL_JoystickGetAxis(joystick_, axis);
  const int size = std::max(std::abs(raw) - kDeadZone, 0) * 128 / (32767 - kDeadZone);
  return raw < 0 ? -size : size;
}

std::string describe_part(const std::string& name) {
  unsigned number = 0;
  unsigned way = 0;
  char sign = 0;
  if (std::sscanf(name.c_str(), "b%3u", &number) == 1) {
    return fmt::format("Button {}", number + 1);
  }
  if (std::sscanf(name.c_str(), "h%3u.%3u", &number, &way) == 2) {
    return fmt::format("Hat {}", way == SDL_HAT_UP      ? "up"
                                 : way == SDL_HAT_RIGHT ? "right"
                                 : way == SDL_HAT_DOWN  ? "down"
                                                        : "left");
  }
  if (std::sscanf(name.c_str(), "%ca%3u", &sign, &number) == 2) {
    return fmt::format("Axis {}{}", number + 1, sign);
  }
  std::string title = name;
  if (name.size() > 2 && (name[0] == '+' || name[0] == '-')) {
    constexpr std::array kArrows{"←", "→", "↑", "↓"};
    title = fmt::format("{} stick {}", name.substr(1, name.size() - 2),
                        kArrows.at((name.back() == 'y' ? 2 : 0) + (name[0] == '+' ? 1 : 0)));
  } else {
    for (const auto& [word, words] : {std::pair<std::string_view, const char*>{"dp", "pad "},
                                      {"shoulder", " bumper"},
                                      {"trigger", " trigger"},
                                      {"stick", " stick"}}) {
      if (const std::size_t at = title.find(word); at != std::string::npos) {
        title.replace(at, word.size(), words);
      }
    }
  }
  return title.empty() ? title : host::to_upper(title[0]) + title.substr(1);
}

}  // namespace forthrex::desktop
