#include "emu/desktop/panes/source_view.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <utility>

#include "emu/desktop/theme.hpp"
#include "emu/inspect/editor/editing.hpp"

namespace forthrex::desktop {
namespace {

using inspect::TextBuffer;
using inspect::TextPoint;
using inspect::TextRange;

// In the order of inspect::Lexeme::Kind.
constexpr std::array kLexemeColours{colour::kText,   IM_COL32(205, 160, 255, 255),
                                    colour::kAccent, colour::kChanged,
                                    colour::kGood,   colour::kDim};
constexpr float kHoverSeconds = 0.4F;

std::size_t whole_steps(float length, float step) {
  return static_cast<std::size_t>(std::max(length / step, 0.0F));
}

}  // namespace

ImVec2 SourceView::place_of(const TextBuffer& text, TextPoint point) const {
  const std::size_t column = inspect::column_of(text.lines()[point.line], point.byte);
  return {origin_.x + letter_.x * static_cast<float>(column),
          origin_.y + letter_.y * static_cast<float>(point.line)};
}

void SourceView::measure(const TextBuffer& text) {
  letter_ = {ImGui::CalcTextSize("0000000000").x / 10, std::round(em(1.2F))};
  margin_ = std::round(em(1.5F) +
                       letter_.x * static_cast<float>(std::to_string(text.lines().size()).size()));
  origin_ = {ImGui::GetCursorScreenPos().x + margin_, ImGui::GetCursorScreenPos().y};
  lines_in_view_ = std::max<std::size_t>(whole_steps(ImGui::GetWindowHeight(), letter_.y), 2) - 1;
  if (std::exchange(measured_, text.revision()) != text.revision()) {
    widest_ = 0;
    for (const std::string& line : text.lines()) {
      widest_ = std::max(widest_, inspect::column_of(line, line.size()));
    }
  }
}

void SourceView::scroll_to(const TextBuffer& text, TextPoint point) {
  const ImVec2 place = place_of(text, std::min(point, text.end()));
  const ImVec2 at{place.x - origin_.x, place.y - origin_.y};
  const float bar = ImGui::GetStyle().ScrollbarSize;
  const ImVec2 room{ImGui::GetWindowWidth() - margin_ - bar, ImGui::GetWindowHeight() - bar};
  const float top = ImGui::GetScrollY();
  if (at.y < top - 2 * letter_.y || at.y > top + room.y + letter_.y) {
    ImGui::SetScrollY(at.y - room.y / 3);
  } else {
    ImGui::SetScrollY(std::max(std::min(top, at.y), at.y + 2 * letter_.y - room.y));
  }
  if (at.x < ImGui::GetScrollX() || at.x > ImGui::GetScrollX() + room.x - 2 * letter_.x) {
    ImGui::SetScrollX(at.x < 0.8F * room.x ? 0 : at.x - 0.7F * room.x);
  }
}

SourceView::Events SourceView::follow_mouse(inspect::Document& document) {
  TextBuffer& text = document.text;
  const ImGuiIO& io = ImGui::GetIO();
  const ImVec2 corner = ImGui::GetWindowPos();
  const float bar = ImGui::GetStyle().ScrollbarSize;
  const bool over = ImGui::IsWindowHovered() &&
                    io.MousePos.x < corner.x + ImGui::GetWindowWidth() - bar &&
                    io.MousePos.y < corner.y + ImGui::GetWindowHeight() - bar;
  resting_ = over && io.MouseDelta.x == 0 && io.MouseDelta.y == 0 ? resting_ + io.DeltaTime : 0;
  dragging_ = dragging_ && ImGui::IsMouseDown(0);
  Events events;
  if (!over && !dragging_) {
    return events;
  }
  const std::size_t row = whole_steps(io.MousePos.y - origin_.y, letter_.y);
  const std::size_t line = std::min(row, text.end().line);
  const auto point_at = [&](float x) {
    return TextPoint{
        line, inspect::byte_in_column(text.lines()[line], whole_steps(x - origin_.x, letter_.x))};
  };
  const TextPoint point = point_at(io.MousePos.x + letter_.x / 2);
  if (!dragging_ && io.MousePos.x < corner.x + margin_) {
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    events.margin_click =
        ImGui::IsMouseClicked(0) && row == line ? std::optional(line) : std::nullopt;
    return events;
  }
  ImGui::SetMouseCursor(io.KeyCtrl ? ImGuiMouseCursor_Hand : ImGuiMouseCursor_TextInput);
  if (ImGui::IsMouseDoubleClicked(0)) {
    text.select(word_at(text, point, document.language()));
  } else if (ImGui::IsMouseClicked(0)) {
    text.place(point, io.KeyShift);
    events = {std::nullopt, std::nullopt, io.KeyCtrl, true};
    dragging_ = !io.KeyCtrl;
  } else if (ImGui::IsMouseClicked(1) && text.selection().empty()) {
    text.place(point);
  } else if (dragging_) {
    text.place(point, true);
    wanted_ = over ? std::nullopt : std::optional(point);
  } else if (const TextPoint under = point_at(io.MousePos.x);
             resting_ > kHoverSeconds && row == line && under.byte < text.lines()[line].size()) {
    events.hovered = under;
  }
  return events;
}

void SourceView::shade(const TextBuffer& text, std::size_t line, TextRange range,
                       ImU32 tint) const {
  if (range.empty() || line < range.from.line || line > range.to.line) {
    return;
  }
  const ImVec2 from = place_of(text, std::max(range.from, {line, 0}));
  const ImVec2 to = place_of(text, std::min(range.to, {line, text.lines()[line].size()}));
  ImGui::GetWindowDrawList()->AddRectFilled(
      from, {to.x + (line < range.to.line ? letter_.x / 2 : 0), to.y + letter_.y}, tint, 2);
}

void SourceView::draw_line(const inspect::Document& document, std::size_t line) const {
  const std::string& text = document.text.lines()[line];
  const std::size_t first = whole_steps(ImGui::GetScrollX(), letter_.x);
  const std::size_t start = inspect::byte_in_column(text, first);
  const std::size_t end =
      inspect::byte_in_column(text, first + whole_steps(ImGui::GetWindowWidth(), letter_.x));
  for (const inspect::Lexeme& lexeme : document.lexemes()[line]) {
    // Each run between tabs is put in its own column.
    const std::size_t last = std::min(lexeme.start + lexeme.size, end);
    for (std::size_t from = std::max(lexeme.start, start); from < last;) {
      const std::size_t to = std::min(text.find('\t', from), last);
      const ImVec2 at = place_of(document.text, {line, from});
      ImGui::GetWindowDrawList()->AddText({at.x, at.y + std::round(em(0.1F))},
                                          kLexemeColours.at(static_cast<std::size_t>(lexeme.kind)),
                                          text.data() + from, text.data() + to);
      from = to + 1;
    }
  }
}

void SourceView::draw_marks(const TextBuffer& text, std::size_t line,
                            const inspect::Annotations& marks) const {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float top = place_of(text, {line, 0}).y;
  const auto band = [&](ImU32 tint) {
    list.AddRectFilled({ImGui::GetWindowPos().x, top},
                       {ImGui::GetWindowPos().x + ImGui::GetWindowWidth(), top + letter_.y},
                       colour::faded(tint, 0.1F));
  };
  for (const TextRange& caller : marks.callers) {
    shade(text, line, caller, colour::faded(colour::kChanged, 0.14F));
  }
  if (marks.current && marks.current->from.line == line) {
    band(colour::kChanged);
    shade(text, line, *marks.current, colour::faded(colour::kChanged, 0.35F));
  }
  for (const inspect::Annotations::Error& error : marks.errors) {
    if (error.range.from.line == line) {
      band(colour::kError);
      list.AddLine({place_of(text, error.range.from).x, top + letter_.y - 1},
                   {place_of(text, error.range.to).x, top + letter_.y - 1}, colour::kError, 2);
      list.AddText({place_of(text, {line, text.lines()[line].size()}).x + 2 * letter_.x,
                    top + std::round(em(0.1F))},
                   colour::kError, error.message.c_str());
      break;
    }
  }
}

void SourceView::draw_margin(std::size_t line, const inspect::Annotations& marks,
                             bool has_cursor) const {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 from{ImGui::GetWindowPos().x, origin_.y + letter_.y * static_cast<float>(line)};
  const ImVec2 dot{from.x + em(0.4F), from.y + letter_.y / 2};
  list.AddRectFilled(from, {from.x + margin_ - 2, from.y + letter_.y}, colour::kPanel);
  const std::string number = std::to_string(line + 1);
  list.AddText({from.x + margin_ - em(0.5F) - letter_.x * static_cast<float>(number.size()),
                from.y + std::round(em(0.1F))},
               colour::faded(colour::kDim, has_cursor ? 1 : 0.55F), number.c_str());
  for (const inspect::Annotations::Stop& stop : marks.breakpoints) {
    if (stop.line == line) {
      stop.active ? list.AddCircleFilled(dot, em(0.32F), colour::kError)
                  : list.AddCircle(dot, em(0.3F), colour::kError);
    }
  }
  if (marks.current && marks.current->from.line == line) {
    list.AddTriangleFilled({dot.x, dot.y - em(0.3F)}, {dot.x + em(0.55F), dot.y},
                           {dot.x, dot.y + em(0.3F)}, colour::kChanged);
  }
}

SourceView::Events SourceView::draw(inspect::Document& document, const inspect::Annotations& marks,
                                    std::string_view sought, bool focused) {
  const TextBuffer& text = document.text;
  measure(text);
  const Events events = follow_mouse(document);
  // A window that has just appeared does not know its size yet.
  if (wanted_ && !ImGui::IsWindowAppearing()) {
    scroll_to(text, *std::exchange(wanted_, std::nullopt));
  }
  const std::size_t first = whole_steps(ImGui::GetScrollY(), letter_.y);
  const std::size_t last = std::min(first + lines_in_view_ + 3, text.lines().size());
  const ImVec2 cursor = place_of(text, text.cursor());
  below_cursor_ = {cursor.x, cursor.y + letter_.y};
  for (std::size_t line = first; line < last; ++line) {
    draw_marks(text, line, marks);
    for (const std::size_t byte : inspect::matches_in(text.lines()[line], sought)) {
      shade(text, line, {{line, byte}, {line, byte + sought.size()}},
            colour::faded(colour::kGood, 0.22F));
    }
    shade(text, line, text.selection(), ImGui::GetColorU32(ImGuiCol_TextSelectedBg));
    draw_line(document, line);
    if (line == text.cursor().line) {
      ImGui::GetWindowDrawList()->AddRectFilled(
          cursor, {cursor.x + std::max(em(0.12F), 1.0F), below_cursor_.y},
          colour::faded(colour::kAccent, focused ? 1 : 0.3F));
    }
    draw_margin(line, marks, line == text.cursor().line);
  }
  ImGui::Dummy({margin_ + letter_.x * static_cast<float>(widest_ + 2),
                letter_.y * static_cast<float>(text.lines().size() + 2)});
  return events;
}

}  // namespace forthrex::desktop
