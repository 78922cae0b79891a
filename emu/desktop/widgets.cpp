#include "emu/desktop/widgets.hpp"

#include <fmt/core.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace forthrex::desktop {
namespace {

ImVec2 size_of(std::string_view words, float wrap = -1) {
  const std::string copy(words);
  return ImGui::CalcTextSize(copy.c_str(), nullptr, false, wrap);
}

}  // namespace

void text(std::string_view words, ImU32 tint) {
  const char* first = words.empty() ? "" : words.data();
  ImGui::PushStyleColor(ImGuiCol_Text, tint);
  ImGui::TextUnformatted(first, first + words.size());
  ImGui::PopStyleColor();
}

void wrapped_text(std::string_view words, ImU32 tint) {
  ImGui::PushTextWrapPos(0);
  text(words, tint);
  ImGui::PopTextWrapPos();
}

std::string fitted(std::string_view words) {
  const float room = ImGui::GetContentRegionAvail().x;
  if (size_of(words).x <= room) {
    return std::string(words);
  }
  const char* end = nullptr;
  ImGui::GetFont()->CalcTextSizeA(ImGui::GetFontSize(), std::max(room - em(1), 0.0F), 0,
                                  words.data(), words.data() + words.size(), &end);
  return std::string(words.data(), end) + "…";
}

void heading(std::string_view words) {
  const UseFont font(Font::Heading);
  wrapped_text(words);
}

void section(std::string_view title) {
  const UseFont font(Font::Text);
  const float right = ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x;
  text(title, colour::kDim);
  const float y = (ImGui::GetItemRectMin().y + ImGui::GetItemRectMax().y) / 2;
  ImGui::GetWindowDrawList()->AddLine({ImGui::GetItemRectMax().x + em(0.5F), y}, {right, y},
                                      ImGui::GetColorU32(ImGuiCol_Separator));
}

void placeholder(std::string_view words) {
  const UseFont font(Font::Text);
  const ImVec2 room = ImGui::GetContentRegionAvail();
  const float wrap = std::max(std::min(room.x - em(1), em(24)), em(4));
  const ImVec2 size = size_of(words, wrap);
  ImGui::SetCursorPos({ImGui::GetCursorPosX() + std::max(room.x - size.x, 0.0F) / 2,
                       ImGui::GetCursorPosY() + std::max(room.y - size.y, 0.0F) / 2.5F});
  ImGui::PushTextWrapPos(ImGui::GetCursorPosX() + wrap);
  text(words, colour::kDim);
  ImGui::PopTextWrapPos();
}

void tooltip(std::string_view words) {
  if (ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled)) {
    show_tooltip(words);
  }
}

void show_tooltip(std::string_view words) {
  if (words.empty()) {
    return;
  }
  const UseFont font(Font::Text);
  ImGui::BeginTooltip();
  ImGui::PushTextWrapPos(em(30));
  text(words);
  ImGui::PopTextWrapPos();
  ImGui::EndTooltip();
}

bool link(std::string_view words, ImU32 tint) {
  text(words, tint);
  if (!ImGui::IsItemHovered()) {
    return false;
  }
  ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  const ImVec2 end = ImGui::GetItemRectMax();
  ImGui::GetWindowDrawList()->AddLine({ImGui::GetItemRectMin().x, end.y}, end, tint);
  return ImGui::IsMouseClicked(0);
}

void same_line_if_fits(float width) {
  ImGui::SameLine();
  if (ImGui::GetContentRegionAvail().x < width) {
    ImGui::NewLine();
  }
}

bool toggle_button(const char* label, bool on) {
  ImGui::PushStyleColor(ImGuiCol_Button, on ? ImGui::GetColorU32(ImGuiCol_Header) : 0);
  ImGui::PushStyleColor(ImGuiCol_Text, on ? colour::kAccent : colour::kDim);
  const bool clicked = ImGui::Button(label);
  ImGui::PopStyleColor(2);
  return clicked;
}

