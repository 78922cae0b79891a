#include "emu/desktop/main_view.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <span>

#include "emu/desktop/app.hpp"
#include "emu/desktop/commands.hpp"
#include "emu/desktop/dialogs/modal.hpp"
#include "emu/desktop/key_guide.hpp"
#include "emu/desktop/widgets.hpp"

namespace forthrex::desktop {
namespace {

constexpr double kSecondsOfKeyGuide = 8;  // In full screen.

using Commands = std::span<const Command>;

// Removes and returns the leading commands that belong under `menu`.
Commands take_menu(Commands& commands, std::string_view menu) {
  const auto end = std::ranges::find_if(
      commands, [&](const Command& each) { return !each.menu.starts_with(menu); });
  const Commands taken(commands.begin(), end);
  commands = {end, commands.end()};
  return taken;
}

void draw_item(App& app, const Command& command) {
  if (command.label.empty()) {
    ImGui::Separator();
    return;
  }
  ImGui::PushID(static_cast<int>(&command - app.commands.data()));
  if (ImGui::MenuItem(plain_label(command.label).c_str(), command.shortcut.text().c_str(),
                      command.checked && command.checked(), command.available())) {
    app.notices.attempt(command.run);
  }
  ImGui::PopID();
}

void draw_menu(App& app, Commands items, std::size_t title_size) {
  while (!items.empty()) {
    const std::string& menu = items.front().menu;
    if (menu.size() == title_size) {
      draw_item(app, items.front());
      items = items.subspan(1);
    } else if (const Commands inner = take_menu(items, menu);
               ImGui::BeginMenu(menu.substr(title_size + 1).c_str())) {
      for (const Command& command : inner) {
        draw_item(app, command);
      }
      ImGui::EndMenu();
    }
  }
}

void draw_menu_bar(App& app) {
  if (!ImGui::BeginMenuBar()) {
    return;
  }
  for (Commands rest = app.commands; !rest.empty();) {
    const std::string& title = rest.front().menu;
    const Commands items = take_menu(rest, title);
    if (ImGui::BeginMenu(title.c_str())) {
      draw_menu(app, items, title.size());
      if (escape_pressed()) {
        ImGui::CloseCurrentPopup();
      }
      ImGui::EndMenu();
    }
  }
  const float tabs = ImGui::GetWindowWidth() - em(13.5F);
  if (app.layout.workspace != Workspace::Play && tabs > ImGui::GetCursorPosX() + em(34.5F)) {
    ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX() + em(0.5F),
                                  ImGui::GetWindowWidth() * app.settings.develop.columns[0]));
    ImGui::SetCursorPosX(std::min(ImGui::GetCursorPosX(), tabs - em(34)));
    draw_tools(app, app.commands);
  }
  ImGui::SetCursorPosX(std::max(tabs, ImGui::GetCursorPosX()));
  for (int index = 0; const char* title : kWorkspaceTitles) {
    const auto workspace = static_cast<Workspace>(index++);
    if (toggle_button(title, app.layout.workspace == workspace)) {
      app.set_workspace(workspace);
    }
  }
  ImGui::EndMenuBar();
}

void draw_key_row(App& app, float centre, float height, float width) {
  draw_key_hints(app.screen == Screen::Library
                     ? app.library.hints()
                     : playing_hints(app.input, app.settings, app.machine().controls().pads[0]),
                 {centre, ImGui::GetWindowHeight() - height / 2}, width);
}

