// The app in a browser: what the page can ask of it. The page stores the files, and calls
// forthrex_turn for each frame that it shows.
#include <SDL.h>
#include <emscripten.h>
#include <fmt/core.h>

#include <cstdint>
#include <exception>
#include <memory>
#include <string>
#include <string_view>

#include "emu/desktop/launch.hpp"
#include "emu/desktop/main_loop.hpp"
#include "emu/desktop/model/folders.hpp"
#include "emu/desktop/model/library.hpp"
#include "emu/files/io/letter_case.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/trace/replay.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::desktop {
namespace {

std::unique_ptr<App> app;
std::unique_ptr<MainLoop> loop;

// The page copies a text at once, so it need only last until the next.
const char* answer(std::string text) {
  static std::string last;
  last = std::move(text);
  return last.c_str();
}

// Gives the message of any exception, or else an empty text.
template <class Action>
const char* failure_of(Action action) try {
  action();
  return "";
} catch (const std::exception& error) {
  return answer(error.what());
}

void open_game(std::string_view name) {
  std::string names;
  for (const LibraryGame& game : library_games()) {
    const std::string stem = host::stem_of(game.asset);
    if (host::equal_ignoring_case(stem, name)) return app->open_built_in(game.asset);
    names += (names.empty() ? "" : ", ") + stem;
  }
  throw host::Error(fmt::format("There is no game called {}. The games are {}.", name, names));
}

void show_workspace(std::string_view name) {
  for (std::size_t i = 0; i < kWorkspaceTitles.size(); ++i) {
    if (host::equal_ignoring_case(kWorkspaceTitles[i], name)) {
      return app->set_workspace(static_cast<Workspace>(i));
    }
  }
  throw host::Error(fmt::format("There is no workspace called {}.", name));
}

std::string check_trace(const std::string& path) {
  const double start = now();
  const host::trace::Result result = host::trace::replay(path, {.forth = builtin_forth_cartridge});
  if (!result.succeeded()) return result.message;
  const double played = static_cast<double>(result.cycles) / kCyclesPerSecond;
  return fmt::format("{} passed its {} checks, at {:.0f} times real time.",
                     host::file_name_of(path), result.checks,
                     played / std::max(now() - start, 1e-3));
}

}  // namespace

extern "C" {

// --- These give a message if they fail.

EMSCRIPTEN_KEEPALIVE const char* forthrex_start() {
  return failure_of([] {
    Arguments arguments;
    arguments.settings = settings_file();
    app = launch(arguments);
    loop = std::make_unique<MainLoop>(*app);
  });
}

EMSCRIPTEN_KEEPALIVE const char* forthrex_turn() {
  return failure_of([] { loop->turn(); });
}

EMSCRIPTEN_KEEPALIVE const char* forthrex_open_game(const char* name) {
  return failure_of([name] { open_game(name); });
}

EMSCRIPTEN_KEEPALIVE const char* forthrex_show_workspace(const char* name) {
  return failure_of([name] { show_workspace(name); });
}

// --- These report in the app's own notices, which also go to standard error.

EMSCRIPTEN_KEEPALIVE void forthrex_open(const char* path) { app->open(path); }
EMSCRIPTEN_KEEPALIVE void forthrex_open_lesson(const char* name) { app->open_lesson(name); }

// --- The rest.

EMSCRIPTEN_KEEPALIVE const char* forthrex_check_trace(const char* path) {
  std::string verdict;
  const char* failure = failure_of([&] { verdict = check_trace(path); });
  return verdict.empty() ? failure : answer(verdict);
}

// Empty at the bare prompt.
EMSCRIPTEN_KEEPALIVE const char* forthrex_current_path() {
  return app->emulation().game().path.c_str();
}

EMSCRIPTEN_KEEPALIVE const char* forthrex_terminal_text() {
  return answer(app->emulation().terminal.transcript.text());
}

EMSCRIPTEN_KEEPALIVE bool forthrex_playing() {
  return app->layout.workspace == Workspace::Play && app->screen == Screen::Game;
}

EMSCRIPTEN_KEEPALIVE void forthrex_touch(int x, int y, int buttons) {
  app->input.touch = {static_cast<std::int8_t>(x), static_cast<std::int8_t>(y),
                      static_cast<std::uint8_t>(buttons)};
}

// SDL has a clipboard of its own here, which the page keeps in step with the browser's.
EMSCRIPTEN_KEEPALIVE const char* forthrex_clipboard() {
  const std::unique_ptr<char, void (*)(void*)> text(SDL_GetClipboardText(), SDL_free);
  return answer(text.get());
}

EMSCRIPTEN_KEEPALIVE void forthrex_set_clipboard(const char* text) { SDL_SetClipboardText(text); }

}  // extern "C"

}  // namespace forthrex::desktop
