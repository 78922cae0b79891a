#include "emu/desktop/start_screen.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/desktop/widgets.hpp"
#include "emu/files/io/path_parts.hpp"

namespace forthrex::desktop {
namespace {

constexpr std::size_t kRecentShown = 3;

}  // namespace

std::vector<StartScreen::Choice> StartScreen::choices(App& app) const {
  std::vector<Choice> all;
  all.reserve(games_.size() + kRecentShown + 5);
  for (const LibraryGame& game : games_) {
    all.push_back({"Play", game.title, game.summary, [&app, &game] {
                     app.open_built_in(game.asset);
                     if (!game.instructions.empty()) {
                       app.notices.tell(game.instructions);
                     }
                   }});
  }
  all.push_back({"Play", "Your library",
                 app.settings.folders.empty() ? "Add your folders of cartridges and overlays."
                                              : "Find a game by typing, or with a gamepad.",
                 [&app] { app.show_library(); }});
  all.push_back({"Play", "Open a cartridge or a source…", "Or drop a file on this window.",
                 [&app] { app.ask_to_open(); }});
  all.push_back({"Forth", "Write a program", "The prompt is ready: just start typing.",
                 [&app] { app.go_to_prompt(); }});
  all.push_back({"Forth", "Make a game", "Start from a template, in the editor.",
                 [&app] { app.ask_for_new_game(); }});
  all.push_back({"Forth", "Learn how Forth works", "Watch the stacks and the threading move.",
                 [&app] { app.set_workspace(Workspace::Learn); }});
  const std::vector<std::string>& recent = app.settings.recent;
  for (std::size_t each = 0; each < std::min(recent.size(), kRecentShown); ++each) {
    all.push_back({"Recent", host::file_name_of(recent[each]), "",
                   [&app, path = recent[each]] { app.open(path); }});
  }
  return all;
}

void StartScreen::press(App& app, MenuKey key) {
  const std::vector<Choice> all = choices(app);
  const int move = key == MenuKey::Up ? -1 : key == MenuKey::Down ? 1 : 0;
  chosen_ = std::clamp(chosen_ + move, 0, static_cast<int>(all.size()) - 1);
  scroll_ = true;
  if (key == MenuKey::Accept) {
    all[chosen_].take();
  } else if (key == MenuKey::Back) {
    app.screen = Screen::Game;
  }
}

bool StartScreen::draw_choice(const Choice& choice, int index) {
  const float padding = em(choice.detail.empty() ? 0.3F : 0.5F);
  const float width = ImGui::GetContentRegionAvail().x;
  const float wrap = width - em(2);
  const float detail =
      choice.detail.empty()
          ? 0
          : ImGui::CalcTextSize(choice.detail.c_str(), nullptr, false, wrap).y + em(0.2F);
  ImGui::PushID(index);
  const bool clicked = ImGui::InvisibleButton("choice", {width, em(1) + detail + 2 * padding});
  ImGui::PopID();
  const ImVec2 moved = ImGui::GetIO().MouseDelta;
  if (ImGui::IsItemHovered() && (moved.x != 0 || moved.y != 0)) {
    chosen_ = index;
  }
  const bool chosen = index == chosen_;
  if (chosen && std::exchange(scroll_, false)) {
    ImGui::SetScrollHereY();
  }
  const ImVec2 from = ImGui::GetItemRectMin();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(from, ImGui::GetItemRectMax(),
                     chosen ? colour::faded(colour::kAccent, 0.16F) : colour::kPanel, em(0.35F));
  list.AddText({from.x + em(0.8F), from.y + padding}, chosen ? colour::kAccent : colour::kText,
               choice.title.c_str());
  list.AddText(nullptr, 0, {from.x + em(0.8F), from.y + padding + em(1.2F)}, colour::kDim,
               choice.detail.c_str(), nullptr, wrap);
  return clicked;
}

void StartScreen::draw(App& app, ImVec2 size) {
  ImGui::BeginChild("start", size);
  const float top = std::round(std::max((ImGui::GetWindowHeight() - height_) / 2, em(0.5F)));
  ImGui::SetCursorPosY(top);
  heading("Forthrex");
  text("A Vectrex with a Forth in its slot", colour::kDim);
  std::string_view last_section;
  for (int index = 0; const Choice& choice : choices(app)) {
    if (std::exchange(last_section, choice.section) != choice.section) {
      ImGui::Dummy({0, em(0.3F)});
      section(choice.section);
    }
    if (draw_choice(choice, index++)) {
      choice.take();
    }
  }
  height_ = ImGui::GetCursorPosY() - top;
  ImGui::EndChild();
}

}  // namespace forthrex::desktop
