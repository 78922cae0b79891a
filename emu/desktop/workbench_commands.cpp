// The menu items that work on the workbench.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {

namespace {

// In the order of inspect::Grain.
constexpr std::array kGrainNames{"instruction", "word", "token", "line"};

void choose_next_grain(Workbench& app) {
  using inspect::Grain;
  const Grain now = app.grain();
  app.chosen_grain = now == Grain::Instruction ? Grain::Token
                     : now == Grain::Token     ? Grain::Line
                                               : Grain::Instruction;
}

}  // namespace

void add_project_commands(Workbench& app, std::vector<Command>& all) {
  all.push_back({"File", "New game…", {SDLK_n, true, true}, [&] { app.ask_for_new_game(); }});
  all.push_back({"File", "Save the source", ctrl(SDLK_s), [&] { app.save_sources(); },
                 [&] { return app.workshop.current() != nullptr; }});
  all.push_back({"File",
                 "Export a cartridge…",
                 {SDLK_e, true, true},
                 [&] { app.ask_to_export(); },
                 [&] { return !app.workshop.game_source().empty(); }});
}

void add_debug_menu(Workbench& app, std::vector<Command>& all) {
  using inspect::Step;
  const auto step = [&](const char* label, Shortcut shortcut, Step kind) {
    all.push_back({"Debug",
                   label,
                   shortcut,
                   [&app, kind] { app.emulation().step(kind, app.grain()); },
                   {},
                   {},
                   true});
  };
  step("Step into", {SDLK_F7}, Step::Into);
  step("Step over", {SDLK_F8}, Step::Over);
  step("Step out", shifted(SDLK_F8), Step::Out);
  all.push_back({"Debug",
                 "Step back",
                 shifted(SDLK_F7),
                 [&] { app.emulation().went_back(app.debugger().step_back(app.grain())); },
                 {},
                 {},
                 true});
  all.push_back({"Debug", "Back to the last breakpoint", shifted(SDLK_F5),
                 [&] { app.emulation().went_back(app.debugger().back_to_breakpoint()); },
                 [&] { return app.debugger().breakpoints.any_enabled(); }});
  const auto has_forth = [&] { return app.program().forth() != nullptr; };
  all.push_back({"Debug", "Change the size of a step", {SDLK_F9}, [&] { choose_next_grain(app); }});
  all.push_back({"Debug", ""});
  all.push_back({"Debug", "Add a breakpoint…", ctrl(SDLK_b), [&] {
                   app.show_pane("Breakpoints");
                   app.selection.new_breakpoint = true;
                 }});
  all.push_back({"Debug", "Add a watch…", {SDLK_w, true, true}, [&] {
                   app.show_pane("Watches");
                   app.selection.new_watch = true;
                 }});
  all.push_back({"Debug",
                 "Interrupt the Forth",
                 {SDLK_PAUSE},
                 [&] { app.emulation().press_break(); },
                 has_forth});
}

void add_view_menu(Workbench& app, std::vector<Command>& all) {
  for (int index = 0; const char* label : kWorkspaceTitles) {
    const auto workspace = static_cast<Workspace>(index++);
    all.push_back({"View",
                   label,
                   ctrl(SDLK_0 + index),
                   [&app, workspace] { app.set_workspace(workspace); },
                   {},
                   [&app, workspace] { return app.layout.workspace == workspace; }});
  }
  all.push_back({"View", ""});
  all.push_back(
      {"View", "Type at the terminal", ctrl(SDLK_l), [&] { app.focus_pane("Terminal"); }});
  all.push_back(
      {"View", "Type in the source", {SDLK_l, true, true}, [&] { app.focus_pane("Source"); }});
  for (const PaneEntry& pane : app.layout.panes()) {
    all.push_back({"View/Pane", pane.title, {}, [&app, &pane] { app.focus_pane(pane.title); }});
  }
  all.push_back({"View",
                 "Enlarge the pane",
                 {SDLK_F10},
                 [&] { app.layout.toggle_zoom(); },
                 [&] { return app.layout.focused() != nullptr; },
                 [&] { return app.layout.zoomed(); }});
  const auto in_lesson = [&] { return app.layout.has_here("Lesson") && !app.layout.zoomed(); };
  all.push_back({"View", "Next page of the lesson", ctrl(SDLK_PAGEDOWN),
                 [&] { ++app.selection.lesson_turn; }, in_lesson});
  all.push_back({"View", "Previous page of the lesson", ctrl(SDLK_PAGEUP),
                 [&] { --app.selection.lesson_turn; }, in_lesson});
  all.push_back({"View", "Reset the layout", {}, [&] {
                   app.settings.develop = Settings{}.develop;
                   app.settings.learn = Settings{}.learn;
                 }});
}

void add_help_menu(Workbench& app, std::vector<Command>& all) {
  for (bool first = true; const learn::ManualPage& page : learn::manual_pages()) {
    all.push_back({"Help", std::string(page.title),
                   std::exchange(first, false) ? shifted(SDLK_F1) : Shortcut{},
                   [&app, page] { app.help.show(page); }});
  }
  all.push_back({"Help", ""});
  all.push_back({"Help", "Lessons", {}, [&] { app.set_workspace(Workspace::Learn); }});
  all.push_back({"Help", "Look up a word", {}, [&] {
                   app.show_pane("Dictionary");
                   app.selection.search_words = true;
                 }});
}

void draw_tools(Workbench& app, const std::vector<Command>& commands) {
  const auto tool = [&](std::string_view label, const char* face, float width = 0) {
    const auto command = std::ranges::find(commands, label, &Command::label);
    if (command == commands.end()) {
      return;
    }
    ImGui::BeginDisabled(!command->available());
    if (ImGui::Button(face, {width, 0})) {
      app.notices.attempt(command->run);
    }
    ImGui::EndDisabled();
    tooltip(fmt::format("{} ({})", label, command->shortcut.text()));
  };
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {em(0.2F), 0});
  ImGui::PushStyleColor(ImGuiCol_Button, 0);
  tool("Pause", "▮▮ Pause###run", em(6.2F));
  tool("Continue", "▶ Continue###run", em(6.2F));
  tool("Step back", "↶ Back");
  tool("Step into", "↓ Into");
  tool("Step over", "↷ Over");
  tool("Step out", "↑ Out");
  tool("Advance a frame", "▷ Frame");
  ImGui::PushStyleColor(ImGuiCol_Text, colour::kAccent);
  tool("Change the size of a step",
       fmt::format("by {}###grain", kGrainNames.at(static_cast<std::size_t>(app.grain()))).c_str());
  ImGui::PopStyleColor(2);
  ImGui::PopStyleVar();
}

}  // namespace forthrex::desktop