// `centre` is that of the picture, so that the buttons stand under an overlay's own labels.
void draw_status_bar(App& app, float height, float centre) {
  ImGui::SetCursorPos({em(0.8F), ImGui::GetWindowHeight() - height / 2 - em(0.6F)});
  if (app.emulation().recording() || app.clip) {
    text(app.clip ? fmt::format("● Clip, {} s", app.clip->seconds()) : "● Recording",
         colour::kError);
    ImGui::SameLine(0, em(1));
  }
  if (app.layout.workspace == Workspace::Play) {
    const bool waiting = app.debugger().paused() || app.held();
    const std::string activity = app.emulation().activity();
    if (app.screen != Screen::Library && (waiting || activity != app.emulation().game().title)) {
      text(app.debugger().paused() || !waiting ? activity : "Paused", colour::kChanged);
      ImGui::SameLine();
    }
    const float reach = std::min(centre - ImGui::GetCursorPosX(), ImGui::GetWindowWidth() - centre);
    if (app.screen != Screen::Start) {
      draw_key_row(app, centre, height, 2 * reach - em(1));
    }
    return;
  }
  text(app.emulation().activity(), app.debugger().paused() ? colour::kChanged : colour::kDim);
  const std::uint64_t cycles = app.machine().cycles();
  const std::string right =
      fmt::format("frame {}, cycle {:05}", cycles / kCyclesPerFrame, cycles % kCyclesPerFrame);
  const float width = ImGui::CalcTextSize(right.c_str()).x + em(0.8F);
  ImGui::SameLine();
  if (ImGui::GetContentRegionAvail().x > width) {
    ImGui::SetCursorPosX(ImGui::GetWindowWidth() - width);
    text(right, colour::kDim);
  }
}

// Returns the middle of what it drew, across the window.
float draw_play(App& app, float reserve) {
  ImVec2 room = ImGui::GetContentRegionAvail();
  room.y -= reserve;
  const float covered = app.preferences.width_beside_picture();
  if (covered > 0) {
    room.x -= covered;
  } else if (app.screen == Screen::Library) {
    app.library.draw(room);
    return ImGui::GetWindowWidth() / 2;
  } else if (app.screen == Screen::Start) {
    const float width = std::min(em(32), room.x / 2);
    const float screen = std::min(room.x - width - em(3), room.y * 0.83F);
    ImGui::SetCursorPosX((room.x - width - screen - em(2)) / 2);
    app.start_screen.draw(app, {width, room.y});
    ImGui::SameLine(0, em(2));
    room.x = screen;
  }
  app.tube.draw(app.emulation().afterglow(), app.settings, room);
  const bool mouse_plays = app.mouse_role() != MouseRole::None;
  if (app.tube.pointer() && !mouse_plays && app.screen == Screen::Game) {
    if (ImGui::IsMouseDoubleClicked(0)) {
      app.window.set_full_screen(!app.window.full_screen());
    }
    if (app.window.full_screen()) {
      ImGui::SetMouseCursor(ImGuiMouseCursor_None);
    }
  }
  return app.tube.to_window(0, 0).x;
}

}  // namespace

void draw_main_view(App& app) {
  // Full screen shows only the game, until the mouse goes to the top.
  const bool playing = app.layout.workspace == Workspace::Play;
  const bool bare = playing && app.window.full_screen() && app.screen == Screen::Game &&
                    !gui_has_keyboard() && ImGui::GetMousePos().y > em(2);
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, bare ? ImVec2{} : ImVec2{em(0.35F), em(0.35F)});
  ImGui::Begin("Forthrex", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollWithMouse |
                   ImGuiWindowFlags_NoBringToFrontOnFocus | (bare ? 0 : ImGuiWindowFlags_MenuBar));
  ImGui::PopStyleVar(3);
  draw_menu_bar(app);
  const float reserve = bare ? 0 : std::round(em(playing ? 2.1F : 1.35F));
  float centre = 0;
  app.tube.forget_pointer();
  if (app.layout.workspace == Workspace::Play) {
    centre = draw_play(app, reserve);
  } else {
    app.layout.draw(app, reserve);
  }
  if (!bare) {
    draw_status_bar(app, reserve + em(0.2F), centre);
  } else if (app.debugger().paused() || now() < app.started_at + kSecondsOfKeyGuide) {
    draw_key_row(app, centre, em(3), ImGui::GetWindowWidth());
  }
  app.draw_dialogs();
  app.file_dialog.draw();
  app.preferences.draw(app);
  app.slots.draw(app);
  app.cartridge_dialog.draw(app);
  ImGui::End();
  app.notices.draw();
}

}  // namespace forthrex::desktop
