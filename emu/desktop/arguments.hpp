// The command line of the desktop app.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "emu/desktop/model/settings.hpp"
#include "emu/desktop/window.hpp"
#include "emu/machine/cartridge.hpp"
#include "emu/options/option.hpp"

namespace forthrex::desktop {

using WrongUsage = cli::UsageError;

struct Arguments {
  std::string game;
  std::string bios;
  bool empty_slot = false;
  Overrides overrides;
  std::optional<Profile> console;
  std::string overlay;
  std::string settings;
  std::string lesson;
  std::optional<Workspace> workspace;
  std::vector<std::string> panes;
  WindowSize size;
  bool full_screen = false;
};

// Gives nothing after printing the help or the version. Throws WrongUsage.
[[nodiscard]] std::optional<Arguments> parse_arguments(int argc, const char* const* argv);

}  // namespace forthrex::desktop
