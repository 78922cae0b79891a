// forthrex: the desktop app.
#define SDL_MAIN_HANDLED

#include <fmt/core.h>

#include <cstdio>
#include <exception>

#include "emu/desktop/launch.hpp"
#include "emu/desktop/main_loop.hpp"
#include "emu/files/io/process.hpp"

int main(int argc, char** argv) {
  using namespace forthrex::desktop;
  const forthrex::host::Process process(argc, argv);
  try {
    if (const auto arguments = parse_arguments(process.argc(), process.argv())) {
      const auto app = launch(*arguments);
      MainLoop(*app).run();
    }
    return 0;
  } catch (const WrongUsage& error) {
    fmt::print(stderr, "forthrex: {}\nTry forthrex --help.\n", error.what());
    return 2;
  } catch (const NoDisplay& error) {
    const std::string message = fmt::format(
        "cannot open a window with OpenGL 3.3: {}.\nforthrex-cli needs neither: `forthrex-cli "
        "forth` gives the Forth prompt, and `forthrex-cli run` runs a cartridge.",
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
