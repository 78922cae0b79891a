#pragma once

#include <string_view>

#include "emu/desktop/theme.hpp"

namespace forthrex::desktop {

// A wrapped paragraph, in which text between backticks is set as code.
void prose(std::string_view words, ImU32 tint = colour::kText);

}  // namespace forthrex::desktop
