// The frontend's pads, pointer and light gun, as the console's controllers.
#pragma once

#include <array>

#include "emu/libretro/frontend.hpp"
#include "emu/machine/controls.hpp"

namespace forthrex::libretro {

// What the user has plugged into each port, as a RETRO_DEVICE number.
using Devices = std::array<unsigned, 2>;

// Names the devices and the buttons, for the frontend's menus.
void declare_input(const Frontend& frontend);
// The stick sets how fast the knob turns.
[[nodiscard]] Spinner spinner_turned_by(Pad pad);
[[nodiscard]] Controls read_input(const Frontend& frontend, Devices devices, bool pointer_is_pen);

}  // namespace forthrex::libretro
