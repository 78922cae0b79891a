#include "emu/desktop/panes/listing_table.hpp"

#include <fmt/core.h>

#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {
namespace {

void draw_margin(Workbench& app, inspect::Location location, bool current) {
  inspect::Breakpoints& breakpoints = app.debugger().breakpoints;
  ImGui::TableNextColumn();
  const ImVec2 from = ImGui::GetCursorScreenPos();
  if (ImGui::InvisibleButton("margin", {em(1.5F), ImGui::GetTextLineHeight()})) {
    breakpoints.toggle(location, app.program());
  }
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float y = from.y + em(0.5F);
  const bool set = breakpoints.stops_at(location);
  if (set || ImGui::IsItemHovered()) {
    list.AddCircleFilled({from.x + em(0.35F), y}, em(0.32F),
                         colour::faded(colour::kError, set ? 1 : 0.4F));
  }
  if (current) {
    list.AddTriangleFilled({from.x + em(0.9F), y - em(0.32F)}, {from.x + em(1.45F), y},
                           {from.x + em(0.9F), y + em(0.32F)}, colour::kChanged);
  }
}

void draw_line(Workbench& app, const inspect::ListingLine& line, bool with_bytes) {
  ImGui::PushID(line.location.address);
  ImGui::TableNextRow();
  const bool current = app.debugger().paused() &&
                       line.location.address == app.machine().registers().pc &&
                       inspect::is_mapped(app.machine(), line.location);
  if (current || line.location.address == app.selection.code.value().address) {
    ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg1,
                           colour::faded(current ? colour::kChanged : colour::kAccent, 0.14F));
  }
  draw_margin(app, line.location, current);
  // Each time that the machine stops at a line that is out of view, its pane scrolls there.
  if (ImGuiStorage& seen = *ImGui::GetStateStorage(); current) {
    const auto stop = static_cast<int>(app.debugger().stops());
    const ImGuiID key = ImGui::GetID("stop");
    if (seen.GetInt(key) != stop && !ImGui::IsItemVisible()) {
      ImGui::SetScrollHereY(0.8F);
    }
    seen.SetInt(key, stop);
  }
  cell(fmt::format("{:04X}", line.location.address), colour::kDim);
  tooltip("Double-click to run to here");
  if (ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(0)) {
    app.debugger().run_to(line.location);
  }
  cell(with_bytes ? line.bytes : "", colour::faded(colour::kDim, 0.7F));
  cell(line.mnemonic);
  ImGui::TableNextColumn();
  if (!line.target) {
    text(line.operand);
  } else if (link(line.operand)) {
    line.jumps ? app.show_code(*line.target) : app.show_memory(*line.target);
  }
  ImGui::PopID();
}

}  // namespace

std::size_t listing_table(Workbench& app, std::span<const inspect::ListingLine> lines, bool labels,
                          std::size_t rows) {
  const UseFont font(Font::Code);
  const bool with_bytes = ImGui::GetContentRegionAvail().x > em(27);
  std::size_t drawn = 0;
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {em(0.3F), kListingPadding});
  ImGui::PushStyleColor(ImGuiCol_TableRowBgAlt, 0);
  if (begin_table("listing",
                  {{"", 1.5F}, {"", 2.3F}, {"", with_bytes ? 5.5F : 0.1F}, {"", 2.9F}, {"", -1}})) {
    for (std::size_t row = 0; drawn < lines.size() && row < rows; ++row) {
      const inspect::ListingLine& line = lines[drawn++];
      if (labels && !line.label.empty()) {
        ImGui::TableNextRow();
        ImGui::TableSetColumnIndex(1);
        const ImVec2 at = ImGui::GetCursorScreenPos();
        ImDrawList& list = *ImGui::GetWindowDrawList();
        ImGui::Dummy({1, ImGui::GetTextLineHeight()});
        list.PushClipRect(ImGui::GetWindowPos(),
                          {ImGui::GetWindowPos().x + ImGui::GetWindowWidth(),
                           ImGui::GetWindowPos().y + ImGui::GetWindowHeight()});
        list.AddText(at, colour::kGood, line.label.c_str());
        list.PopClipRect();
        ++row;
      }
      draw_line(app, line, with_bytes);
    }
    ImGui::EndTable();
  }
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  return drawn;
}

}  // namespace forthrex::desktop
