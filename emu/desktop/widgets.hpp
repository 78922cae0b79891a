// Small pieces that panes share. Text given to these is never read as a format or a label, so it
// may come from a user or from the machine's memory.
#pragma once

#include <imgui.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "emu/desktop/theme.hpp"

namespace forthrex::desktop {

void text(std::string_view words, ImU32 tint = colour::kText);
void wrapped_text(std::string_view words, ImU32 tint = colour::kText);
// As much as fits in what is left of the line, with an ellipsis if that is not all.
[[nodiscard]] std::string fitted(std::string_view words);
void heading(std::string_view words);
// A dim title with a rule after it.
void section(std::string_view title);
// Fills an empty pane with a sentence that says why it is empty.
void placeholder(std::string_view words);
// Shows the words when the mouse is over the last item.
void tooltip(std::string_view words);
void show_tooltip(std::string_view words);
// Text that can be clicked. True when it is.
bool link(std::string_view words, ImU32 tint = colour::kAccent);
// Continues the line if an item this wide still fits on it.
void same_line_if_fits(float width);
// A button that looks pressed while `on`. True when clicked.
bool toggle_button(const char* label, bool on);
// A field as wide as `width`, as Dear ImGui counts it. True on Enter.
bool text_field(const char* id, const char* hint, std::string& value, float width = -1);

// A hexadecimal number that a click turns into a field. Returns the value when one is entered.
std::optional<unsigned> hex_field(const char* id, unsigned value, int digits,
                                  ImU32 tint = colour::kText);
// A bar filled to `share`, with words over it.
void meter(float share, std::string_view words, ImU32 tint = colour::kAccent);

struct Column {
  const char* title;
  float width = 0;  // In em. 0 fits the contents, and a negative width shares what is left.
};

// Starts a table in the app's style; if true, end it with ImGui::EndTable(). With a `height` it
// scrolls under its header, and a negative height fills the pane. Untitled tables have no header.
bool begin_table(const char* id, std::initializer_list<Column> columns, float height = 0);
// Moves to the next cell and writes in it.
void cell(std::string_view words, ImU32 tint = colour::kText);
// Starts a row that can be clicked anywhere, leaving the cursor in its first cell.
bool selectable_row(int id, bool selected);
// Calls `draw` for those of `count` rows of equal height that are in view.
void visible_rows(std::size_t count, const std::function<void(std::size_t)>& draw);

}  // namespace forthrex::desktop
