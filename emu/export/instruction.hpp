// A decoded 6809 instruction, with what the exporter needs to know of it.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string_view>

#include "cpu6809/flow.hpp"
#include "cpu6809/opcodes.hpp"
#include "emu/export/program.hpp"

namespace forthrex::exporting {

struct Instruction : Range {
  std::string_view mnemonic;  // Empty if there is no such instruction.
  cpu6809::AddressingMode mode{};
  cpu6809::Flow flow{};
  int postbyte = 0;               // The byte after the opcode.
  std::optional<Address> target;  // Of a branch, or an extended or PC-relative operand.
  std::optional<Address> wide;    // Its last two bytes, if they are a number or an address.
  int relative_bytes = 0;         // Those of an offset from the PC, which ends it.
  // Where control goes on, past any text or address that follows a call.
  std::optional<Address> next;

  [[nodiscard]] bool indexed() const { return mode == cpu6809::AddressingMode::kIndexed; }
  [[nodiscard]] bool extended() const { return mode == cpu6809::AddressingMode::kExtended; }
  [[nodiscard]] bool immediate() const { return mode == cpu6809::AddressingMode::kImmediate16; }
  [[nodiscard]] bool transfers() const { return flow != cpu6809::Flow::kOnward; }
  // Where a call, a jump or a branch goes, if that is fixed.
  [[nodiscard]] std::optional<Address> destination() const {
    return transfers() && !indexed() ? target : std::nullopt;
  }
};

// `bytes` start at `address`.
[[nodiscard]] Instruction decode(std::span<const std::uint8_t> bytes, Address address,
                                 const System& system);

using Instructions = std::map<Address, Instruction>;  // By their start.

// The one that has this byte, or null.
[[nodiscard]] const Instruction* instruction_at(const Instructions& instructions, Address address);

// Adds those that an entry leads to within its piece. `moved` is the piece in another pass, which
// tells a branch within an overlaid piece from one that leaves it. It may be null.
void add_instructions(Instructions& found, Address entry, const Piece& piece, const Piece* moved,
                      const System& system);

// For each piece, those that the starts of its words lead to.
[[nodiscard]] std::vector<Instructions> find_instructions(const Program& program,
                                                          const Program* moved,
                                                          const System& system);

}  // namespace forthrex::exporting
