#include "emu/desktop/main_view.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "emu/desktop/app.hpp"
#include "emu/desktop/commands.hpp"
#include "emu/desktop/widgets.hpp"

namespace forthrex::desktop {
namespace {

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
  // Dear ImGui hides whatever follows two hashes, and a file's name may hold them.
  std::string label = command.label;
  for (std::size_t at = 0; (at = label.find("##", at)) != std::string::npos;) {
    label.insert(++at, " ");
  }
  ImGui::PushID(static_cast<int>(&command - app.commands.data()));
  if (ImGui::MenuItem(label.c_str(), command.shortcut.text().c_str(),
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
  if (app.layout.workspace != Workspace::Play && tabs > em(51)) {
    ImGui::SetCursorPosX(
        std::max(em(17), ImGui::GetWindowWidth() * app.settings.develop.columns[0]));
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

std::string describe_controls(const App& app) {
  const Bindings& keys = app.settings.keys;
  const std::string stick = std::equal(keys.begin(), keys.begin() + 4, Settings{}.keys.begin())
                                ? "arrow keys"
                                : fmt::format("{} {} {} {}", keys[0], keys[2], keys[1], keys[3]);
  return fmt::format("Stick: {}    Buttons 1-4: {} {} {} {}    Rewind: {}", stick, keys[4], keys[5],
                     keys[6], keys[7], keys[kRewindAction]);
}

void draw_status_bar(App& app) {
  const bool playing = app.layout.workspace == Workspace::Play;
  ImGui::SetCursorPos({em(0.8F), ImGui::GetWindowHeight() - em(1.35F)});
  if (app.emulation().recording()) {
    text("● Recording", colour::kError);
    ImGui::SameLine(0, em(1));
  }
  const std::string activity = app.emulation().activity();
  text(activity, app.debugger().paused() ? colour::kChanged : colour::kDim);
  const std::uint64_t cycles = app.machine().cycles();
  const std::string right = playing ? describe_controls(app)
                                    : fmt::format("frame {}, cycle {:05}", cycles / kCyclesPerFrame,
                                                  cycles % kCyclesPerFrame);
  const float width = ImGui::CalcTextSize(right.c_str()).x + em(0.8F);
  ImGui::SameLine();
  if (ImGui::GetContentRegionAvail().x > width) {
    ImGui::SetCursorPosX(ImGui::GetWindowWidth() - width);
    text(right, colour::kDim);
  }
}

void draw_play(App& app, float reserve) {
  ImVec2 room = ImGui::GetContentRegionAvail();
  room.y -= reserve;
  if (app.start_screen.visible) {
    const float width = std::min(em(32), room.x / 2);
    const float screen = std::min(room.x - width - em(3), room.y * 0.83F);
    ImGui::SetCursorPosX((room.x - width - screen - em(2)) / 2);
    app.start_screen.draw(app, width);
    ImGui::SameLine(0, em(2));
    room.x = screen;
  }
  app.tube.draw(app.emulation().afterglow(), app.settings, room);
  if (app.tube.pointer() && app.settings.mouse == MouseRole::None && !app.start_screen.visible) {
    if (ImGui::IsMouseDoubleClicked(0)) {
      app.window.set_full_screen(!app.window.full_screen());
    }
    if (app.window.full_screen()) {
      ImGui::SetMouseCursor(ImGuiMouseCursor_None);
    }
  }
}

}  // namespace

void draw_main_view(App& app) {
  // Full screen shows only the game, until the mouse goes to the top.
  const bool playing = app.layout.workspace == Workspace::Play;
  const bool bare = playing && app.window.full_screen() && !app.start_screen.visible &&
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
  const float reserve = bare ? 0 : em(1.35F);
  app.tube.forget_pointer();
  if (app.layout.workspace == Workspace::Play) {
    draw_play(app, reserve);
  } else {
    app.start_screen.visible = false;
    app.layout.draw(app, reserve);
  }
  if (!bare) {
    draw_status_bar(app);
  }
  app.draw_dialogs();
  app.file_dialog.draw();
  app.preferences.draw(app);
  ImGui::End();
  app.notices.draw();
}

}  // namespace forthrex::desktop
