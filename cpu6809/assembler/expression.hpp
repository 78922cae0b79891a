#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "cpu6809/assembler/rules.hpp"

namespace forthrex::cpu6809::assembler {

using Value = std::int64_t;

// How much was known of a value when its line was reached, from the most to the least.
enum class Known : std::uint8_t {
  kLiteral,  // It holds no name.
  kEarlier,
  kLater,  // It holds a name that is defined further on.
  kNot,    // It holds a name that no pass has defined yet.
};

struct Number {
  Value value = 0;
  Known known = Known::kLiteral;
  std::optional<double> exact{};  // asm6809 keeps fractions. `value` is then the whole part.

  bool operator==(const Number&) const = default;
};

// Gives the value of a symbol, or of the location counter under the name `*`.
using SymbolLookup = std::function<Number(std::string_view)>;

// Evaluates a whole text with C's operators. Arithmetic wraps at 64 bits. Throws LineError.
Number evaluate(std::string_view text, const SymbolLookup& lookup, const Rules& rules);

}  // namespace forthrex::cpu6809::assembler
