// Oforth's message virtual tables: a column for each message, and a row for each class of the tree.
#include <fmt/core.h>

#include <algorithm>
#include <bitset>

#include "emu/desktop/panes/package_pane.hpp"
#include "emu/inspect/packages/mvt_changes.hpp"

namespace forthrex::desktop {
namespace {

using inspect::ClassInfo;
using inspect::MessageInfo;
using inspect::SlotState;

constexpr std::size_t kWidestColumn = 12;  // In characters.
constexpr std::size_t kWidestRowTitle = 24;

std::string shortened(const std::string& name, std::size_t most) {
  return name.size() <= most ? name : name.substr(0, most - 2) + "..";
}

void draw_slot(ImVec2 from, ImVec2 size, SlotState state, const std::string& words, bool changed) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 end{from.x + size.x - 2, from.y + size.y - 2};
  const ImVec2 middle{(from.x + end.x) / 2, (from.y + end.y) / 2};
  if (state == SlotState::Absent) {
    list.AddCircleFilled(middle, em(0.1F), colour::faded(colour::kDim, 0.5F), 6);
    return;
  }
  const bool resolved = state == SlotState::Resolved;
  list.AddRectFilled(from, end, resolved ? colour::faded(colour::kGood, 0.2F) : colour::kRaised, 3);
  if (changed) {
    list.AddRect(from, end, colour::kChanged, 3);
  }
  const ImVec2 extent = ImGui::CalcTextSize(words.c_str());
  list.AddText({middle.x - extent.x / 2, middle.y - extent.y / 2},
               resolved ? colour::kGood : colour::kDim, words.c_str());
}

void draw_slot_key(SlotState state, const char* sample, bool changed, const char* meaning) {
  const ImVec2 size{em(1.5F), ImGui::GetFrameHeight()};
  same_line_if_fits(size.x + ImGui::CalcTextSize(meaning).x);
  draw_slot(ImGui::GetCursorScreenPos(), size, state, sample, changed);
  ImGui::Dummy(size);
  ImGui::SameLine(0, em(0.2F));
  ImGui::AlignTextToFramePadding();
  text(meaning, colour::kDim);
}

// It is drawn by hand, since Dear ImGui's tables stop at 64 columns. The titles do not scroll.
class MvtGrid {
 public:
  MvtGrid(const inspect::Oforth& oforth, const std::vector<MessageInfo>& columns,
          const std::vector<const ClassInfo*>& rows)
      : oforth_(oforth), columns_(columns), rows_(rows) {
    std::size_t title = 0;
    for (const MessageInfo& message : columns) {
      characters_ = std::max(characters_, message.name.size());
    }
    for (const ClassInfo* type : rows) {
      characters_ = std::max(characters_, type->name.size());
      title = std::max(title, title_of(*type).size());
    }
    characters_ = std::min(characters_, kWidestColumn);
    const float character = ImGui::CalcTextSize("0").x;
    cell_ = {character * static_cast<float>(characters_ + 1), std::round(em(1.35F))};
    origin_ = ImGui::GetCursorScreenPos();
    fixed_ = {origin_.x + ImGui::GetScrollX(), origin_.y + ImGui::GetScrollY()};
    titles_ = {character * static_cast<float>(title + 1), cell_.y};
    end_ = {fixed_.x + ImGui::GetWindowWidth(), fixed_.y + ImGui::GetWindowHeight()};
    ImGui::Dummy({titles_.x + cell_.x * static_cast<float>(columns.size()),
                  titles_.y + cell_.y * static_cast<float>(rows.size())});
  }

  void draw(Workbench& app, const inspect::MvtChanges& changes) const {
    const bool hovered = ImGui::IsItemHovered();
    const auto [left, right] = in_view(fixed_.x - origin_.x, end_.x - fixed_.x, cell_.x, columns_);
    const auto [top, bottom] = in_view(fixed_.y - origin_.y, end_.y - fixed_.y, cell_.y, rows_);
    ImGui::PushClipRect({fixed_.x + titles_.x, fixed_.y}, end_, true);
    for (std::size_t column = left; column < right; ++column) {
      draw_column_title(column, hovered);
    }
    ImGui::PopClipRect();
    ImGui::PushClipRect({fixed_.x, fixed_.y + titles_.y}, end_, true);
    for (std::size_t row = top; row < bottom; ++row) {
      ImGui::GetWindowDrawList()->AddText({fixed_.x, corner(0, row).y + em(0.1F)},
                                          rows_[row]->built_in ? colour::kText : colour::kAccent,
                                          title_of(*rows_[row]).c_str());
    }
    ImGui::PushClipRect({fixed_.x + titles_.x, fixed_.y}, end_, true);
    for (std::size_t row = top; row < bottom; ++row) {
      for (std::size_t column = left; column < right; ++column) {
        draw_cell(app, changes, column, row, hovered);
      }
    }
    ImGui::PopClipRect();
    ImGui::PopClipRect();
  }

 private:
  template <typename Items>
  static std::pair<std::size_t, std::size_t> in_view(float scroll, float room, float each,
                                                     const Items& items) {
    return {static_cast<std::size_t>(std::max(scroll, 0.0F) / each),
            std::min(static_cast<std::size_t>((scroll + room) / each) + 1, items.size())};
  }

  [[nodiscard]] std::string title_of(const ClassInfo& type) const {
    return shortened(fmt::format("{:2} {:{}}{}", oforth_.index_of(type), "", type.depth, type.name),
                     kWidestRowTitle);
  }

