#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

namespace forthrex::cpu6809::assembler {

using Value = std::int64_t;

// Gives the value of a symbol, or of the location counter under the name `*`.
using SymbolLookup = std::function<Value(std::string_view)>;

// Evaluates a whole text with C's operators. Arithmetic wraps at 64 bits. Throws LineError.
Value evaluate(std::string_view text, const SymbolLookup& lookup);

}  // namespace forthrex::cpu6809::assembler
