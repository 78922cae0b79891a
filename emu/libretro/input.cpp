#include "emu/libretro/input.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "vector_display/segment.hpp"

namespace forthrex::libretro {
namespace {

constexpr int kFullScale = 0x7FFF;
constexpr int kFastestSpin = 40;  // Steps a second. Games look once a frame, and would miss more.
constexpr unsigned kSpinner = RETRO_DEVICE_SUBCLASS(RETRO_DEVICE_ANALOG, 0);

struct Key {
  unsigned id;
  const char* name;
};

// The four buttons first, where the vecx core has them, so that players' remappings carry over.
constexpr std::array<Key, 8> kKeys{{{RETRO_DEVICE_ID_JOYPAD_A, "Button 1"},
                                    {RETRO_DEVICE_ID_JOYPAD_B, "Button 2"},
                                    {RETRO_DEVICE_ID_JOYPAD_X, "Button 3"},
                                    {RETRO_DEVICE_ID_JOYPAD_Y, "Button 4"},
                                    {RETRO_DEVICE_ID_JOYPAD_UP, "Up"},
                                    {RETRO_DEVICE_ID_JOYPAD_DOWN, "Down"},
                                    {RETRO_DEVICE_ID_JOYPAD_LEFT, "Left"},
                                    {RETRO_DEVICE_ID_JOYPAD_RIGHT, "Right"}}};

std::int8_t deflection(bool positive, bool negative, int analog) {
  if (positive != negative) return positive ? INT8_MAX : INT8_MIN;
  return static_cast<std::int8_t>(std::clamp(analog / 256, INT8_MIN, INT8_MAX));
}

Pad read_pad(const Frontend& frontend, unsigned port) {
  const auto down = [&](unsigned id) {
    return frontend.input_state(port, RETRO_DEVICE_JOYPAD, 0, id) != 0;
  };
  const auto axis = [&](unsigned id) -> int {
    return frontend.input_state(port, RETRO_DEVICE_ANALOG, RETRO_DEVICE_INDEX_ANALOG_LEFT, id);
  };
  Pad pad{deflection(down(RETRO_DEVICE_ID_JOYPAD_RIGHT), down(RETRO_DEVICE_ID_JOYPAD_LEFT),
                     axis(RETRO_DEVICE_ID_ANALOG_X)),
          deflection(down(RETRO_DEVICE_ID_JOYPAD_UP), down(RETRO_DEVICE_ID_JOYPAD_DOWN),
                     -axis(RETRO_DEVICE_ID_ANALOG_Y))};
  for (unsigned button = 0; button < 4; ++button) {
    if (down(kKeys[button].id)) pad.buttons |= static_cast<std::uint8_t>(1U << button);
  }
  return pad;
}

void hold_pen(LightPen& pen, int x, int y) {
  pen.on_screen = true;
  pen.x = x * (vector_display::kScreenWidth / 2) / kFullScale;
  pen.y = -y * (vector_display::kScreenHeight / 2) / kFullScale;
}

void read_pointer(const Frontend& frontend, LightPen& pen) {
  const auto read = [&](unsigned id) {
    return frontend.input_state(0, RETRO_DEVICE_POINTER, 0, id);
  };
  if (read(RETRO_DEVICE_ID_POINTER_PRESSED) == 0) return;
  hold_pen(pen, read(RETRO_DEVICE_ID_POINTER_X), read(RETRO_DEVICE_ID_POINTER_Y));
}

void read_gun(const Frontend& frontend, unsigned port, LightPen& pen) {
  const auto read = [&](unsigned id) {
    return frontend.input_state(port, RETRO_DEVICE_LIGHTGUN, 0, id);
  };
  pen.port = static_cast<std::uint8_t>(port);
  if (read(RETRO_DEVICE_ID_LIGHTGUN_TRIGGER) != 0 &&
      read(RETRO_DEVICE_ID_LIGHTGUN_IS_OFFSCREEN) == 0) {
    hold_pen(pen, read(RETRO_DEVICE_ID_LIGHTGUN_SCREEN_X), read(RETRO_DEVICE_ID_LIGHTGUN_SCREEN_Y));
  }
}

}  // namespace

void declare_input(const Frontend& frontend) {
  static constexpr std::array<retro_controller_description, 4> kDevices{
      {{"None", RETRO_DEVICE_NONE},
       {"Control panel", RETRO_DEVICE_JOYPAD},
       {"Spinner", kSpinner},
       {"Light pen", RETRO_DEVICE_LIGHTGUN}}};
  static constexpr retro_controller_info kPort{kDevices.data(), kDevices.size()};
  static constexpr std::array<retro_controller_info, 3> kPorts{kPort, kPort, {}};
  frontend.ask(RETRO_ENVIRONMENT_SET_CONTROLLER_INFO, kPorts.front());

  std::vector<retro_input_descriptor> names;
  for (const unsigned port : {0U, 1U}) {
    for (const Key& key : kKeys) names.push_back({port, RETRO_DEVICE_JOYPAD, 0, key.id, key.name});
    for (const Key& axis :
         {Key{RETRO_DEVICE_ID_ANALOG_X, "Stick X"}, Key{RETRO_DEVICE_ID_ANALOG_Y, "Stick Y"}}) {
      names.push_back(
          {port, RETRO_DEVICE_ANALOG, RETRO_DEVICE_INDEX_ANALOG_LEFT, axis.id, axis.name});
    }
  }
  names.emplace_back();
  frontend.ask(RETRO_ENVIRONMENT_SET_INPUT_DESCRIPTORS, names.front());
}

Spinner spinner_turned_by(Pad pad) {
  return {true, static_cast<std::int16_t>(pad.x * kFastestSpin / 128)};
}

Controls read_input(const Frontend& frontend, Devices devices, bool pointer_is_pen) {
  frontend.poll_input();
  Controls controls;
  for (const unsigned port : {0U, 1U}) {
    switch (devices[port] & RETRO_DEVICE_MASK) {
      case RETRO_DEVICE_NONE: break;
      case RETRO_DEVICE_LIGHTGUN: read_gun(frontend, port, controls.pen); break;
      default: controls.pads[port] = read_pad(frontend, port); break;
    }
    if (devices[port] == kSpinner) controls.spinners[port] = spinner_turned_by(controls.pads[port]);
  }
  if (pointer_is_pen && !controls.pen.on_screen) read_pointer(frontend, controls.pen);
  return controls;
}

}  // namespace forthrex::libretro
