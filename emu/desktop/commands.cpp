#include "emu/desktop/commands.hpp"

#include <fmt/core.h>

#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/desktop/model/folders.hpp"

namespace forthrex::desktop {
namespace {

using inspect::Step;

#ifdef __APPLE__
constexpr int kControlKeys = KMOD_GUI;
constexpr const char* kControlName = "Cmd+";
#else
constexpr int kControlKeys = KMOD_CTRL;
constexpr const char* kControlName = "Ctrl+";
#endif

Shortcut ctrl(SDL_Keycode key) { return {key, true, false}; }
Shortcut shifted(SDL_Keycode key) { return {key, false, true}; }

template <typename Value>
Command radio(std::string menu, std::string label, Value& setting, Value value) {
  return {std::move(menu),
          std::move(label),
          {},
          [&setting, value] { setting = value; },
          {},
          [&setting, value] { return setting == value; }};
}

void add_file_menu(App& app, std::vector<Command>& all) {
  all.push_back({"File", "Games…", ctrl(SDLK_g), [&] { app.show_start_screen(); }});
  all.push_back({"File", "Open…", ctrl(SDLK_o), [&] { app.ask_to_open(); }});
  if (app.settings.recent.empty()) {
    all.push_back({"File/Open recent", "Nothing yet"});
  }
  for (const std::string& path : app.settings.recent) {
    all.push_back({"File/Open recent", file_name_of(path), {}, [&app, path] { app.open(path); }});
  }
  all.push_back({"File", "New Forth prompt", ctrl(SDLK_n), [&] { app.open_prompt(); }});
  all.push_back({"File", ""});
  all.push_back({"File", "Open overlay…", {}, [&] { app.ask_for_overlay(); }});
  all.push_back({"File",
                 "Remove overlay",
                 {},
                 [&] { app.choose_overlay(""); },
                 [&] { return app.tube.has_overlay(); }});
  all.push_back({"File", ""});
  all.push_back({"File", "Save screenshot", {SDLK_F12}, [&] { app.save_screenshot(); }});
  if (app.emulation().recording()) {
    all.push_back(
        {"File", "Stop recording", ctrl(SDLK_t), [&] { app.emulation().stop_recording(); }});
  } else {
    all.push_back(
        {"File", "Record a trace from power-on…", ctrl(SDLK_t), [&] { app.ask_to_record(true); }});
    all.push_back({"File", "Record a trace from here…", {SDLK_t, true, true}, [&] {
                     app.ask_to_record(false);
                   }});
  }
  all.push_back({"File", ""});
  all.push_back({"File", "Settings…", ctrl(SDLK_COMMA),
                 [&] { app.preferences.open(Preferences::Page::Picture); }});
  all.push_back(
      {"File", "Controls…", {SDLK_F1}, [&] { app.preferences.open(Preferences::Page::Controls); }});
  all.push_back({"File", "Quit", ctrl(SDLK_q), [&] { app.quitting = true; }});
}

void add_machine_menu(App& app, std::vector<Command>& all) {
  all.push_back({"Machine", app.debugger().paused() ? "Continue" : "Pause", {SDLK_F5}, [&] {
                   app.debugger().paused() ? app.debugger().resume() : app.debugger().pause();
                 }});
  all.push_back({"Machine",
                 "Advance a frame",
                 {SDLK_F6},
                 [&] { app.debugger().advance_frame(); },
                 {},
                 {},
                 true});
  all.push_back({"Machine", "Rewind: hold " + app.settings.keys[kRewindAction]});
  all.push_back({"Machine", "Fast-forward: hold " + app.settings.keys[kFastForwardAction]});
  all.push_back({"Machine", ""});
  all.push_back({"Machine", "Press reset", ctrl(SDLK_r), [&] { app.emulation().press_reset(); }});
  all.push_back({"Machine", "Switch off and on", {SDLK_r, true, true}, [&] { app.restart(); }});
  all.push_back({"Machine", ""});
  all.push_back({"Machine", "Save state", {SDLK_F2}, [&] { app.save_state(); }});
  all.push_back({"Machine", "Load state", {SDLK_F4}, [&] { app.load_state(); }});
  all.push_back(
      {"Machine/Slot", "Next", {SDLK_F3}, [&] { app.choose_slot(app.slot % App::kSlots + 1); }});
  // The disk is looked at only while a menu is open.
  for (int slot = 1; slot <= App::kSlots; ++slot) {
    all.push_back({"Machine/Slot",
                   gui_has_keyboard() ? app.describe_slot(slot) : "Slot",
                   {},
                   [&app, slot] { app.choose_slot(slot); },
                   {},
                   [&app, slot] { return app.slot == slot; }});
  }
  all.push_back({"Machine", ""});
  all.push_back(radio("Machine/Mouse", "Not connected", app.settings.mouse, MouseRole::None));
  all.push_back(radio("Machine/Mouse", "Analog stick", app.settings.mouse, MouseRole::Stick));
  all.push_back(radio("Machine/Mouse", "Light pen", app.settings.mouse, MouseRole::LightPen));
  all.push_back(radio("Machine/3D imager", "Not connected", app.imager, Imager::None));
  all.push_back(radio("Machine/3D imager", "Mine Storm wheel", app.imager, Imager::MineStorm));
  all.push_back(radio("Machine/3D imager", "Narrow Escape and Crazy Coaster wheel", app.imager,
                      Imager::NarrowEscape));
  all.push_back({"Machine",
                 "Mute",
                 ctrl(SDLK_m),
                 [&] { app.settings.muted = !app.settings.muted; },
                 {},
                 [&] { return app.settings.muted; }});
}

void add_debug_menu(App& app, std::vector<Command>& all) {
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
  all.push_back({"Debug",
                 "Step by Forth word",
                 {SDLK_F9},
                 [&] { app.by_word = !app.by_word; },
                 has_forth,
                 [&] { return app.grain() == inspect::Grain::Word; }});
  all.push_back({"Debug", ""});
  all.push_back({"Debug", "Add a breakpoint…", ctrl(SDLK_b), [&] {
                   app.show_pane("Breakpoints");
                   app.selection.new_breakpoint = true;
                 }});
  all.push_back({"Debug",
                 "Interrupt the Forth",
                 {SDLK_PAUSE},
                 [&] { app.emulation().press_break(); },
                 has_forth});
}

void add_view_menu(App& app, std::vector<Command>& all) {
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
  all.push_back({"View", ""});
  all.push_back({"View",
                 "Full screen",
                 {SDLK_F11},
                 [&] { app.window.set_full_screen(!app.window.full_screen()); },
                 {},
                 [&] { return app.window.full_screen(); }});
}

}  // namespace

bool Shortcut::matches(const SDL_Keysym& pressed) const {
  return key != SDLK_UNKNOWN && pressed.sym == key && (pressed.mod & KMOD_ALT) == 0 &&
         ((pressed.mod & kControlKeys) != 0) == control &&
         ((pressed.mod & KMOD_SHIFT) != 0) == shift;
}

std::string Shortcut::text() const {
  return fmt::format("{}{}{}", control ? kControlName : "", shift ? "Shift+" : "",
                     SDL_GetKeyName(key));
}

std::vector<Command> list_commands(App& app) {
  std::vector<Command> all;
  add_file_menu(app, all);
  add_machine_menu(app, all);
  add_debug_menu(app, all);
  add_view_menu(app, all);
  return all;
}

}  // namespace forthrex::desktop
