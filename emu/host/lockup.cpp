#include "emu/host/lockup.hpp"

#include <fmt/core.h>

namespace forthrex::host {

std::string describe_lockup(const Machine& machine, bool builtin_bios) {
  constexpr std::uint16_t kBiosStart = 0x10000 - kBiosSize;
  const std::uint16_t pc = machine.registers().pc;
  if (builtin_bios && pc >= kBiosStart) {
    return fmt::format(
        "the program entered ${:04X}, which the built-in BIOS does not provide; "
        "give the original BIOS with --bios FILE",
        pc);
  }
  return fmt::format("the processor locked up on opcode ${:02X} at ${:04X}", machine.peek(pc), pc);
}

}  // namespace forthrex::host
