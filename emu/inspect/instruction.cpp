#include "emu/inspect/instruction.hpp"

#include <array>

namespace forthrex::inspect {

Flow flow_at(const Machine& machine, Location location) {
  return cpu6809::flow_of(byte_at(machine, location), byte_at(machine, location + 1));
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
    if (flow_at(machine, call) == Flow::kCall &&
        static_cast<int>(instruction_at(machine, call).size) == size) {
      return call;
    }
  }
  return std::nullopt;
}

}  // namespace forthrex::inspect
