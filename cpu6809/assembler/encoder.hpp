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
  const SymbolLookup& lookup;
  const Complain& complain;
};

// `forms` are those of one mnemonic. Throws LineError if the operand suits none of them.
Bytes encode(std::span<const Opcode> forms, std::string_view operand,
             const EncodingContext& context);

// These accept signed and unsigned values alike.
void append_byte(Bytes& bytes, Value value, const Complain& complain);
void append_word(Bytes& bytes, Value value, const Complain& complain);

}  // namespace forthrex::cpu6809::assembler