  [[nodiscard]] ImVec2 corner(std::size_t column, std::size_t row) const {
    return {origin_.x + titles_.x + cell_.x * static_cast<float>(column),
            origin_.y + titles_.y + cell_.y * static_cast<float>(row)};
  }

  [[nodiscard]] bool under_mouse(ImVec2 from) const {
    return ImGui::IsMouseHoveringRect(from, {from.x + cell_.x, from.y + cell_.y});
  }

  void draw_column_title(std::size_t column, bool hovered) const {
    const MessageInfo& message = columns_[column];
    const std::string name = shortened(message.name, characters_);
    const ImVec2 from{corner(column, 0).x, fixed_.y};
    ImGui::GetWindowDrawList()->AddText(
        {from.x + (cell_.x - ImGui::CalcTextSize(name.c_str()).x) / 2, from.y},
        message.built_in ? colour::kText : colour::kAccent, name.c_str());
    if (hovered && under_mouse(from)) {
      tooltip(message.slots == 0
                  ? fmt::format("The MVT of {} is empty.", message.name)
                  : fmt::format("The MVT of {} is at {}, with slots for the indexes {} to {}.",
                                message.name, inspect::hex(message.mvt), message.lower,
                                message.lower + message.slots - 1));
    }
  }

  void draw_cell(Workbench& app, const inspect::MvtChanges& changes, std::size_t column,
                 std::size_t row, bool hovered) const {
    const MessageInfo& message = columns_[column];
    const int index = oforth_.index_of(*rows_[row]);
    const inspect::MvtSlot slot = oforth_.slot(message, index);
    const char* no_owner = slot.state == SlotState::Resolved ? "damaged" : "?";
    draw_slot(corner(column, row), cell_, slot.state,
              shortened(slot.owner != nullptr ? slot.owner->name : no_owner, characters_),
              changes.changed(message, index));
    if (hovered && under_mouse(corner(column, row))) {
      tooltip(oforth_.explain(message, *rows_[row]));
      if (slot.state == SlotState::Resolved && ImGui::IsMouseClicked(0)) {
        app.show_code(slot.code);
      }
    }
  }

  const inspect::Oforth& oforth_;
  const std::vector<MessageInfo>& columns_;
  const std::vector<const ClassInfo*>& rows_;
  std::size_t characters_ = 7;
  ImVec2 cell_;
  ImVec2 titles_;
  ImVec2 origin_;  // Of the whole grid, which scrolls.
  ImVec2 fixed_;   // Of what is in view.
  ImVec2 end_;
};

class MvtsPane : public PackagePane {
  void draw_forth(Workbench& app) override {
    const inspect::Oforth oforth(app.machine(), app.program());
    std::vector<MessageInfo> messages = oforth.messages();
    changes_.look(oforth, messages);
    if (!oforth.loaded()) {
      placeholder("After NEEDS OFORTH, this shows each message's table filling as it is sent.");
      return;
    }
    draw_controls();
    std::erase_if(messages, [&](const MessageInfo& message) {
      return !show_all_ && message.built_in && message.slots == 0;
    });
    std::stable_partition(messages.begin(), messages.end(),
                          [](const MessageInfo& each) { return !each.built_in; });
    if (messages.empty()) {
      placeholder("Every MVT is empty. Define a method, or send a message.");
      return;
    }
    const std::vector<const ClassInfo*> rows = choose_rows(oforth, messages);
    ImGui::BeginChild("grid", {0, 0}, false, ImGuiWindowFlags_HorizontalScrollbar);
    {
      const UseFont font(Font::Code);
      MvtGrid(oforth, messages, rows).draw(app, changes_);
    }
    ImGui::EndChild();
  }

  void draw_controls() {
    ImGui::Checkbox("By index", &by_index_);
    tooltip("List the classes in the order of the slots, and not as a tree.");
    ImGui::SameLine();
    ImGui::Checkbox("All", &show_all_);
    tooltip("Show the built-in messages and classes that have no slots.");
    draw_slot_key(SlotState::Absent, "", false, "absent");
    draw_slot_key(SlotState::Unresolved, "?", false, "unresolved");
    draw_slot_key(SlotState::Resolved, "", false, "resolved");
    draw_slot_key(SlotState::Unresolved, "", true, "changed");
  }

  [[nodiscard]] std::vector<const ClassInfo*> choose_rows(
      const inspect::Oforth& oforth, const std::vector<MessageInfo>& messages) const {
    std::bitset<512> has_slot;
    for (const MessageInfo& message : messages) {
      has_slot |= ~(~std::bitset<512>() << message.slots) << message.lower;
    }
    std::vector<const ClassInfo*> rows;
    for (const ClassInfo& type : oforth.classes()) {
      if (show_all_ || !type.built_in || type.depth == 0 || has_slot[oforth.index_of(type)]) {
        rows.push_back(&type);
      }
    }
    if (by_index_) {
      std::ranges::sort(rows, {}, [&](const ClassInfo* type) { return oforth.index_of(*type); });
    }
    return rows;
  }

  inspect::MvtChanges changes_;
  bool by_index_ = false;
  bool show_all_ = false;
};

}  // namespace

std::unique_ptr<Pane> make_mvts_pane() { return std::make_unique<MvtsPane>(); }

}  // namespace forthrex::desktop
