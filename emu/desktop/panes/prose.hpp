#pragma once

#include <string_view>

#include "emu/desktop/theme.hpp"

namespace forthrex::desktop {

struct Typeface {
  Font text = Font::Text;
  Font code = Font::Code;
  Font heading = Font::Heading;
};

// Enlarges the current window's text as far as leaves it this many lines wide and high, and gives
// the fonts that it must then use.
[[nodiscard]] Typeface enlarge_text(float least_width, float least_height);

// A wrapped paragraph, in which text between backticks is set as code.
void prose(std::string_view words, const Typeface& face, ImU32 tint = colour::kText);

}  // namespace forthrex::desktop
