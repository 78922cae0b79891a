#pragma once

#include <span>
#include <string>

#include "emu/cli/test/outcome.hpp"

namespace forthrex::cli {

std::string junit_report(std::span<const Outcome> outcomes);

}  // namespace forthrex::cli
