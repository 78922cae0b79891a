// Files that describe the commands to other programs.
#pragma once

#include <string>

#include "emu/cli/commands.hpp"

namespace forthrex::cli {

std::string manual_page(const Commands& commands);  // In roff.
std::string bash_completion(const Commands& commands);
std::string zsh_completion(const Commands& commands);

}  // namespace forthrex::cli
