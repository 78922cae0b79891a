#include "emu/session/lockup.hpp"

#include <fmt/core.h>

#include "emu/bios/bios.hpp"
#include "emu/files/cartridge_header.hpp"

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

std::string describe_missing_header(const Machine& machine) {
  constexpr std::string_view kSignature = "g GCE ";
  constexpr std::uint16_t kEndOfCopyright = 10;
  const auto image = machine.cartridge_rom();
  std::string start;
  while (start.size() < kSignature.size()) {
    start += static_cast<char>(machine.peek(static_cast<std::uint16_t>(start.size())));
  }
  if (image.empty() || (start == kSignature && machine.peek(kEndOfCopyright) == 0x80)) return {};
  std::string text = fmt::format(
      "the BIOS finds no cartridge: as kind {}, it does not start with \"g GCE \", a year and $80",
      to_string(machine.cartridge_kind()));
  for (std::size_t offset = 0; offset < image.size() && start != kSignature; offset += 0x8000) {
    if (!parse_header(image.subspan(offset))) continue;
    return text + fmt::format("; there is a header at offset ${:X}, so try another kind", offset);
  }
  return text;
}

}  // namespace forthrex::host
