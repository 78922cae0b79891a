// --help, --version and wrong usage, for the small programs that the build and the tests run.
#pragma once

#include <fmt/core.h>

#include <cstdio>
#include <span>
#include <string>
#include <string_view>

namespace forthrex::host {

// Answers arguments that the tool has no use for, and gives the exit status.
inline int explain_tool(std::string_view name, std::string_view usage,
                        std::span<const std::string> arguments) {
  const std::string only = arguments.size() == 1 ? arguments.front() : "";
  if (only == "--version") {
    fmt::print("{} {}\n", name, FORTHREX_VERSION);
    return 0;
  }
  const bool asked = only == "--help" || only == "-h";
  fmt::print(asked ? stdout : stderr, "usage: {} {}\n", name, usage);
  return asked ? 0 : 2;
}

}  // namespace forthrex::host
