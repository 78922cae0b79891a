#include "emu/desktop/input.hpp"

#include <SDL.h>
#include <fmt/core.h>

#include <algorithm>

namespace forthrex::desktop {
namespace {

std::int8_t deflection(bool positive, bool negative, int stick) {
  if (positive != negative) {
    stick = positive ? 127 : -128;
  }
  return static_cast<std::int8_t>(std::clamp(stick, -128, 127));
}

// The actions after the players' own belong to both.
bool belongs_to(std::size_t action, std::size_t player) {
  return action >= kRewindAction || action / kActionsPerPlayer == player;
}

}  // namespace

std::string describe_binding(const Settings& settings, BindingSlot slot) {
  const std::string& name = bindings_of(settings, slot.device).at(slot.action);
  if (slot.device != Device::Keyboard) {
    return describe_part(name);
  }
  // A key is bound by its place, and the user's layout may have another letter there.
  const std::string own =
      SDL_GetKeyName(SDL_GetKeyFromScancode(SDL_GetScancodeFromName(name.c_str())));
  return own.empty() ? name : own;
}

Input::Input() { SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER); }

std::optional<std::size_t> Input::player_of(SDL_JoystickID id) const {
  for (std::size_t player = 0; player < controllers_.size(); ++player) {
    if (controllers_[player] && controllers_[player]->id() == id) {
      return player;
    }
  }
  return std::nullopt;
}

std::optional<std::string> Input::connect(int device) {
  if (player_of(SDL_JoystickGetDeviceInstanceID(device))) {
    return std::nullopt;
  }
  auto arrival = std::make_unique<Controller>(device);
  // Some mice and keyboards pose as joysticks, so one that was never touched gives way to a
  // gamepad.
  const auto is_free = [&](const std::unique_ptr<Controller>& place) {
    return !place || (arrival->kind() == Device::Gamepad && place->kind() == Device::Joystick &&
                      !place->touched());
  };
  const std::size_t player = is_free(controllers_[0]) ? 0 : 1;
  if (!arrival->usable() || !is_free(controllers_[player])) {
    return std::nullopt;
  }
  std::swap(controllers_[player], arrival);
  if (!controllers_[1]) {
    controllers_[1] = std::move(arrival);
  }
  return fmt::format("Player {}: {}", player + 1, controllers_[player]->name());
}

std::optional<std::string> Input::disconnect(SDL_JoystickID id) {
  const auto player = player_of(id);
  if (!player) {
    return std::nullopt;
  }
  controllers_[*player].reset();
  menu_keys.release();
  last_used_ = *player == 0 ? Device::Keyboard : last_used_;
  for (std::size_t action = 0; action < buttons_.size(); ++action) {
    buttons_[action] = buttons_[action] && !belongs_to(action, *player);
  }
  // A third that was waiting takes the free place.
  for (int device = 0; device < SDL_NumJoysticks(); ++device) {
    if (auto news = connect(device)) {
      return news;
    }
  }
  return fmt::format("Player {}'s gamepad was unplugged", *player + 1);
}

void Input::press_part(std::size_t player, const PartChange& change, const Settings& settings) {
  const Device kind = controllers_[player]->kind();
  const Bindings& bindings = bindings_of(settings, kind);
  for (std::size_t action = 0; action < bindings.size(); ++action) {
    if (belongs_to(action, player) && bindings[action] == change.name) {
      buttons_[action] = change.down;
      taps_[action] = taps_[action] || change.down;
    }
  }
  menu_keys.note(change);
  last_used_ = player == 0 ? kind : last_used_;
}

