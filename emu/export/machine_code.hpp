// Finds the instructions among a game's bytes.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>

#include "cpu6809/opcodes.hpp"
#include "emu/export/compilation.hpp"

namespace forthrex::exporting {

struct Instruction : Range {
  std::string_view mnemonic;  // Empty if there is no such instruction.
  cpu6809::AddressingMode mode{};
  Address operand = 0;            // Where its operand or postbyte is.
  std::optional<Address> target;  // Of a branch, or an extended or PC-relative operand.

  [[nodiscard]] bool is_branch() const;
  [[nodiscard]] bool is_call() const;
  [[nodiscard]] bool is_jump() const;  // An unconditional one.
};

[[nodiscard]] Instruction decode(const Compilation& compilation, Address address);

// Where the next instruction is, past any text that this one has after it. Nothing after a jump or
// a return.
[[nodiscard]] std::optional<Address> successor(const Compilation& compilation, const System& system,
                                               const Instruction& instruction);

// Every instruction that the start of a word leads to within its piece, by address.
using Instructions = std::map<Address, Instruction>;
[[nodiscard]] Instructions find_instructions(const Compilation& compilation, const System& system);

// The one that has this byte, or null.
[[nodiscard]] const Instruction* instruction_at(const Instructions& instructions, Address address);

}  // namespace forthrex::exporting
