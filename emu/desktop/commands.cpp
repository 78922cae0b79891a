#include "emu/desktop/commands.hpp"

#include <fmt/core.h>

#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/files/io/path_parts.hpp"

namespace forthrex::desktop {
namespace {

#ifdef __APPLE__
constexpr int kControlKeys = KMOD_GUI;
constexpr const char* kControlName = "Cmd+";
#else
constexpr int kControlKeys = KMOD_CTRL;
constexpr const char* kControlName = "Ctrl+";
#endif

template <typename Value>
Command radio(std::string menu, std::string label, Value& setting, Value value) {
  return {std::move(menu),
          std::move(label),
          {},
          [&setting, value] { setting = value; },
          {},
          [&setting, value] { return setting == value; }};
}

// The labels are in the order of the enum.
template <typename Value>
void add_console_choices(App& app, std::vector<Command>& all, Value Profile::*part,
                         std::initializer_list<const char*> labels) {
  for (int index = 0; const char* label : labels) {
    Profile profile = app.machine().profile();
    profile.*part = static_cast<Value>(index++);
    all.push_back({"Machine/Console",
                   label,
                   {},
                   [&app, profile] { app.choose_console(profile); },
                   {},
                   [&app, profile] { return app.machine().profile() == profile; }});
  }
}

void add_file_menu(App& app, std::vector<Command>& all) {
  all.push_back({"File", "Library", ctrl(SDLK_g), [&] { app.show_library(); }});
  all.push_back({"File", "Start page", {}, [&] { app.show_start_screen(); }});
  all.push_back({"File", "Open…", ctrl(SDLK_o), [&] { app.ask_to_open(); }});
  if (app.settings.recent.empty()) {
    all.push_back({"File/Open recent", "Nothing yet"});
  }
  for (const std::string& path : app.settings.recent) {
    all.push_back(
        {"File/Open recent", host::file_name_of(path), {}, [&app, path] { app.open(path); }});
  }
  all.push_back({"File", "Empty the slot", ctrl(SDLK_e), [&] { app.open_empty_slot(); }});
  all.push_back({"File", "New Forth prompt", ctrl(SDLK_n), [&] { app.open_prompt(); }});
  add_project_commands(app, all);
  all.push_back({"File", ""});
  all.push_back({"File", "Open overlay…", {}, [&] { app.ask_for_overlay(); }});
  all.push_back({"File",
                 "Remove overlay",
                 {},
                 [&] { app.choose_overlay(""); },
                 [&] { return app.tube.has_overlay(); }});
  all.push_back({"File", ""});
  all.push_back({"File", "Save screenshot", {SDLK_F12}, [&] { app.save_screenshot(); }});
  all.push_back({"File", app.clip ? "Stop the clip" : "Record a clip as a GIF", shifted(SDLK_F12),
                 [&] { app.clip ? app.stop_clip() : app.start_clip(); }});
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
#ifndef __EMSCRIPTEN__
  all.push_back({"File", "Quit", ctrl(SDLK_q), [&] { app.quit(); }});
#endif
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
  all.push_back({"Machine", fmt::format("Next slot (now {})", app.slot), {SDLK_F3}, [&] {
                   app.choose_slot(app.slot % SlotsDialog::kSlots + 1);
                 }});
  all.push_back({"Machine", "Saved states…", shifted(SDLK_F2), [&] { app.slots.open(); }});
  all.push_back({"Machine", ""});
  all.push_back({"Machine", "Cartridge and accessories…", ctrl(SDLK_i),
                 [&] { app.cartridge_dialog.open(); }});
  add_console_choices(app, all, &Profile::wear, {"Ideal", "Typical", "Worn"});
  all.push_back({"Machine/Console", ""});
  add_console_choices(app, all, &Profile::delays, {"Usual delays", "Early beam", "Late beam"});
  all.push_back(radio("Machine/Mouse", "Not connected", app.settings.mouse, MouseRole::None));
  all.push_back(radio("Machine/Mouse", "Analog stick", app.settings.mouse, MouseRole::Stick));
  all.push_back(radio("Machine/Mouse", "Light pen", app.settings.mouse, MouseRole::LightPen));
  all.push_back({"Machine",
                 "Mute",
                 ctrl(SDLK_m),
                 [&] { app.settings.muted = !app.settings.muted; },
                 {},
                 [&] { return app.settings.muted; }});
}

void add_window_commands(App& app, std::vector<Command>& all) {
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
  add_window_commands(app, all);
  add_help_menu(app, all);
  return all;
}

}  // namespace forthrex::desktop