void Input::press_key(const SDL_KeyboardEvent& key, const Bindings& bindings, bool plays) {
  const SDL_Scancode place = key.keysym.scancode;
  Actions actions;
  for (std::size_t action = 0; action < bindings.size(); ++action) {
    const std::string& name = bindings[action];
    actions[action] = !name.empty() && SDL_GetScancodeFromName(name.c_str()) == place;
  }
  // Games say "PRESS 4", so that key does it unless it has another use.
  if (actions.none() && place >= SDL_SCANCODE_1 && place <= SDL_SCANCODE_4) {
    actions[kFirstButtonAction + place - SDL_SCANCODE_1] = true;
  }
  if (key.type == SDL_KEYDOWN && plays) {
    taps_ |= actions & ~keys_;
    keys_ |= actions;
  } else {
    keys_ &= ~actions;
  }
}

std::optional<std::string> Input::handle(const SDL_Event& event, const Settings& settings,
                                         bool keyboard_plays) {
  switch (event.type) {
    case SDL_JOYDEVICEADDED: return connect(event.jdevice.which);
    case SDL_JOYDEVICEREMOVED: return disconnect(event.jdevice.which);
    case SDL_KEYDOWN: last_used_ = Device::Keyboard; [[fallthrough]];
    case SDL_KEYUP: press_key(event.key, settings.keys, keyboard_plays); break;
    default: break;
  }
  for (std::size_t player = 0; player < controllers_.size(); ++player) {
    if (controllers_[player]) {
      for (const PartChange& change : controllers_[player]->follow(event)) {
        press_part(player, change, settings);
      }
    }
  }
  return std::nullopt;
}

bool Input::take_tap(std::size_t action) {
  const bool tapped = taps_[action];
  taps_[action] = false;
  return tapped;
}

void Input::ignore_controllers() {
  buttons_.reset();
  taps_ &= keys_;
}

std::array<Pad, 2> Input::take_pads() {
  const Actions down = keys_ | buttons_ | taps_;
  taps_.reset();
  std::array<Pad, 2> pads{};
  for (std::size_t player = 0; player < pads.size(); ++player) {
    const Actions own = down >> (player * kActionsPerPlayer);
    const Controller* device = controller(player);
    pads[player] = {
        .x = deflection(own[3], own[2], device != nullptr ? device->stick(0) : 0),
        .y = deflection(own[0], own[1], device != nullptr ? -device->stick(1) : 0),
        .buttons = static_cast<std::uint8_t>((own >> kFirstButtonAction).to_ulong() & 0xF)};
  }
  pads[0].buttons |= touch.buttons;
  if (touch.x != 0 || touch.y != 0) {
    pads[0].x = touch.x;
    pads[0].y = touch.y;
  }
  return pads;
}

// A key or a part does one thing, so the action that had it gets this one's old binding.
void Input::bind(const std::string& name, Settings& settings) {
  Bindings& bindings = bindings_of(settings, listening->device);
  const std::size_t wanted = listening->action;
  const std::string old = bindings.at(wanted);
  for (std::size_t action = 0; action < bindings.size() && !name.empty(); ++action) {
    const bool same_device = listening->device == Device::Keyboard || wanted >= kRewindAction ||
                             belongs_to(action, wanted / kActionsPerPlayer);
    if (same_device && bindings[action] == name) {
      bindings[action] = old;
    }
  }
  bindings[wanted] = name;
  listening.reset();
}

bool Input::capture(const SDL_Event& event, Settings& settings) {
  if (listening && event.type == SDL_KEYDOWN) {
    const SDL_Keysym& key = event.key.keysym;
    if (key.sym == SDLK_DELETE) {
      bind("", settings);
    } else if (listening->device == Device::Keyboard && key.sym != SDLK_ESCAPE) {
      bind(SDL_GetScancodeName(key.scancode), settings);
    }
    listening.reset();
    return true;
  }
  for (const std::unique_ptr<Controller>& device : controllers_) {
    if (!listening || !device || device->kind() != listening->device) {
      continue;
    }
    for (const PartChange& change : device->follow(event)) {
      if (change.down) {
        bind(change.name, settings);
        return true;
      }
    }
  }
  return false;
}

}  // namespace forthrex::desktop
