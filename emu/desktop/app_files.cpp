// The members of App that open and save files.
#include <fmt/core.h>

#include <tuple>
#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/desktop/model/folders.hpp"
#include "emu/desktop/model/lesson_shelf.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/io/paths.hpp"

namespace forthrex::desktop {
namespace {

std::string state_path(const Game& game, int slot) {
  return fmt::format("{}/{}-{}.state", states_folder(), game.key(), slot);
}

}  // namespace

void App::adopt_game() {
  const Game& game = emulation().game();
  imager = machine().controls().imager;
  tube.remove_overlay();
  if (!game.path.empty()) {
    settings.add_recent(game.path);
  }
  const auto chosen = settings.overlays.find(game.path);
  const std::string beside = game.path.empty() ? "" : with_extension(game.path, ".png");
  const std::string overlay = chosen != settings.overlays.end() ? chosen->second : beside;
  if (!overlay.empty() && host::file_exists(overlay)) {
    notices.attempt([&] { tube.load_overlay(overlay); });
  }
  game_started();
}

void App::start(Game game) {
  auto next = std::make_unique<Emulation>(std::move(game), bios);
  emulation().stop_recording();
  for (News& news : emulation().take_news()) {
    notices.report(std::move(news.text), news.error);
  }
  if (next->game().path == emulation().game().path) {
    next->debugger.breakpoints = std::move(debugger().breakpoints);
    next->debugger.breakpoints.resolve(next->debugger.program());
  }
  current = std::move(next);
  start_screen.visible = false;
  adopt_game();
  if (layout.workspace != Workspace::Play) {
    set_workspace(layout.workspace);
  }
}

void App::open(const std::string& path) {
  if (host::extension_of(path) == ".png") {
    choose_overlay(path);
  } else if (host::extension_of(path) == inspect::kLessonExtension) {
    open_lesson(path);
  } else if (host::extension_of(path) == ".state") {
    notices.attempt([&] { emulation().load_state(path); });
  } else {
    notices.attempt([&] { start(load_game(path)); });
  }
}

void App::open_built_in(std::string_view asset) {
  notices.attempt([&] { start(load_game(unpack_asset(asset, host::user_data_folder()))); });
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

void App::restart() {
  notices.attempt([&] { start(reload_game(emulation().game())); });
}

void App::ask_to_open() {
  file_dialog.ask({"Open a cartridge or Forth source",
                   {".bin", ".vec", ".gam", ".zip", ".fs", ".fth", ".4th", ".state", ".lesson"},
                   settings.recent.empty() ? "" : folder_of(settings.recent.front()),
                   "",
                   [this](const std::string& path) { open(path); }});
}

void App::ask_for_overlay() {
  file_dialog.ask({"Open an overlay", {".png"}, "", "", [this](const std::string& path) {
                     choose_overlay(path);
                   }});
}

void App::choose_overlay(const std::string& path) {
  notices.attempt([&] {
    path.empty() ? tube.remove_overlay() : tube.load_overlay(path);
    settings.overlays[emulation().game().path] = path.empty() ? "" : host::canonical_path(path);
  });
}

void App::choose_bios(const std::string& path) {
  if (notices.attempt([&] { host::load_bios(path); })) {
    bios = settings.bios = path;
    notices.tell("The BIOS changes when a game is next opened, or switched off and on.");
  }
}

void App::ask_to_record(bool from_power_on) {
  const Game& game = emulation().game();
  const auto record = [this, from_power_on](const std::string& path) {
    notices.attempt([&] {
      if (from_power_on) {
        start(reload_game(emulation().game()));
      }
      emulation().start_recording(path);
    });
  };
  file_dialog.ask(
      {from_power_on ? "Restart the game and record a trace" : "Record a trace from here",
       {".trace"},
       folder_of(game.path),
       (game.path.empty() ? "forth" : stem_of(game.path)) + ".trace",
       record});
}

void App::save_screenshot() {
  notices.attempt([&] {
    const std::string& game = emulation().game().path;
    const std::string path =
        unused_path(screenshots_folder() + "/" + (game.empty() ? "forth" : stem_of(game)), ".png");
    host::make_parent_folder(path);
    host::write_file(path, tube.screenshot_png(emulation().afterglow(), settings));
    notices.tell("Saved " + path);
  });
}

std::string App::describe_slot(int number) const {
  const bool used = host::file_exists(state_path(emulation().game(), number));
  return fmt::format("Slot {}: {}", number, used ? "saved" : "empty");
}

void App::choose_slot(int number) {
  slot = number;
  notices.tell(describe_slot(slot));
}

void App::save_state() {
  notices.attempt([&] {
    const std::string path = state_path(emulation().game(), slot);
    host::make_parent_folder(path);
    emulation().save_state(path);
    notices.tell(fmt::format("Saved in slot {}", slot));
  });
}

void App::load_state() {
  const std::string path = state_path(emulation().game(), slot);
  if (!host::file_exists(path)) {
    notices.tell(describe_slot(slot));
  } else if (notices.attempt([&] { emulation().load_state(path); })) {
    notices.tell(fmt::format("Loaded slot {}", slot));
  }
}

}  // namespace forthrex::desktop
