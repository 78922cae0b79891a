#pragma once

#include <string>

#include "emu/machine/machine.hpp"

namespace forthrex::host {

// Whether the name ends in .png or .svg, in any letter case.
bool is_screenshot_name(const std::string& path);

// The last whole picture, as SVG if the name says so, or else as PNG. Throws Error.
void save_screenshot(const std::string& path, const Machine& machine);

}  // namespace forthrex::host
