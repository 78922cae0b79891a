#include "emu/session/lockup.hpp"

#include <fmt/core.h>

#include "emu/bios/bios.hpp"

namespace forthrex::host {

std::string describe_lockup(const Machine& machine, bool builtin_bios) {
  const std::uint16_t pc = machine.registers().pc;
  if (builtin_bios && pc >= bios::kBase) {
    return fmt::format(
        "the program entered ${:04X}, which the built-in BIOS does not provide; "
        "give the original BIOS with --bios FILE",
        pc);
  }
  return fmt::format("the processor locked up on opcode ${:02X} at ${:04X}", machine.peek(pc), pc);
}

}  // namespace forthrex::host
