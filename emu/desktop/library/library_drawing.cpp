// The members of LibraryScreen that draw it.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/desktop/dialogs/modal.hpp"
#include "emu/desktop/library/library_screen.hpp"
#include "emu/desktop/widgets.hpp"
#include "emu/files/io/path_parts.hpp"

namespace forthrex::desktop {
namespace {

// In em.
constexpr float kSmallestTile = 9.2F;
constexpr float kTileGap = 0.9F;
constexpr float kCaptionHeight = 2.6F;
constexpr float kDetailsWidth = 18;

// The start of the words, and an ellipsis if they are wider than this.
std::string fitted(std::string words, float width) {
  const char* end = nullptr;
  if (ImGui::CalcTextSize(words.c_str()).x > width) {
    ImGui::GetFont()->CalcTextSizeA(em(1), width - em(1), 0, words.c_str(), nullptr, &end);
    words.replace(end - words.c_str(), std::string::npos, "…");
  }
  return words;
}

void draw_star(ImDrawList& list, ImVec2 centre, float radius) {
  const auto corner = [&](int tenth) {
    const float angle = static_cast<float>(tenth) * std::numbers::pi_v<float> / 5;
    const float reach = tenth % 2 == 0 ? radius : 0.42F * radius;
    return ImVec2{centre.x + reach * std::sin(angle), centre.y - reach * std::cos(angle)};
  };
  list.AddCircleFilled(centre, 1.35F * radius, colour::faded(colour::kBackdrop, 0.85F));
  for (int tip = 0; tip < 10; tip += 2) {
    list.AddQuadFilled(centre, corner(tip - 1), corner(tip), corner(tip + 1), colour::kChanged);
  }
}

std::string subtitle_of(const GameEntry& game) {
  const bool both = game.year != 0 && !game.remark.empty();
  return (game.year != 0 ? std::to_string(game.year) : "") + (both ? " · " : "") + game.remark;
}

std::string title_of(const Shelf& shelf) {
  switch (shelf.kind) {
    case Shelf::Kind::All: return "All";
    case Shelf::Kind::Favourites: return "Favourites";
    case Shelf::Kind::Recent: return "Recent";
    default: return fitted(host::file_name_of(shelf.source), em(12));
  }
}

std::string why_empty(const Shelf& shelf, const std::string& search, bool scanning) {
  if (scanning) {
    return "Looking for games…";
  }
  if (!search.empty()) {
    return fmt::format("No game {}matches “{}”.", shelf == Shelf{} ? "" : "on this shelf ", search);
  }
  switch (shelf.kind) {
    case Shelf::Kind::Favourites: return "Choose a game and press Ctrl+D, or Y on a gamepad.";
    case Shelf::Kind::Recent: return "The games that you play will be here.";
    case Shelf::Kind::Source: return "There is no cartridge or Forth game in " + shelf.source;
    default: return "Add a folder of games, or drop one on this window.";
  }
}

}  // namespace

// Typing always goes to the search, so it needs no focus and is not one of Dear ImGui's fields.
void LibraryScreen::draw_search() {
  const ImVec2 from = ImGui::GetCursorScreenPos();
  const ImVec2 size{std::min(em(17), ImGui::GetContentRegionAvail().x / 3),
                    ImGui::GetFrameHeight()};
  if (ImGui::InvisibleButton("search", size)) {
    erase(true);
  }
  tooltip(search_.empty() ? "" : "Click to clear");
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(from, ImGui::GetItemRectMax(), colour::kPanel, em(0.3F));
  list.AddRect(from, ImGui::GetItemRectMax(), colour::faded(colour::kAccent, 0.45F), em(0.3F));
  const std::string shown = fitted(search_, size.x - em(1.2F));
  const ImVec2 start{from.x + em(0.6F), from.y + ImGui::GetStyle().FramePadding.y};
  const float end = start.x + ImGui::CalcTextSize(shown.c_str()).x;
  if (search_is_old_) {
    list.AddRectFilled(start, {end, start.y + em(1)}, ImGui::GetColorU32(ImGuiCol_TextSelectedBg));
  }
  list.AddText(start, search_.empty() ? colour::kDim : colour::kText,
               search_.empty() ? " Type to search" : shown.c_str());
  list.AddLine({end, start.y}, {end, start.y + em(1)}, colour::kAccent);
}

void LibraryScreen::draw_shelves() {
  for (int index = 0; const Shelf& shelf : shelves()) {
    const std::string label = plain_label(title_of(shelf));
    same_line_if_fits(ImGui::CalcTextSize(label.c_str()).x + em(1));
    ImGui::PushID(index++);
    if (toggle_button(label.c_str(), shelf == shelf_)) {
      turn_to(shelf);
    }
    tooltip(shelf.source);
    ImGui::PopID();
  }
  same_line_if_fits(em(8));
  if (ImGui::Button("Add a folder…")) {
    app_.ask_for_folder();
  }
  const GameScan* scan = games_.progress();
  same_line_if_fits(em(7));
  ImGui::AlignTextToFramePadding();
  text(fmt::format("{} game{}{}", found_.size(), found_.size() == 1 ? "" : "s",
                   games_.scanning() ? "…" : ""),
       colour::kDim);
  if (scan != nullptr && scan->problem_count > 0) {
    same_line_if_fits(em(9));
    ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), em(1.3F)));
    if (link(fmt::format("{} passed over", scan->problem_count))) {
      app_.preferences.open(Preferences::Page::Library);
    }
  }
}

