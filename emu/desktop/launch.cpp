#include "emu/desktop/launch.hpp"

#include <fmt/core.h>

#include <tuple>
#include <utility>

#include "emu/desktop/model/lesson_shelf.hpp"
#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/io/paths.hpp"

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

// An assembly source with a fault in it gives the Forth and the error, so that it can be edited.
Game first_game(const Arguments& arguments, const Settings& settings, std::string& source_error) {
  if (arguments.game.empty()) {
    return arguments.empty_slot ? empty_slot() : forth_prompt();
  }
  try {
    // Any choice on the command line stands for all of those that were kept.
    return load_game(arguments.game,
                     arguments.overrides != Overrides{}
                         ? arguments.overrides
                         : settings.overrides_of(host::canonical_path(arguments.game)));
  } catch (const host::Error& error) {
    if (!host::is_assembly_source(arguments.game) || !host::file_exists(arguments.game)) {
      throw;
    }
    source_error = error.what();
    return forth_prompt();
  }
}

}  // namespace

std::unique_ptr<App> launch(const Arguments& arguments) {
  if (!arguments.lesson.empty()) {
    std::ignore = load_lesson(arguments.lesson);  // A bad one fails before a window opens.
  }
  SettingsFile file(arguments.settings);
  const std::string bios = arguments.bios.empty() ? usable_bios(file) : arguments.bios;
  const bool collection = is_collection(arguments.game);
  std::string source_error;
  auto first = std::make_unique<Emulation>(
      collection ? forth_prompt() : first_game(arguments, file.settings, source_error), bios,
      arguments.console.value_or(file.settings.console));
  auto made = std::make_unique<App>(std::move(file), std::move(first), arguments.size);
  App& app = *made;
  app.bios = bios;
  if (!app.settings_file.complaint.empty()) {
    app.notices.complain(app.settings_file.complaint);
  }
  if (!arguments.overlay.empty()) {
    app.tube.load_overlay(arguments.overlay);
  }
  if (collection) {
    app.open(arguments.game);
  } else if (!source_error.empty()) {
    app.notices.complain(source_error);
    app.edit_instead(arguments.game, source_error);
  } else if (arguments.game.empty() && !arguments.empty_slot) {
    app.show_games();
  }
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
