// A freshly booted Forth, for tests.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "emu/bios/bios.hpp"
#include "emu/session/forth_runner.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::test {

// Link with host and forthrom.
class Forth {
 public:
  // Interprets the text, and gives what it printed, then any error as the CLI shows it.
  std::string run(std::string_view text) {
    constexpr std::uint64_t kPatience = 2'000'000'000;
    host::CapturingTerminal terminal;
    session.queue_text("test", text);
    const host::Ending ending =
        host::run_forth(machine, session, terminal,
                        {.max_cycles = machine.cycles() + kPatience, .stop_at_error = false});
    for (const host::ForthError& error : terminal.errors) terminal.output += error.describe();
    if (ending != host::Ending::kFinished) {
      terminal.output += host::describe_whereabouts(machine, session);
    }
    return std::move(terminal.output);
  }

  Machine machine{builtin_bios(), builtin_forth_cartridge()};
  host::ForthSession session;
};

}  // namespace forthrex::test
