#include "emu/session/forth_runner.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace forthrex::host {
namespace {

constexpr std::uint16_t kPageRegisters = 0xC000;
constexpr std::uint16_t kWindows = 6;

// Returns whether there was an error among the output.
bool pass_output(ForthSession& session, Terminal& terminal) {
  bool failed = false;
  for (const Output& output : session.take_output()) {
    if (!output.text.empty()) terminal.print(output.text);
    if (output.error) terminal.report(*output.error);
    failed |= output.error.has_value();
  }
  return failed;
}

}  // namespace

Ending run_forth(Machine& machine, ForthSession& session, Terminal& terminal,
                 const RunOptions& options) {
  for (;;) {
    for (session.service(machine); session.waiting() != Waiting::kNothing;
         session.service(machine)) {
      if (session.finished()) return Ending::kFinished;
      terminal.supply(session, machine);
    }
    if (machine.cycles() >= options.max_cycles) return Ending::kCycleLimit;
    const std::uint64_t frame_end = (machine.cycles() / kCyclesPerFrame + 1) * kCyclesPerFrame;
    const Stop stop =
        session.run_until(machine, std::min(frame_end, options.max_cycles), options.observer);
    const bool failed = pass_output(session, terminal);
    terminal.tick(session, machine);
    if (failed && options.stop_at_error) return Ending::kError;
    if (session.exit_status()) return Ending::kBye;
    if (stop == Stop::LockedUp) return Ending::kLockedUp;
    if (stop == Stop::Observer) return Ending::kObserver;
  }
}

std::string describe_whereabouts(const Machine& machine, const ForthSession& session) {
  const cpu6809::Registers& r = machine.registers();
  std::string text = fmt::format(
      "PC=${:04X} D=${:04X} X=${:04X} Y=${:04X} U=${:04X} S=${:04X} DP=${:02X} CC=${:02X}, pages",
      r.pc, r.d(), r.x, r.y, r.u, r.s, r.dp, r.cc);
  for (std::uint16_t address = kPageRegisters; address < kPageRegisters + kWindows; ++address) {
    text += fmt::format(" ${:02X}", machine.peek(address));
  }
  const std::string line = session.last_line_served();
  return line.empty() ? text : fmt::format("{}\nlast line read: {}", text, line);
}

}  // namespace forthrex::host
