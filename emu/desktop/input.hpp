// Turns keys and gamepads into the console's two controllers.
#pragma once

#include <SDL_events.h>

#include <array>
#include <bitset>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>

#include "emu/desktop/model/settings.hpp"
#include "emu/machine/controls.hpp"

namespace forthrex::desktop {

enum class Device : std::uint8_t { Keyboard, Gamepad };

struct BindingSlot {
  Device device;
  std::size_t action;

  bool operator==(const BindingSlot&) const = default;
};

class Input {
 public:
  Input();

  // Keys count only if `keyboard_plays`. Returns news for the user, such as a gamepad's arrival.
  std::optional<std::string> handle(const SDL_Event& event, const Settings& settings,
                                    bool keyboard_plays);

  // The controllers for the next frame. A tap that is already over still lasts that frame.
  [[nodiscard]] std::array<Pad, 2> take_pads();
  [[nodiscard]] bool held(std::size_t action) const { return keys_[action] || buttons_[action]; }
  // "" if the player has none.
  [[nodiscard]] std::string gamepad_name(std::size_t player) const;

  // What on-screen controls are doing. It adds to player 1.
  Pad touch;

  // While this is set, capture() binds the next key or button to it.
  std::optional<BindingSlot> listening;
  // True if it used the event. Escape cancels, and Delete leaves the action unbound.
  bool capture(const SDL_Event& event, Settings& settings);

 private:
  struct CloseGamepad {
    void operator()(SDL_GameController* gamepad) const { SDL_GameControllerClose(gamepad); }
  };
  using Actions = std::bitset<kActionNames.size()>;

  [[nodiscard]] std::optional<std::size_t> player_of(SDL_JoystickID id) const;
  std::optional<std::string> connect(int device);
  std::optional<std::string> disconnect(SDL_JoystickID id);
  void press_button(const SDL_ControllerButtonEvent& event, const Bindings& bindings);

  std::array<std::unique_ptr<SDL_GameController, CloseGamepad>, 2> gamepads_;
  Actions keys_;
  Actions buttons_;
  Actions taps_;
};

}  // namespace forthrex::desktop
