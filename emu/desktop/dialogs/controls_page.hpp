#pragma once

#include "emu/desktop/input.hpp"

namespace forthrex::desktop {

// The page of the settings on which keys and buttons are bound.
void draw_controls_page(Input& input, Settings& settings);

}  // namespace forthrex::desktop
