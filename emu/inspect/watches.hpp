// What the user wants to see at every moment. In the Forth a watch is a phrase, which runs on a
// copy; for any other cartridge it is an expression, as in a breakpoint's condition.
#pragma once

#include <string>

#include "emu/inspect/debugger.hpp"
#include "emu/inspect/forth/inquiry.hpp"

namespace forthrex::inspect {

struct Reading {
  std::string text;
  bool failed = false;

  bool operator==(const Reading&) const = default;
};

[[nodiscard]] Reading read_watch(const Debugger& debugger, const std::string& watch);

// What the prompt would answer if it had the stopped word's stack and locals.
[[nodiscard]] Answer ask_stopped(const Debugger& debugger, const std::string& line);

}  // namespace forthrex::inspect
