#include "emu/desktop/dialogs/help_window.hpp"

#include <SDL_clipboard.h>

#include <algorithm>
#include <utility>

#include "emu/desktop/panes/prose.hpp"
#include "emu/desktop/widgets.hpp"

namespace forthrex::desktop {
namespace {

void draw_manual_table(const std::vector<std::vector<std::string>>& rows) {
  constexpr std::size_t kMostColumns = 16;
  const std::size_t columns = rows.empty() ? 0 : std::min(rows.front().size(), kMostColumns);
  if (columns == 0 || !ImGui::BeginTable("table", static_cast<int>(columns),
                                         ImGuiTableFlags_RowBg | ImGuiTableFlags_BordersInnerH)) {
    return;
  }
  for (std::size_t column = 0; column < columns; ++column) {
    ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthStretch,
                            column + 1 == columns ? 1.5F : 1);
  }
  for (const std::vector<std::string>& row : rows) {
    ImGui::TableNextRow();
    for (std::size_t column = 0; column < std::min(row.size(), columns); ++column) {
      ImGui::TableNextColumn();
      prose(row[column], {}, &row == rows.data() ? colour::kDim : colour::kText);
    }
  }
  ImGui::EndTable();
}

void draw_manual_block(const learn::ManualBlock& block) {
  using Kind = learn::ManualBlock::Kind;
  if (block.kind == Kind::kHeading) {
    ImGui::Spacing();
    heading(block.text);
  } else if (block.kind == Kind::kTable) {
    draw_manual_table(block.rows);
  } else if (block.kind == Kind::kCode) {
    {
      const UseFont font(Font::Code);
      wrapped_text(block.text, colour::kChanged);
    }
    if (ImGui::SmallButton("Copy")) {
      SDL_SetClipboardText(block.text.c_str());
    }
  } else {
    if (block.kind == Kind::kBullet) {
      text("•", colour::kDim);
      ImGui::SameLine();
    }
    prose(block.text, {});
  }
  ImGui::Spacing();
}

}  // namespace

void HelpWindow::show(const learn::ManualPage& page) {
  title_ = std::string(page.title) + "###help";
  blocks_ = learn::read_markdown(page.markdown);
  open_ = fresh_ = true;
}

void HelpWindow::draw() {
  if (!open_) {
    return;
  }
  const ImVec2 display = ImGui::GetIO().DisplaySize;
  ImGui::SetNextWindowPos({display.x - em(0.5F), em(2)}, ImGuiCond_FirstUseEver, {1, 0});
  ImGui::SetNextWindowSize({std::min(em(40), display.x / 2), display.y - em(4)},
                           ImGuiCond_FirstUseEver);
  if (fresh_) {
    ImGui::SetNextWindowCollapsed(false);
  }
  if (ImGui::Begin(title_.c_str(), &open_)) {
    if (fresh_) {
      ImGui::SetScrollY(0);
    }
    const float width = ImGui::GetContentRegionAvail().x;
    if (std::exchange(fresh_, false) || std::exchange(width_, width) != width) {
      heights_.assign(blocks_.size(), 0);
    }
    for (std::size_t block = 0; block < blocks_.size(); ++block) {
      const float top = ImGui::GetCursorPosY();
      if (heights_[block] > 0 && !ImGui::IsRectVisible({width, heights_[block]})) {
        ImGui::Dummy({1, heights_[block] - ImGui::GetStyle().ItemSpacing.y});
        continue;
      }
      ImGui::PushID(static_cast<int>(block));
      draw_manual_block(blocks_[block]);
      ImGui::PopID();
      heights_[block] = ImGui::GetCursorPosY() - top;
    }
  }
  ImGui::End();
}

}  // namespace forthrex::desktop
