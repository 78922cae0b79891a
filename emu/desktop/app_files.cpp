// The members of App that ask for files, and write states, pictures and clips.
#include <fmt/core.h>

#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/desktop/model/folders.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/zip_archive.hpp"

namespace forthrex::desktop {
namespace {

std::string file_stem_for(const Game& game) {
  return game.path.empty() ? game.key() : name_of_game(game.path);
}

std::string new_picture_path(const Game& game, std::string_view extension) {
  std::string path = unused_path(screenshots_folder() + "/" + file_stem_for(game), extension);
  host::make_parent_folder(path);
  return path;
}

std::string folder_holding(const std::string& path) {
  return host::folder_of(host::file_holding(path));
}

}  // namespace

void App::ask_to_open() {
  file_dialog.ask({"Open a cartridge or a source",
                   {".bin", ".vec", ".gam", ".zip", ".fs", ".fth", ".4th", ".asm", ".a09", ".as9",
                    ".s", ".state", ".lesson"},
                   settings.recent.empty() ? "" : folder_holding(settings.recent.front()),
                   "",
                   [this](const std::string& path) { open(path); }});
}

void App::ask_for_folder() {
  file_dialog.ask({"Add a folder of games or overlays",
                   {".bin", ".vec", ".gam", ".zip", ".fs", ".png"},
                   "",
                   "",
                   [this](const std::string& path) { add_folder(path); },
                   true});
}

void App::ask_for_overlay() {
  file_dialog.ask({"Open an overlay", {".png"}, "", "", [this](const std::string& path) {
                     choose_overlay(path);
                   }});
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
       folder_holding(game.path),
       file_stem_for(game) + ".trace",
       record});
}

void App::save_screenshot() {
  notices.attempt([&] {
    const std::string path = new_picture_path(emulation().game(), ".png");
    host::write_file(
        path, vector_display::encode_png(tube.photograph(emulation().afterglow(), settings,
                                                         vector_display::kScreenshotHeight)));
    notices.tell("Saved " + path);
  });
}

void App::start_clip() {
  notices.attempt([&] { clip.emplace(new_picture_path(emulation().game(), ".gif")); });
}

void App::stop_clip() {
  if (clip && notices.attempt([&] { clip->finish(); })) {
    notices.tell("Saved " + clip->path());
  }
  clip.reset();
}

void App::choose_slot(int number) {
  slot = number;
  slots.glimpse();
}

void App::save_state() {
  notices.attempt([&] {
    const std::string path = emulation().game().state_path(slot);
    host::make_parent_folder(path);
    emulation().save_state(path);
    notices.tell(fmt::format("Saved in slot {}", slot));
    slots.glimpse();
  });
}

bool App::load_state() {
  const std::string path = emulation().game().state_path(slot);
  if (!host::file_exists(path)) {
    notices.tell(fmt::format("Slot {} is empty", slot));
    return false;
  }
  return notices.attempt([&] {
    emulation().load_state(path);
    notices.tell(fmt::format("Loaded slot {}", slot));
  });
}

}  // namespace forthrex::desktop
