// A Forth cartridge with no Forth: it sends what a test tells it to, and keeps the replies.
#pragma once

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <string>
#include <vector>

#include "cpu6809/assembler/assembler.hpp"
#include "emu/files/io/text.hpp"
#include "emu/session/forth_runner.hpp"

namespace forthrex::test {

struct Exchange {
  std::string sent;
  std::size_t reply_size = 0;
};

inline constexpr std::uint16_t kReplies = 0x2000;
inline constexpr std::uint16_t kBreakCount = 0xC100;

inline Machine make_puppet(const std::vector<Exchange>& script) {
  std::string source = R"(
        lds #$CB00
        lda #$80
        sta $C001
        ldx #script
        ldu #$2000
next    ldy ,x++
        beq *
.send   lda ,x+
        sta $C011
        leay -1,y
        bne .send
        ldy ,x++
        beq next
.wait   tst $C010
        bpl .wait
        lda $C011
        sta ,u+
        leay -1,y
        bne .wait
        bra next
        org $100
        inc $C100
        clr $C00B
        bra *
script
)";
  for (const Exchange& exchange : script) {
    source += fmt::format(" fdb {}\n", exchange.sent.size());
    for (const char byte : exchange.sent) source += fmt::format(" fcb {}\n", byte & 0xFF);
    source += fmt::format(" fdb {}\n", exchange.reply_size);
  }
  const auto assembly = cpu6809::assemble({"puppet", host::split_lines(source + " fdb 0")});
  REQUIRE(assembly.errors.empty());
  host::Bytes bios(kBiosSize);
  bios[kBiosSize - 4] = 1;  // NMI goes to $0100, and reset to $0000.
  return {bios, make_cartridge(assembly.bytes, CartridgeKind{Mapper::Forth})};
}

// All the bytes that the puppet has received, if they number `size`.
inline std::string replies(const Machine& machine, std::size_t size) {
  CHECK(machine.registers().u == kReplies + size);
  const auto ram = machine.cartridge_ram().first(size);
  return {ram.begin(), ram.end()};
}

inline std::string n(int number) { return host::encode_number(static_cast<std::uint16_t>(number)); }
inline std::string record(const std::string& bytes) {
  return n(static_cast<int>(bytes.size())) + bytes;
}
inline std::string ask(char letter, const std::string& fields = "") {
  return std::string{'\x10', letter} + fields;
}

}  // namespace forthrex::test
