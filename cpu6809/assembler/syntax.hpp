// Splits source lines into their parts, minding quotes.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace forthrex::cpu6809::assembler {

// A fault in the current line. The assembler adds the file and line, and goes on with the next.
struct LineError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Statement {
  std::string_view label;
  std::string_view operation;
  std::string_view operand;
};

Statement parse_statement(std::string_view line);

// Splits at the commas that are outside quotes and brackets. An empty text has no parts.
std::vector<std::string_view> split_operands(std::string_view text);

std::string_view trim(std::string_view text);
std::string lower_case(std::string_view text);

// The length of the symbol name at the start of the text, or 0.
std::size_t name_length(std::string_view text);

// These remove the literal from the start of the text, where its opening quote must be.
std::string take_string(std::string_view& text);
unsigned char take_character(std::string_view& text);

// The value of a text that is one string literal.
std::string parse_string(std::string_view text);

}  // namespace forthrex::cpu6809::assembler