bool text_field(const char* id, const char* hint, std::string& value, float width) {
  ImGui::SetNextItemWidth(width);
  return ImGui::InputTextWithHint(id, hint, &value, ImGuiInputTextFlags_EnterReturnsTrue);
}

std::optional<unsigned> hex_field(const char* id, unsigned value, int digits, ImU32 tint) {
  std::string shown = fmt::format("{:0{}X}", value, digits);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {1, 0});
  ImGui::PushStyleColor(ImGuiCol_FrameBg, 0);
  ImGui::PushStyleColor(ImGuiCol_Text, tint);
  ImGui::SetNextItemWidth(size_of(shown).x + 3);
  const bool entered = ImGui::InputText(
      id, shown.data(), shown.size() + 1,
      ImGuiInputTextFlags_CharsHexadecimal | ImGuiInputTextFlags_CharsUppercase |
          ImGuiInputTextFlags_AutoSelectAll | ImGuiInputTextFlags_EnterReturnsTrue |
          ImGuiInputTextFlags_NoHorizontalScroll);
  ImGui::PopStyleColor(2);
  ImGui::PopStyleVar();
  if (entered &&
      std::from_chars(shown.data(), shown.data() + shown.size(), value, 16).ec == std::errc{}) {
    return value;
  }
  return std::nullopt;
}

void meter(float share, std::string_view words, ImU32 tint) {
  const ImVec2 from = ImGui::GetCursorScreenPos();
  const float width = ImGui::GetContentRegionAvail().x;
  const float bottom = from.y + ImGui::GetTextLineHeight();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(from, {from.x + width, bottom}, ImGui::GetColorU32(ImGuiCol_FrameBg), 2);
  if (share > 0) {
    list.AddRectFilled(from, {from.x + width * std::min(share, 1.0F), bottom},
                       colour::faded(tint, 0.35F), 2);
  }
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + em(0.3F));
  text(words);
}

bool begin_table(const char* id, std::initializer_list<Column> columns, float height) {
  const ImGuiTableFlags flags = ImGuiTableFlags_RowBg | ImGuiTableFlags_SizingFixedFit |
                                ImGuiTableFlags_PadOuterX |
                                (height != 0 ? ImGuiTableFlags_ScrollY : 0);
  if (!ImGui::BeginTable(id, static_cast<int>(columns.size()), flags,
                         {0, std::max(height, 0.0F)})) {
    return false;
  }
  bool titled = false;
  for (const Column& column : columns) {
    const bool shares = column.width < 0;
    ImGui::TableSetupColumn(
        column.title,
        shares ? ImGuiTableColumnFlags_WidthStretch : ImGuiTableColumnFlags_WidthFixed,
        shares ? -column.width : em(column.width));
    titled = titled || *column.title != '\0';
  }
  if (titled) {
    ImGui::TableSetupScrollFreeze(0, 1);
    const UseFont font(Font::Text);
    ImGui::TableNextRow();
    ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg0, ImGui::GetColorU32(ImGuiCol_TableHeaderBg));
    for (const Column& column : columns) {
      cell(column.title, colour::kDim);
    }
  }
  return true;
}

void cell(std::string_view words, ImU32 tint) {
  ImGui::TableNextColumn();
  text(words, tint);
}

bool selectable_row(int id, bool selected) {
  ImGui::TableNextRow();
  ImGui::TableNextColumn();
  ImGui::PushID(id);
  const bool clicked = ImGui::Selectable("##row", selected,
                                         ImGuiSelectableFlags_SpanAllColumns |
                                             ImGuiSelectableFlags_AllowItemOverlap |
                                             ImGuiSelectableFlags_DontClosePopups);
  ImGui::PopID();
  ImGui::SameLine(0, 0);
  return clicked;
}

void visible_rows(std::size_t count, const std::function<void(std::size_t)>& draw) {
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(count));
  while (clipper.Step()) {
    for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) {
      draw(static_cast<std::size_t>(row));
    }
  }
}

}  // namespace forthrex::desktop
