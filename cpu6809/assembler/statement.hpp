// Splits a source line into its fields.
#pragma once

#include <string>
#include <string_view>

#include "cpu6809/assembler/rules.hpp"

namespace forthrex::cpu6809::assembler {

struct Statement {
  std::string_view label;
  std::string_view operation;
  std::string_view rest;  // The operand and the comment, as written.
};

Statement parse_statement(std::string_view line, const Rules& rules);

enum class Field : std::uint8_t {
  kValues,
  kAddress,    // An instruction's operand, which may end with a register.
  kText,       // Starts with a string between any two like characters, such as /TEXT/.
  kArguments,  // Those of a macro.
};

// The operand without its comment, and with strings and characters spelled as in our own dialect,
// so that nothing after this needs to know another's quoting. Throws LineError.
std::string take_operand(std::string_view rest, Field field, const Rules& rules);

}  // namespace forthrex::cpu6809::assembler
