// A gamepad, whose layout SDL knows, or any other joystick.
//
// Each part that can be down has a name, which the settings store. A gamepad's are SDL's own: "a",
// "dpup", "lefttrigger", and "+rightx" for half of a stick. A joystick's are numbered: "b3" is a
// button, "h0.1" one way of a hat, and "-a2" half of an axis.
#pragma once

#include <SDL_events.h>

#include <cstdint>
#include <set>
#include <string>
#include <vector>

namespace forthrex::desktop {

enum class Device : std::uint8_t { Keyboard, Gamepad, Joystick };

struct PartChange {
  std::string name;
  bool down = false;
};

class Controller {
 public:
  explicit Controller(int device_index);
  ~Controller();
  Controller(const Controller&) = delete;
  Controller& operator=(const Controller&) = delete;

  // False if it could not be opened, or is a sensor or the like that poses as a joystick.
  [[nodiscard]] bool usable() const;
  [[nodiscard]] Device kind() const { return gamepad_ ? Device::Gamepad : Device::Joystick; }
  [[nodiscard]] SDL_JoystickID id() const { return id_; }
  [[nodiscard]] std::string name() const;
  [[nodiscard]] bool touched() const { return touched_; }

  // What the event does to this device, which is nothing if it belongs to another.
  [[nodiscard]] std::vector<PartChange> follow(const SDL_Event& event);
  // The main stick on the console's scale. Axis 0 is positive to the right, and 1 downwards.
  [[nodiscard]] int stick(int axis) const;

 private:
  void set(const std::string& part, bool down, std::vector<PartChange>& changes);
  void set_half_axis(const std::string& part, int travel, std::vector<PartChange>& changes);

  SDL_GameController* gamepad_ = nullptr;
  SDL_Joystick* joystick_ = nullptr;
  SDL_JoystickID id_ = -1;
  std::set<std::string> down_;
  bool touched_ = false;
};

// A part's name as a person would say it: "Left trigger", "Button 4".
[[nodiscard]] std::string describe_part(const std::string& name);

}  // namespace forthrex::desktop
