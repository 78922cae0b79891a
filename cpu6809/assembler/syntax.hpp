// Names, strings and lists of operands, as our own dialect spells them.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "cpu6809/assembler/rules.hpp"

namespace forthrex::cpu6809::assembler {

// A fault in the current line. The assembler adds the file and line, and goes on with the next.
struct LineError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Splits at the commas that are outside quotes and brackets. An empty text has no parts.
std::vector<std::string_view> split_operands(std::string_view text);

inline constexpr std::string_view kBlanks = " \t\f";

inline bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\f'; }
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_word_part(char c) { return is_letter(c) || is_digit(c) || c == '_'; }

// Removes the text up to the first `stop` outside quotes, and outside brackets if it is a comma.
// Blanks at either end are dropped, except one that is a character literal's value.
std::string_view take_until(std::string_view& text, char stop);

std::string_view trim(std::string_view text);
std::string lower_case(std::string_view text);

// The length of the symbol name at the start of the text, or 0.
std::size_t name_length(std::string_view text, const Rules& rules);

// These remove the literal from the start of the text, where its opening quote must be.
std::string take_string(std::string_view& text);
unsigned char take_character(std::string_view& text);

// The value of a text that is one string literal.
std::string parse_string(std::string_view text);
std::string quote_string(std::string_view value);

}  // namespace forthrex::cpu6809::assembler
