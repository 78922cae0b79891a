// The members of App that put games in the console.
#include <fmt/core.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/desktop/model/lesson_shelf.hpp"
#include "emu/desktop/model/library.hpp"
#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/io/paths.hpp"

namespace forthrex::desktop {

Overrides App::overrides_of(const std::string& path) const {
  return settings.overrides_of(host::canonical_path(path));
}

std::string App::overlay_of(const std::string& path, const std::string& title) const {
  if (const auto chosen = settings.overlays.find(path); chosen != settings.overlays.end()) {
    return stamp_of(chosen->second) != FileStamp{} ? chosen->second : "";
  }
  const std::string nearby = path.empty() ? "" : host::find_overlay(path, title);
  return !nearby.empty() || path.empty() ? nearby : library.games().overlay_for(path);
}

void App::put_on_overlay() {
  const std::string overlay = overlay_of(emulation().game().path, emulation().game().title);
  seeking_overlay_ = overlay.empty() && library.games().scanning();
  if (!overlay.empty() && !tube.has_overlay()) {
    notices.attempt([&] { tube.load_overlay(overlay); });
  }
}

void App::adopt_game() {
  const Game& game = emulation().game();
  if (!game.path.empty()) {
    settings.add_recent(game.path);
  }
  put_on_overlay();
  game_started();
}

// A game that was only glanced at must not replace the place at which it was really left.
void App::keep_place() {
  constexpr std::uint64_t kFewestFrames = 500;
  const Game& game = emulation().game();
  if (!game.path.empty() && layout.workspace == Workspace::Play &&
      emulation().frames_played() >= kFewestFrames) {
    notices.attempt([&] {
      const std::string path = resume_path(game.edition());
      host::make_parent_folder(path);
      emulation().save_state(path);
    });
  }
}

void App::replace_game(Game game) {
  auto next = std::make_unique<Emulation>(std::move(game), bios, settings.console);
  emulation().stop_recording();
  report_news();
  if (next->game().path == emulation().game().path) {
    next->debugger.breakpoints = std::move(debugger().breakpoints);
    next->debugger.breakpoints.resolve(next->debugger.program());
  } else {
    keep_place();
    stop_clip();
    tube.remove_overlay();
  }
  current = std::move(next);
  adopt_game();
}

void App::start(Game game) {
  replace_game(std::move(game));
  came_from_library_ = screen == Screen::Library;
  screen = Screen::Game;
  started_at = now();
  if (layout.workspace != Workspace::Play) {
    set_workspace(layout.workspace);
  }
}

void App::play(const std::string& path, bool resume) {
  try {
    start(load_game(path, overrides_of(path)));
  } catch (const std::runtime_error& error) {
    notices.complain(error.what());
    if (host::is_assembly_source(path) && host::file_exists(path)) {
      edit_instead(path, error.what());
    }
    return;
  }
  const std::string place = resume_path(emulation().game().edition());
  if (resume && host::file_exists(place) &&
      notices.attempt([&] { emulation().load_state(place); })) {
    emulation().set_profile(settings.console);
    notices.tell("Resumed from " + describe_age(stamp_of(place)) +
                 ". Machine > Switch off and on starts afresh.");
  }
}

void App::open(const std::string& path) {
  const std::string extension = host::extension_of(path);
  if (is_folder(path)) {
    add_folder(path);
  } else if (is_collection(path)) {
    library.show_source(host::canonical_path(path));
    show_library();
  } else if (extension == ".png") {
    choose_overlay(path);
  } else if (extension == learn::kLessonExtension) {
    open_lesson(path);
  } else if (extension == ".state") {
    notices.attempt([&] { emulation().load_state(path); });
  } else {
    play(path, false);
  }
}

void App::add_folder(const std::string& path) {
  const std::string folder = host::canonical_path(path + "/.");
  if (std::ranges::find(settings.folders, folder) == settings.folders.end()) {
    settings.folders.push_back(folder);
  }
  library.show_source(folder);
  show_library();
}

void App::open_built_in(std::string_view asset) {
  notices.attempt([&] { play(unpack_asset(asset, host::user_data_folder()), false); });
}

void App::open_lesson(const std::string& name) {
  if (notices.attempt([&] { std::ignore = load_lesson(name); })) {
    selection.lesson.ask(name);
    if (layout.zoomed()) {
      layout.toggle_zoom();
    }
    show_pane("Lesson");
  }
}

void App::open_prompt() {
  if (notices.attempt([&] { start(forth_prompt()); })) {
    focus_pane("Terminal");
  }
}

void App::open_empty_slot() {
  if (notices.attempt([&] { start(empty_slot()); }) && bios.empty()) {
    notices.tell(
        "Mine Storm is part of the console's original BIOS. If you have a copy, choose it in "
        "Settings > System.");
  }
}

void App::restart() {
  notices.attempt([&] { start(reload_game(emulation().game())); });
}

void App::refit(const Overrides& chosen) {
  const std::string path = emulation().game().path;
  if (changes_board(emulation().game(), chosen)) {
    start(load_game(path, chosen));
  } else {
    emulation().connect_accessories(chosen);
  }
  if (chosen == Overrides{}) {
    settings.overrides.erase(path);
  } else if (!path.empty()) {
    settings.overrides[path] = chosen;
  }
}

void App::choose_overlay(const std::string& path) {
  notices.attempt([&] {
    path.empty() ? tube.remove_overlay() : tube.load_overlay(path);
    settings.overlays[emulation().game().path] = path.empty() ? "" : host::canonical_path(path);
  });
}

void App::choose_bios(const std::string& path) {
  if (notices.attempt([&] { host::load_bios(path); })) {
    bios = settings.bios = path.empty() ? "" : host::canonical_path(path);
    if (emulation().game().cartridge.image.empty()) {
      restart();
    } else {
      notices.tell("The BIOS changes when a game is next opened, or switched off and on.");
    }
  }
}

void App::choose_console(Profile profile) {
  settings.console = {profile.wear, profile.delays};
  emulation().set_profile(settings.console);
}

}  // namespace forthrex::desktop
