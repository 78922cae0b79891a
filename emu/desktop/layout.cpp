#include "emu/desktop/layout.hpp"

#include <SDL_stdinc.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "emu/desktop/panes/pane_list.hpp"
#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {

#define FORTHREX_DECLARE_PANE(make, title, develop, learn) std::unique_ptr<Pane> make();
FORTHREX_PANES(FORTHREX_DECLARE_PANE)

namespace {

constexpr float kSmallestShare = 0.1F;

float gap() { return std::round(em(0.35F)); }

Place place_at(std::size_t column, std::size_t row) { return static_cast<Place>(column * 2 + row); }

// A strip between two tiles. Returns how far the mouse has dragged it since the last frame.
float drag_divider(int id, ImVec2 from, ImVec2 size, bool upright) {
  ImGui::SetCursorScreenPos(from);
  ImGui::PushID(id);
  ImGui::InvisibleButton("divider", size);
  ImGui::PopID();
  if (ImGui::IsItemHovered() || ImGui::IsItemActive()) {
    ImGui::SetMouseCursor(upright ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
    ImGui::GetWindowDrawList()->AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                              ImGui::GetColorU32(ImGuiCol_HeaderHovered));
  }
  if (!ImGui::IsItemActive() || !ImGui::IsMouseDragging(0, 1)) {
    return 0;
  }
  const ImVec2 mouse = ImGui::GetMousePos();
  return upright ? mouse.x - from.x - size.x / 2 : mouse.y - from.y - size.y / 2;
}

void keep_apart(Dividers& dividers) {
  auto& [left, right] = dividers.columns;
  left = std::clamp(left, kSmallestShare, 1 - 2.5F * kSmallestShare);
  right = std::clamp(right, left + kSmallestShare, 1 - kSmallestShare);
  for (float& row : dividers.rows) {
    row = std::clamp(row, kSmallestShare, 1 - kSmallestShare);
  }
}

}  // namespace

Layout::Layout() {
#define FORTHREX_ADD_PANE(make, title, develop, learn) \
  panes_.push_back({title, Place::develop, Place::learn, make()});
  FORTHREX_PANES(FORTHREX_ADD_PANE)
}

std::optional<std::size_t> Layout::find(std::string_view title) const {
  for (std::size_t pane = 0; pane < panes_.size(); ++pane) {
    if (SDL_strcasecmp(panes_[pane].title, std::string(title).c_str()) == 0) {
      return pane;
    }
  }
  return std::nullopt;
}

Place Layout::place_of(std::size_t pane) const {
  switch (workspace) {
    case Workspace::Develop: return panes_[pane].develop;
    case Workspace::Learn: return pane == featured_ ? Place::CentreTop : panes_[pane].learn;
    default: return Place::Nowhere;
  }
}

std::vector<std::size_t> Layout::panes_at(Place place) const {
  std::vector<std::size_t> found;
  for (std::size_t pane = 0; pane < panes_.size(); ++pane) {
    if (place_of(pane) == place) {
      found.push_back(pane);
    }
  }
  return found;
}

std::size_t Layout::front_of(Place place) const {
  const auto& chosen =
      fronts_[static_cast<std::size_t>(workspace)][static_cast<std::size_t>(place)];
  return chosen && place_of(*chosen) == place ? *chosen : panes_at(place).front();
}

void Layout::bring_to_front(std::size_t pane) {
  fronts_[static_cast<std::size_t>(workspace)][static_cast<std::size_t>(place_of(pane))] = pane;
}

bool Layout::show(std::string_view title) {
  const auto pane = find(title);
  if (!pane) {
    return false;
  }
  if (place_of(*pane) == Place::Nowhere) {
    if (drawing_) {
      wanted_ = *pane;
      return true;
    }
    workspace = panes_[*pane].develop != Place::Nowhere ? Workspace::Develop : Workspace::Learn;
  }
  if (workspace == Workspace::Learn && place_of(*pane) == Place::CentreTop && pane != featured_) {
    featured_.reset();
  }
  bring_to_front(*pane);
  if (zoomed_) {
    focused_ = *pane;
  }
  return true;
}

bool Layout::focus(std::string_view title) {
  focused_ = find(title).value_or(focused_);
  return show(title);
}

void Layout::feature(std::string_view title) {
  featured_ = find(title);
  show(title);
}

void Layout::pass_typing(std::string_view title, Workbench& app, const SDL_Event& event) {
  if (focus(title) && focused() != nullptr) {
    focused()->type(app, event);
  }
}

bool Layout::in_view(std::string_view title) const {
  const auto pane = find(title);
  return pane && place_of(*pane) != Place::Nowhere && front_of(place_of(*pane)) == *pane;
}

