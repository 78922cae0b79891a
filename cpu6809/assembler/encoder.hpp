// Turns one instruction into bytes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cpu6809/assembler/expression.hpp"
#include "cpu6809/opcodes.hpp"

namespace forthrex::cpu6809::assembler {

using Bytes = std::vector<std::uint8_t>;

// Takes a fault that leaves the size of the line known, so that later addresses stay right.
using Complain = std::function<void(std::string)>;

struct EncodingContext {
  Value address;
  std::optional<std::uint8_t> direct_page;
  std::size_t least_size;  // Where there is a choice, no shorter encoding is chosen.
  const Rules& rules;
  const SymbolLookup& lookup;
  const Complain& complain;
  const Complain& complain_of_distance;
};

// `forms` are those of one mnemonic. Throws LineError if the operand suits none of them.
Bytes encode(std::span<const Opcode> forms, std::string_view operand,
             const EncodingContext& context);

// A branch, or a JMP or JSR to this address, in the form that the dialect chooses for it.
Bytes encode_jump(std::string_view mnemonic, Number target, const EncodingContext& context);

// Appends a value of one, two or four bytes, which may be signed or unsigned.
void append_value(Bytes& bytes, Value value, int size, const Rules& rules,
                  const Complain& complain);

inline bool fits(Value value, int bits) {
  return value >= -(1 << (bits - 1)) && value < 1 << (bits - 1);
}
inline Value signed_word(Value value) { return ((value & 0xFFFF) ^ 0x8000) - 0x8000; }

}  // namespace forthrex::cpu6809::assembler
