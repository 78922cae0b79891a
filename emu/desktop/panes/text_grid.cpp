#include "emu/desktop/panes/text_grid.hpp"

#include <algorithm>
#include <array>

#include "emu/desktop/widgets.hpp"
#include "emu/inspect/terminal/utf8.hpp"

namespace forthrex::desktop {
namespace {

// In the order of inspect::Voice.
constexpr std::array kVoiceColours{colour::kText, colour::kAccent, colour::kError, colour::kDim};

float letter_width() { return ImGui::CalcTextSize("0000000000").x / 10; }

}  // namespace

void TextGrid::follow_mouse(std::size_t count, const Rows& rows) {
  const ImVec2 origin = ImGui::GetCursorScreenPos();
  const ImVec2 mouse = ImGui::GetMousePos();
  const bool pressed = ImGui::IsWindowHovered() && ImGui::IsMouseClicked(0) &&
                       mouse.x < origin.x + ImGui::GetContentRegionAvail().x;
  dragging_ = pressed || (dragging_ && ImGui::IsMouseDown(0));
  if (!dragging_) {
    return;
  }
  const float row = (mouse.y - origin.y) / ImGui::GetTextLineHeightWithSpacing();
  end_ = {std::min(static_cast<std::size_t>(std::max(row, 0.0F)), count - 1),
          static_cast<std::size_t>(std::max((mouse.x - origin.x) / letter_width() + 0.5F, 0.0F))};
  anchor_ = pressed ? end_ : anchor_;
  const auto [from, to] = std::minmax(anchor_, end_);
  selected_.clear();
  for (std::size_t each = from.row; each <= to.row && each < count; ++each) {
    std::string line = rows(each).text();
    if (each == to.row) {
      line.resize(inspect::bytes_of(line, to.column));
    } else if (!rows(each).continues) {
      line += '\n';
    }
    selected_ += line.substr(each == from.row ? inspect::bytes_of(line, from.column) : 0);
  }
}

void TextGrid::draw(std::size_t count, const Rows& rows, GridPoint cursor, bool cursor_lit) {
  follow_mouse(count, rows);
  const GridPoint from = std::min(anchor_, end_);
  const GridPoint to = std::max(anchor_, end_);
  const float letter = letter_width();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  visible_rows(count, [&](std::size_t row) {
    const ImVec2 origin = ImGui::GetCursorScreenPos();
    const auto at = [&](std::size_t column, float down) {
      return ImVec2{origin.x + letter * static_cast<float>(column), origin.y + down};
    };
    std::size_t column = 0;
    for (const inspect::Phrase& phrase : rows(row).phrases) {
      list.AddText(at(column, 0), kVoiceColours.at(static_cast<std::size_t>(phrase.voice)),
                   phrase.text.c_str());
      column += inspect::count_characters(phrase.text);
    }
    if (from != to && row >= from.row && row <= to.row) {
      list.AddRectFilled(at(row == from.row ? std::min(from.column, column) : 0, 0),
                         at(row == to.row ? std::min(to.column, column) : column, em(1)),
                         ImGui::GetColorU32(ImGuiCol_TextSelectedBg));
    }
    if (row == cursor.row) {
      list.AddRectFilled(at(cursor.column, 0), at(cursor.column + 1, em(1)),
                         colour::faded(colour::kAccent, cursor_lit ? 0.6F : 0.15F));
    }
    ImGui::Dummy({1, em(1)});
  });
}

}  // namespace forthrex::desktop
