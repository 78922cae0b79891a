#pragma once

#include <memory>

#include "emu/desktop/app.hpp"
#include "emu/desktop/arguments.hpp"

namespace forthrex::desktop {

// Opens the window on what the command line asks for. Throws NoDisplay and host::Error.
[[nodiscard]] std::unique_ptr<App> launch(const Arguments& arguments);

}  // namespace forthrex::desktop
