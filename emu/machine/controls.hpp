// What the players' hands are doing.
#pragma once

#include <array>
#include <cstdint>

namespace forthrex {

struct Pad {
  std::int8_t x = 0;         // Right is positive.
  std::int8_t y = 0;         // Up is positive.
  std::uint8_t buttons = 0;  // Bits 0-3 are set while buttons 1-4 are down.

  bool operator==(const Pad&) const = default;
};

// The pen pulls button 4 of its port low while the lit beam is near its tip.
struct LightPen {
  bool on_screen = false;
  std::uint8_t port = 1;  // 0 or 1. The pen titles expect it in the second port.
  std::int32_t x = 0;     // In the units of beam segments: 0 is the centre, right is positive.
  std::int32_t y = 0;     // Up is positive.

  bool operator==(const LightPen&) const = default;
};

// The colour wheel in the 3D imager, which takes the second port.
enum class Imager : std::uint8_t {
  None,
  MineStorm,
  NarrowEscape,  // Crazy Coaster and Rocket Sledge use the same wheel.
};

// A knob that turns without end, in a controller port. It sends its steps on the lines of buttons 1
// and 2, so the pad's own are ignored while it is connected.
struct Spinner {
  bool connected = false;
  std::int16_t speed = 0;  // Steps a second. Clockwise is positive.

  bool operator==(const Spinner&) const = default;
};

struct Controls {
  std::array<Pad, 2> pads{};
  LightPen pen;
  Imager imager = Imager::None;
  std::array<Spinner, 2> spinners{};

  bool operator==(const Controls&) const = default;
};

}  // namespace forthrex
