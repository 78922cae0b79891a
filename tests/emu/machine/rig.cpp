#include "tests/emu/machine/rig.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "cpu6809/assembler/assembler.hpp"

namespace forthrex::testing {
namespace {

constexpr std::string_view kPrologue = R"(
orb equ 0
ora equ 1
ddrb equ 2
ddra equ 3
t1l equ 4
t1h equ 5
t2l equ 8
t2h equ 9
sr equ 10
acr equ 11
pcr equ 12
ifr equ 13
ier equ 14
        org $E000
        lds #$CC00
        ldy #$C800
        lda #$D0
        tfr a,dp
)";

}  // namespace

Bytes bios_of(std::string_view program) {
  std::string text = std::string(kPrologue) + std::string(program) + "\n";
  for (const std::string label : {"firq", "irq", "nmi"}) {
    if (text.find("\n" + label) == std::string::npos) text += label + "\n";
  }
  text += " fcb $14\n org $FFF6\n fdb firq, irq, $E000, nmi, $E000\n";
  cpu6809::SourceFile source{"test", {""}};
  for (const char c : text) {
    if (c == '\n') {
      source.lines.emplace_back();
    } else {
      source.lines.back() += c;
    }
  }
  const cpu6809::Assembly assembly = cpu6809::assemble(source);
  for (const auto& error : assembly.errors) FAIL(error.message, ": ", error.text);
  return assembly.bytes;
}

Machine machine_of(std::string_view program, Cartridge cartridge, Profile profile) {
  return {bios_of(program), std::move(cartridge), profile};
}

Bytes results(Machine& machine) {
  REQUIRE(machine.run(10 * kCyclesPerSecond) == Stop::LockedUp);
  Bytes bytes;
  for (auto at = kResults; at < machine.registers().y; ++at) bytes.push_back(machine.peek(at));
  return bytes;
}

Bytes results(std::string_view program, Cartridge cartridge, Profile profile) {
  Machine machine = machine_of(program, std::move(cartridge), profile);
  return results(machine);
}

Bytes numbered_blocks(std::size_t count, std::size_t size) {
  Bytes image;
  for (std::size_t i = 0; i < count; ++i) {
    image.insert(image.end(), size, static_cast<std::uint8_t>(i));
  }
  return image;
}

Cartridge forth_cartridge(std::size_t pages) {
  Bytes image = numbered_blocks(pages, kForthPageSize);
  std::ranges::copy(std::string_view("FORTHREX"), image.begin() + 0x1FF8);
  return make_cartridge(image);
}

}  // namespace forthrex::testing