bool Layout::has_here(std::string_view title) const {
  const auto pane = find(title);
  return pane && place_of(*pane) != Place::Nowhere;
}

Pane* Layout::focused() const {
  const Place place = place_of(focused_);
  return place != Place::Nowhere && front_of(place) == focused_ ? panes_[focused_].pane.get()
                                                                : nullptr;
}

void Layout::draw_tabs(Place place) {
  const std::size_t front = front_of(place);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {1, ImGui::GetStyle().ItemSpacing.y});
  bool first = true;
  for (const std::size_t pane : panes_at(place)) {
    const char* title = panes_[pane].title;
    if (!std::exchange(first, false)) {
      same_line_if_fits(ImGui::CalcTextSize(title).x + 2 * ImGui::GetStyle().FramePadding.x);
    }
    if (toggle_button(title, pane == front)) {
      bring_to_front(pane);
      focused_ = pane;
    }
    if (ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(0)) {
      toggle_zoom();
    }
  }
  ImGui::PopStyleVar();
}

void Layout::draw_place(Workbench& app, Place place, ImVec2 from, ImVec2 size) {
  ImGui::SetCursorScreenPos(from);
  ImGui::PushID(static_cast<int>(place));
  ImGui::PushStyleColor(ImGuiCol_ChildBg, colour::kPanel);
  const bool has_focus = focused() != nullptr && place_of(focused_) == place;
  ImGui::PushStyleColor(ImGuiCol_Border,
                        has_focus ? colour::faded(colour::kAccent, 0.45F) : colour::kPanel);
  ImGui::BeginChild("place", size, true,
                    ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  ImGui::PopStyleColor(2);
  if (ImGui::IsWindowHovered(ImGuiHoveredFlags_ChildWindows |
                             ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) &&
      ImGui::IsMouseClicked(0)) {
    focused_ = front_of(place);
  }
  const PaneEntry& entry = panes_[front_of(place)];
  draw_tabs(place);
  if (ImGui::BeginChild(entry.title)) {
    entry.pane->draw(app);
  }
  ImGui::EndChild();
  ImGui::EndChild();
  ImGui::PopID();
}

void Layout::draw_column(Workbench& app, std::size_t column, float& divider, ImVec2 from,
                         ImVec2 size) {
  const Place top = place_at(column, 0);
  const Place bottom = place_at(column, 1);
  if (panes_at(top).empty() && panes_at(bottom).empty()) {
    return;
  }
  if (panes_at(top).empty() || panes_at(bottom).empty()) {
    draw_place(app, panes_at(top).empty() ? bottom : top, from, size);
    return;
  }
  const float height = std::round(size.y * divider);
  draw_place(app, top, from, {size.x, height});
  divider +=
      drag_divider(static_cast<int>(top), {from.x, from.y + height}, {size.x, gap()}, false) /
      size.y;
  draw_place(app, bottom, {from.x, from.y + height + gap()}, {size.x, size.y - height - gap()});
}

void Layout::draw(Workbench& app, float reserve) {
  const ImVec2 from = ImGui::GetCursorScreenPos();
  const ImVec2 size{ImGui::GetContentRegionAvail().x,
                    std::max(ImGui::GetContentRegionAvail().y - reserve, em(8))};
  Dividers& dividers = workspace == Workspace::Learn ? app.settings.learn : app.settings.develop;
  keep_apart(dividers);
  drawing_ = true;
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < dividers.rows.size(); ++column) {
    if (!panes_at(place_at(column, 0)).empty() || !panes_at(place_at(column, 1)).empty()) {
      columns.push_back(column);
    }
  }
  if (zoomed_ && focused() != nullptr) {
    draw_place(app, place_of(focused_), from, size);
    columns.clear();
  }
  float left = 0;
  for (const std::size_t column : columns) {
    const bool last = column == columns.back();
    const float right = last ? size.x : std::round(size.x * dividers.columns.at(column));
    draw_column(app, column, dividers.rows.at(column), {from.x + left, from.y},
                {right - left, size.y});
    if (!last) {
      dividers.columns.at(column) += drag_divider(static_cast<int>(kPlaces + column),
                                                  {from.x + right, from.y}, {gap(), size.y}, true) /
                                     size.x;
    }
    left = right + gap();
  }
  ImGui::SetCursorScreenPos({from.x, from.y + size.y + gap()});
  keep_apart(dividers);
  drawing_ = false;
  if (const auto pane = std::exchange(wanted_, std::nullopt)) {
    show(panes_[*pane].title);
  }
}

}  // namespace forthrex::desktop
