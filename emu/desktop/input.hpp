// Turns keys, gamepads and joysticks into the console's two controllers.
#pragma once

#include <SDL_events.h>

#include <array>
#include <bitset>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>

#include "emu/desktop/controller.hpp"
#include "emu/desktop/menu_keys.hpp"
#include "emu/desktop/model/settings.hpp"
#include "emu/machine/controls.hpp"

namespace forthrex::desktop {

struct BindingSlot {
  Device device;
  std::size_t action;

  bool operator==(const BindingSlot&) const = default;
};

template <typename AnySettings>
[[nodiscard]] auto& bindings_of(AnySettings& settings, Device device) {
  return device == Device::Keyboard  ? settings.keys
         : device == Device::Gamepad ? settings.buttons
                                     : settings.joystick;
}

// What the binding is called on the user's own keyboard or controller, or "" if there is none.
[[nodiscard]] std::string describe_binding(const Settings& settings, BindingSlot slot);

class Input {
 public:
  Input();

  // Keys count only if `keyboard_plays`. Returns news for the user, such as a gamepad's arrival.
  std::optional<std::string> handle(const SDL_Event& event, const Settings& settings,
                                    bool keyboard_plays);

  // The controllers for the next frame. A tap that is already over still lasts that frame.
  [[nodiscard]] std::array<Pad, 2> take_pads();
  [[nodiscard]] bool held(std::size_t action) const { return keys_[action] || buttons_[action]; }
  // Whether the action has been pressed since the last call.
  [[nodiscard]] bool take_tap(std::size_t action);
  // Keeps from the game what the controllers did in a menu.
  void ignore_controllers();

  // Null if the player has none.
  [[nodiscard]] const Controller* controller(std::size_t player) const {
    return controllers_.at(player).get();
  }
  // What player 1 last touched.
  [[nodiscard]] Device last_used() const { return last_used_; }

  MenuKeys menu_keys;
  // What on-screen controls are doing. It adds to player 1.
  Pad touch;

  // While this is set, capture() binds the next key or button to it.
  std::optional<BindingSlot> listening;
  // True if it used the event. Escape cancels, and Delete leaves the action unbound.
  bool capture(const SDL_Event& event, Settings& settings);

 private:
  using Actions = std::bitset<kActionNames.size()>;

  [[nodiscard]] std::optional<std::size_t> player_of(SDL_JoystickID id) const;
  std::optional<std::string> connect(int device);
  std::optional<std::string> disconnect(SDL_JoystickID id);
  void press_key(const SDL_KeyboardEvent& key, const Bindings& bindings, bool plays);
  void press_part(std::size_t player, const PartChange& change, const Settings& settings);
  void bind(const std::string& name, Settings& settings);

  std::array<std::unique_ptr<Controller>, 2> controllers_;
  Actions keys_;
  Actions buttons_;
  Actions taps_;
  Device last_used_ = Device::Keyboard;
};

}  // namespace forthrex::desktop
