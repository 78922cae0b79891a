#include "cpu6809/disassembler.hpp"

#include <set>
#include <vector>

#include "cpu6809/source_writer.hpp"
#include "emu/machine/machine.hpp"
#include "tests/cpu6809/assembler/helpers.hpp"
#include "tests/support/random.hpp"

namespace forthrex::test {
namespace {

using Bytes = std::vector<std::uint8_t>;
using cpu6809::AddressingMode;

Bytes instruction_bytes(const cpu6809::Opcode& opcode, const Bytes& operand) {
  Bytes bytes(operand);
  bytes.insert(bytes.begin(), static_cast<std::uint8_t>(opcode.code));
  if (opcode.code > 0xFF) bytes.insert(bytes.begin(), static_cast<std::uint8_t>(opcode.code >> 8));
  return bytes;
}

std::string text_of(const Bytes& bytes) { return cpu6809::disassemble(bytes, 0x1000).text(); }

TEST_CASE("instructions read as a person would write them") {
  CHECK(text_of({0x10, 0x8E, 0x12, 0x34}) == "ldy   #$1234");
  CHECK(text_of({0xEC, 0x5E}) == "ldd   -2,u");
  CHECK(text_of({0x35, 0x96}) == "puls  a,b,x,pc");
  CHECK(text_of({0x26, 0xFE}) == "bne   $1000");
  CHECK(text_of({0xAD, 0x9F, 0xC8, 0x80}) == "jsr   [$C880]");
  CHECK(text_of({0x01}) == "fcb   $01");
  CHECK(text_of({0xBD, 0xF1}) == "fcb   $BD");
  const Bytes call{0xBD, 0xF1, 0x92};
  CHECK(cpu6809::disassemble(call, 0, [](std::uint16_t) { return "Wait"; }).text() == "jsr   Wait");
}

TEST_CASE("the table has the 268 documented opcodes") {
  std::set<std::uint16_t> codes;
  for (const cpu6809::Opcode& opcode : cpu6809::opcodes()) codes.insert(opcode.code);
  CHECK(codes.size() == 268);
}

TEST_CASE("every opcode and postbyte assembles back to the same bytes") {
  std::set<AddressingMode> swept;
  for (const cpu6809::Opcode& opcode : cpu6809::opcodes()) {
    const int postbytes = swept.insert(opcode.mode).second ? 256 : 1;
    Bytes bytes;
    for (int postbyte = 0; postbyte < postbytes; ++postbyte) {
      for (const int word : {0x0000, 0x007E, 0x007F, 0x0080, 0x0F00, 0x1000, 0xFF7F, 0xFF80}) {
        const Bytes one = instruction_bytes(
            opcode, {std::uint8_t(postbyte), std::uint8_t(word >> 8), std::uint8_t(word)});
        const std::size_t size = cpu6809::disassemble(one, 0).size;
        bytes.insert(bytes.end(), one.data(), one.data() + size);
      }
    }
    CAPTURE(opcode.code);
    CHECK(assembled(cpu6809::write_source(bytes, {})) == hex(bytes));
  }
}

TEST_CASE("random bytes assemble back to the same bytes") {
  Random random(6809);
  for (const std::uint16_t origin : std::initializer_list<std::uint16_t>{0x0000, 0x7000, 0xF000}) {
    Bytes bytes(0x1000);
    for (std::uint8_t& byte : bytes) byte = random.byte();
    const cpu6809::SourceLayout layout{.origin = origin, .data_size = 21, .names = {{0x7001, "n"}}};
    CHECK(assembled(fmt::format(" org {}\n{}", origin, cpu6809::write_source(bytes, layout))) ==
          hex(bytes));
  }
}

TEST_CASE("the processor steps over as many bytes as the table says") {
  const std::set<std::string_view> leaves{"jmp", "jsr", "rts", "rti", "swi", "swi2", "swi3"};
  for (const cpu6809::Opcode& opcode : cpu6809::opcodes()) {
    if (leaves.contains(opcode.mnemonic)) continue;
    const std::uint8_t postbyte = opcode.mode == AddressingMode::kIndexed ? 0x89 : 0;
    const Bytes bytes = instruction_bytes(opcode, {postbyte, 0, 0});
    Machine machine(Bytes(kBiosSize), make_cartridge(bytes));
    machine.set_registers({.cc = cpu6809::kIrqMask | cpu6809::kFirqMask});
    machine.step();
    CAPTURE(opcode.code);
    CHECK(machine.registers().pc == cpu6809::disassemble(bytes, 0).size);
  }
}

}  // namespace
}  // namespace forthrex::test
