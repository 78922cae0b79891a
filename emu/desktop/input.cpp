#include "emu/desktop/input.hpp"

#include <SDL.h>
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

namespace forthrex::desktop {
namespace {

constexpr int kDeadZone = 4000;
constexpr std::size_t kFirstButton = 4;

// A stick's reading on the console's scale, rising from 0 at the edge of the dead zone.
int analog(SDL_GameController* gamepad, SDL_GameControllerAxis axis) {
  const int raw = gamepad != nullptr ? SDL_GameControllerGetAxis(gamepad, axis) : 0;
  const int size = std::max(std::abs(raw) - kDeadZone, 0) * 128 / (32767 - kDeadZone);
  return raw < 0 ? -size : size;
}

std::int8_t deflection(bool positive, bool negative, int stick) {
  if (positive != negative) {
    stick = positive ? 127 : -128;
  }
  return static_cast<std::int8_t>(std::clamp(stick, -128, 127));
}

}  // namespace

Input::Input() { SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER); }

std::optional<std::size_t> Input::player_of(SDL_JoystickID id) const {
  for (std::size_t player = 0; player < gamepads_.size(); ++player) {
    if (gamepads_[player] && gamepads_[player].get() == SDL_GameControllerFromInstanceID(id)) {
      return player;
    }
  }
  return std::nullopt;
}

std::optional<std::string> Input::connect(int device) {
  const std::size_t player = gamepads_[0] ? 1 : 0;
  if (gamepads_[player] || player_of(SDL_JoystickGetDeviceInstanceID(device))) {
    return std::nullopt;
  }
  gamepads_[player].reset(SDL_GameControllerOpen(device));
  if (!gamepads_[player]) {
    return std::nullopt;
  }
  return fmt::format("Player {}: {}", player + 1, gamepad_name(player));
}

std::optional<std::string> Input::disconnect(SDL_JoystickID id) {
  const auto player = player_of(id);
  if (!player) {
    return std::nullopt;
  }
  gamepads_[*player].reset();
  for (std::size_t action = 0; action < buttons_.size(); ++action) {
    buttons_[action] = buttons_[action] && action / kActionsPerPlayer == 1 - *player;
  }
  // A third gamepad that was waiting takes the free place.
  for (int device = 0; device < SDL_NumJoysticks(); ++device) {
    if (auto news = connect(device)) {
      return news;
    }
  }
  return fmt::format("Player {}'s gamepad was unplugged", *player + 1);
}

void Input::press_button(const SDL_ControllerButtonEvent& event, const Bindings& bindings) {
  const auto player = player_of(event.which);
  for (std::size_t action = 0; player && action < bindings.size(); ++action) {
    const bool theirs = action >= kRewindAction || action / kActionsPerPlayer == *player;
    if (theirs && SDL_GameControllerGetButtonFromString(bindings[action].c_str()) == event.button) {
      buttons_[action] = event.state == SDL_PRESSED;
      taps_[action] = taps_[action] || buttons_[action];
    }
  }
}

std::optional<std::string> Input::handle(const SDL_Event& event, const Settings& settings,
                                         bool keyboard_plays) {
  switch (event.type) {
    case SDL_CONTROLLERDEVICEADDED: return connect(event.cdevice.which);
    case SDL_CONTROLLERDEVICEREMOVED: return disconnect(event.cdevice.which);
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP: press_button(event.cbutton, settings.buttons); break;
    case SDL_KEYDOWN:
    case SDL_KEYUP:
      for (std::size_t action = 0; action < settings.keys.size(); ++action) {
        const std::string& name = settings.keys[action];
        if (!name.empty() && SDL_GetScancodeFromName(name.c_str()) == event.key.keysym.scancode) {
          keys_[action] = event.type == SDL_KEYDOWN && keyboard_plays;
          taps_[action] = taps_[action] || keys_[action];
        }
      }
      break;
    default: break;
  }
  return std::nullopt;
}

std::array<Pad, 2> Input::take_pads() {
  const Actions down = keys_ | buttons_ | taps_;
  taps_.reset();
  std::array<Pad, 2> pads{};
  for (std::size_t player = 0; player < pads.size(); ++player) {
    const Actions own = down >> (player * kActionsPerPlayer);
    SDL_GameController* gamepad = gamepads_[player].get();
    pads[player] = {.x = deflection(own[3], own[2], analog(gamepad, SDL_CONTROLLER_AXIS_LEFTX)),
                    .y = deflection(own[0], own[1], -analog(gamepad, SDL_CONTROLLER_AXIS_LEFTY)),
                    .buttons = static_cast<std::uint8_t>((own >> kFirstButton).to_ulong() & 0xF)};
  }
  pads[0].buttons |= touch.buttons;
  if (touch.x != 0 || touch.y != 0) {
    pads[0].x = touch.x;
    pads[0].y = touch.y;
  }
  return pads;
}

std::string Input::gamepad_name(std::size_t player) const {
  if (!gamepads_.at(player)) {
    return "";
  }
  const char* name = SDL_GameControllerName(gamepads_.at(player).get());
  return name != nullptr ? name : "gamepad";
}

bool Input::capture(const SDL_Event& event, Settings& settings) {
  if (!listening || (event.type != SDL_KEYDOWN && event.type != SDL_CONTROLLERBUTTONDOWN)) {
    return false;
  }
  const bool for_key = listening->device == Device::Keyboard;
  std::string& binding = (for_key ? settings.keys : settings.buttons).at(listening->action);
  if (event.type == SDL_CONTROLLERBUTTONDOWN) {
    const char* name = SDL_GameControllerGetStringForButton(
        static_cast<SDL_GameControllerButton>(event.cbutton.button));
    if (for_key || name == nullptr) {
      return false;
    }
    binding = name;
  } else if (event.key.keysym.sym == SDLK_DELETE) {
    binding.clear();
  } else if (for_key && event.key.keysym.sym != SDLK_ESCAPE) {
    // A key does one thing, so the action that had it gets this one's old key.
    const std::string name = SDL_GetScancodeName(event.key.keysym.scancode);
    std::ranges::replace(settings.keys, name, std::string(binding));
    binding = name;
  }
  listening.reset();
  return true;
}

}  // namespace forthrex::desktop
