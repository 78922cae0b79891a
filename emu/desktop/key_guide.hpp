// A row that matches the console's stick and its buttons 1 to 4 to the user's keys or gamepad.
#pragma once

#include <imgui.h>

#include <string>
#include <vector>

#include "emu/desktop/input.hpp"

namespace forthrex::desktop {

struct KeyHint {
  std::string key;
  std::string meaning;
  bool is_button = false;  // The meaning is a button's number, and is drawn as that button.
  bool lit = false;
};

// For the device that player 1 last used. The buttons that are down are lit.
[[nodiscard]] std::vector<KeyHint> playing_hints(const Input& input, const Settings& settings,
                                                 const Pad& pad);

// Draws the hints around this point. Those that do not fit in `width` are left out, from the ends
// first if there are buttons among them.
void draw_key_hints(std::vector<KeyHint> hints, ImVec2 centre, float width);

}  // namespace forthrex::desktop
