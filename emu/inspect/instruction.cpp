#include "emu/inspect/instruction.hpp"

#include <array>

namespace forthrex::inspect {

Flow flow_at(const Machine& machine, Location location) {
  constexpr std::uint8_t kPullsPc = 0x80;
  constexpr std::uint8_t kPcNumber = 5;
  const auto postbyte = [&] { return byte_at(machine, location + 1); };
  switch (byte_at(machine, location)) {
    case 0x17:  // LBSR
    case 0x3F:  // SWI
    case 0x8D:  // BSR
    case 0x9D:  // JSR
    case 0xAD:
    case 0xBD: return Flow::Call;
    case 0x10:  // SWI2, SWI3
    case 0x11: return postbyte() == 0x3F ? Flow::Call : Flow::Onward;
    case 0x0E:  // JMP
    case 0x7E:
    case 0x16:  // LBRA, BRA
    case 0x20: return Flow::Jump;
    case 0x6E: return Flow::ComputedJump;
    case 0x1E:  // EXG, TFR
    case 0x1F: return (postbyte() & 0x0F) == kPcNumber ? Flow::ComputedJump : Flow::Onward;
    case 0x37: return (postbyte() & kPullsPc) != 0 ? Flow::ComputedJump : Flow::Onward;  // PULU
    case 0x35: return (postbyte() & kPullsPc) != 0 ? Flow::Return : Flow::Onward;        // PULS
    case 0x39:                                                                           // RTS, RTI
    case 0x3B: return Flow::Return;
    default: return Flow::Onward;
  }
}

cpu6809::Disassembly instruction_at(const Machine& machine, Location location,
                                    const cpu6809::AddressNamer& namer) {
  std::array<std::uint8_t, cpu6809::kMaxInstructionSize> bytes{};
  for (int offset = 0; std::uint8_t & byte : bytes) {
    byte = byte_at(machine, location + offset++);
  }
  return cpu6809::disassemble(bytes, location.address, namer);
}

std::optional<Location> call_before(const Machine& machine, Location location) {
  for (const int size : {3, 2, 4}) {
    const Location call = location + -size;
    if (flow_at(machine, call) == Flow::Call &&
        static_cast<int>(instruction_at(machine, call).size) == size) {
      return call;
    }
  }
  return std::nullopt;
}

}  // namespace forthrex::inspect
