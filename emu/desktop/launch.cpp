#include "emu/desktop/launch.hpp"

#include <fmt/core.h>

#include <tuple>
#include <utility>

#include "emu/desktop/model/lesson_shelf.hpp"
#include "emu/files/cartridge_file.hpp"

namespace forthrex::desktop {
namespace {

// A BIOS that the settings name may have gone, and must not stop the app from starting.
std::string usable_bios(SettingsFile& file) {
  try {
    host::load_bios(file.settings.bios);
    return file.settings.bios;
  } catch (const host::Error& error) {
    file.complaint = fmt::format("{}. Using the built-in BIOS.", error.what());
    return "";
  }
}

}  // namespace

std::unique_ptr<App> launch(const Arguments& arguments) {
  if (!arguments.lesson.empty()) {
    std::ignore = load_lesson(arguments.lesson);  // A bad one fails before a window opens.
  }
  SettingsFile file(arguments.settings);
  const std::string bios = arguments.bios.empty() ? usable_bios(file) : arguments.bios;
  auto first = std::make_unique<Emulation>(
      arguments.game.empty() ? forth_prompt() : load_game(arguments.game, arguments.kind), bios);
  auto made = std::make_unique<App>(std::move(file), std::move(first), arguments.size);
  App& app = *made;
  app.bios = bios;
  if (!app.settings_file.complaint.empty()) {
    app.notices.complain(app.settings_file.complaint);
  }
  if (!arguments.overlay.empty()) {
    app.tube.load_overlay(arguments.overlay);
  }
  app.start_screen.visible = arguments.game.empty();
  if (arguments.workspace) {
    app.set_workspace(*arguments.workspace);
  }
  if (!arguments.lesson.empty()) {
    app.open_lesson(arguments.lesson);
  }
  for (const std::string& pane : arguments.panes) {
    app.focus_pane(pane);
  }
  if (arguments.full_screen) {
    app.window.set_full_screen(true);
  }
  return made;
}

}  // namespace forthrex::desktop