void LibraryScreen::draw_tile(std::size_t index, ImVec2 from, float width) {
  const SharedEntry game = found_[index];
  const float height = width / kScreenShape;
  ImGui::SetCursorScreenPos(from);
  ImGui::PushID(static_cast<int>(index));
  ImGui::InvisibleButton("tile", {width, height + em(kCaptionHeight)});
  ImGui::PopID();
  if (ImGui::IsItemClicked()) {
    move_to(static_cast<std::ptrdiff_t>(index));
    scroll_to_cursor_ = false;
    if (ImGui::IsMouseDoubleClicked(0)) {
      asked_ = MenuKey::Accept;
    }
  }
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const bool chosen = index == cursor_;
  if (chosen || ImGui::IsItemHovered()) {
    const float out = em(0.35F);
    list.AddRectFilled({from.x - out, from.y - out},
                       {from.x + width + out, from.y + height + em(kCaptionHeight) + out},
                       colour::faded(colour::kAccent, chosen ? 0.3F : 0.1F), em(0.5F));
  }
  Picture::draw(list, covers_.of(game), from, width);
  if (app_.settings.favourites.contains(game->path)) {
    draw_star(list, {from.x + width - em(1), from.y + em(1)}, em(0.55F));
  }
  list.AddText({from.x, from.y + height + em(0.3F)}, colour::kText,
               fitted(game->title, width).c_str());
  list.AddText({from.x, from.y + height + em(1.45F)}, chosen ? colour::kText : colour::kDim,
               fitted(subtitle_of(*game), width).c_str());
}

void LibraryScreen::draw_grid(ImVec2 size) {
  const float gap = std::round(em(kTileGap));
  const float across = size.x - ImGui::GetStyle().ScrollbarSize - gap;
  const float columns = std::max(std::floor(across / (em(kSmallestTile) + gap)), 1.0F);
  const float width = std::floor(across / columns - gap);
  const float pitch = std::ceil(width / kScreenShape + em(kCaptionHeight) + gap);
  columns_ = static_cast<std::ptrdiff_t>(columns);
  rows_in_view_ = std::max<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(size.y / pitch), 1);
  const auto top_of = [&](std::size_t index) {
    const std::size_t row = index / columns_;
    return static_cast<float>(row) * pitch;
  };
  ImGui::SetNextWindowContentSize({0, top_of(found_.size() + columns_ - 1) + gap / 2});
  ImGui::BeginChild("grid", size);
  if (std::exchange(scroll_to_cursor_, false)) {
    const float top = top_of(cursor_);
    ImGui::SetScrollY(std::min(std::max(ImGui::GetScrollY(), top + pitch + gap / 2 - size.y), top));
  }
  if (found_.empty()) {
    placeholder(why_empty(shelf_, search_, games_.scanning()));
  }
  const ImVec2 origin = ImGui::GetCursorScreenPos();
  const float scroll = ImGui::GetScrollY();
  for (std::size_t index = static_cast<std::size_t>(scroll / pitch) * columns_;
       index < found_.size() && top_of(index) < scroll + size.y; ++index) {
    draw_tile(index,
              {origin.x + gap + static_cast<float>(index % columns_) * (width + gap),
               origin.y + std::round(gap / 2) + top_of(index)},
              width);
  }
  ImGui::EndChild();
}

void LibraryScreen::draw_details(ImVec2 size) {
  ImGui::PushStyleColor(ImGuiCol_ChildBg, colour::kPanel);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {em(0.9F), em(0.9F)});
  ImGui::BeginChild("details", size, false, ImGuiWindowFlags_AlwaysUseWindowPadding);
  ImGui::PopStyleVar();
  ImGui::PopStyleColor();
  if (const GameEntry* game = chosen()) {
    const bool left = resume_.stamp != FileStamp{} && resume_.path == resume_path(game->edition);
    const bool running = chosen_is_running();
    const float width = std::min(ImGui::GetContentRegionAvail().x, size.y * 0.55F * kScreenShape);
    if (running) {
      app_.tube.draw(app_.emulation().afterglow(), app_.settings, {width, width / kScreenShape});
    } else {
      Picture::draw(*ImGui::GetWindowDrawList(),
                    left && resume_.picture ? resume_.picture.get() : covers_.of(found_[cursor_]),
                    ImGui::GetCursorScreenPos(), width);
      ImGui::Dummy({width, width / kScreenShape});
    }
    ImGui::Spacing();
    heading(game->title);
    wrapped_text(subtitle_of(*game));
    ImGui::Spacing();
    const auto button = [this](const std::string& label, MenuKey key) {
      if (ImGui::Button(label.c_str(), {-1, em(1.8F)})) {
        asked_ = key;
      }
    };
    button(running ? "▶ Resume"
           : left  ? "▶ Resume from " + describe_age(resume_.stamp)
                   : "▶ Play",
           MenuKey::Accept);
    if (running || left) {
      button("Play from the start", MenuKey::Other);
    }
    button(app_.settings.favourites.contains(game->path) ? "Remove from favourites"
                                                         : "Add to favourites",
           MenuKey::Favourite);
    ImGui::Spacing();
    if (!game->instructions.empty()) {
      wrapped_text(game->instructions);
    }
    wrapped_text(host::file_name_of(game->path), colour::kDim);
    tooltip(game->path);
  }
  ImGui::EndChild();
}

void LibraryScreen::draw(ImVec2 room) {
  const float top = ImGui::GetCursorPosY();
  ImGui::SetCursorPos({ImGui::GetCursorPosX() + em(kTileGap), top + em(0.3F)});
  draw_search();
  draw_shelves();
  ImGui::Spacing();
  room.y = std::max(room.y - (ImGui::GetCursorPosY() - top), em(4));
  const float details = room.x > em(44) ? em(kDetailsWidth) : 0;
  draw_grid({room.x - details, room.y});
  if (details > 0) {
    ImGui::SameLine(0, 0);
    draw_details({details, room.y});
  }
}

}  // namespace forthrex::desktop
