// The app's colours and fonts.
#pragma once

#include <imgui.h>

#include <cstdint>

namespace forthrex::desktop {

namespace colour {
inline constexpr ImU32 kBackdrop = IM_COL32(9, 11, 14, 255);
inline constexpr ImU32 kPanel = IM_COL32(21, 25, 31, 255);
inline constexpr ImU32 kRaised = IM_COL32(36, 43, 53, 255);
inline constexpr ImU32 kText = IM_COL32(220, 227, 235, 255);
inline constexpr ImU32 kDim = IM_COL32(133, 146, 162, 255);
inline constexpr ImU32 kAccent = IM_COL32(110, 200, 255, 255);   // Names, links and the selection.
inline constexpr ImU32 kChanged = IM_COL32(255, 204, 102, 255);  // What the last step altered.
inline constexpr ImU32 kGood = IM_COL32(134, 220, 150, 255);
inline constexpr ImU32 kError = IM_COL32(255, 122, 122, 255);

[[nodiscard]] constexpr ImU32 faded(ImU32 colour, float opacity) {
  return (colour & ~IM_COL32_A_MASK) | static_cast<ImU32>(opacity * 255) << IM_COL32_A_SHIFT;
}
}  // namespace colour

// The large ones are twice the size, for text that grows with its pane.
enum class Font : std::uint8_t { Text, Code, Heading, LargeText, LargeCode, LargeHeading };

// Sets the style and builds the fonts. `scale` sizes everything, and `density` is the number of
// pixels to one of Dear ImGui's units.
void apply_theme(float scale, float density);

// Uses a font until the end of the scope.
class UseFont {
 public:
  explicit UseFont(Font font);
  ~UseFont();
  UseFont(const UseFont&) = delete;
  UseFont(UseFont&&) = delete;
  UseFont& operator=(const UseFont&) = delete;
  UseFont& operator=(UseFont&&) = delete;
};

// A length in lines of text. Sizes given this way suit any display.
[[nodiscard]] inline float em(float lines) { return ImGui::GetFontSize() * lines; }

}  // namespace forthrex::desktop
