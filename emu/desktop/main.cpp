// forthrex: the desktop app.
#include <SDL_main.h>
#include <fmt/core.h>

#include <cstdio>
#include <exception>
#include <tuple>
#include <utility>

#include "emu/desktop/arguments.hpp"
#include "emu/desktop/main_loop.hpp"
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

void run(const Arguments& arguments) {
  if (!arguments.lesson.empty()) {
    std::ignore = load_lesson(arguments.lesson);  // A bad one fails before a window opens.
  }
  SettingsFile file(arguments.settings);
  const std::string bios = arguments.bios.empty() ? usable_bios(file) : arguments.bios;
  auto first = std::make_unique<Emulation>(
      arguments.game.empty() ? forth_prompt() : load_game(arguments.game, arguments.kind), bios);
  App app(std::move(file), std::move(first), arguments.size);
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
  MainLoop(app).run();
}

}  // namespace
}  // namespace forthrex::desktop

int main(int argc, char** argv) {
  using namespace forthrex::desktop;
  try {
    if (const auto arguments = parse_arguments(argc, argv)) {
      run(*arguments);
    }
    return 0;
  } catch (const WrongUsage& error) {
    fmt::print(stderr, "forthrex: {}\nTry forthrex --help.\n", error.what());
    return 2;
  } catch (const NoDisplay& error) {
    const std::string message = fmt::format(
        "cannot open a window with OpenGL 3.3: {}.\nforthrex-cli needs neither: `forthrex-cli "
        "forth` "
        "gives the Forth prompt, and `forthrex-cli run` runs a cartridge.",
        error.what());
    fmt::print(stderr, "forthrex: {}\n", message);
    show_fatal_error("Forthrex " + message);
    return 1;
  } catch (const std::exception& error) {
    fmt::print(stderr, "forthrex: {}\n", error.what());
    show_fatal_error(error.what());
    return 1;
  }
}
