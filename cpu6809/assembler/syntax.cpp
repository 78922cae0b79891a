#include "cpu6809/assembler/syntax.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

namespace forthrex::cpu6809::assembler {
namespace {

constexpr std::string_view kBlanks = " \t\f";

bool is_blank(char c) { return kBlanks.find(c) != std::string_view::npos; }
bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool starts_name(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '.';
}

std::optional<char> escaped(char c) {
  switch (c) {
    case 'n': return '\n';
    case 'r': return '\r';
    case 't': return '\t';
    case '"':
    case '\'':
    case '\\': return c;
    default: return std::nullopt;
  }
}

// Removes one character, or a whole literal.
void skip_token(std::string_view& text) {
  if (text.front() == '"') {
    std::size_t end = 1;
    while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2 : 1;
    text.remove_prefix(std::min(end + 1, text.size()));
  } else if (text.front() == '\'') {
    take_character(text);
  } else {
    text.remove_prefix(1);
  }
}

// The text up to the first `stop` outside quotes, and outside brackets if it is a comma.
// Blanks at either end are dropped, except one that is a character literal's value.
std::string_view take_until(std::string_view& text, char stop) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  const std::string_view start = text;
  std::size_t length = 0;
  int depth = 0;
  while (!text.empty() && (text.front() != stop || (stop == ',' && depth > 0))) {
    const char c = text.front();
    if (c == '(' || c == '[') ++depth;
    if (c == ')' || c == ']') --depth;
    skip_token(text);
    if (!is_blank(c)) length = start.size() - text.size();
  }
  return start.substr(0, length);
}

}  // namespace

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::size_t name_length(std::string_view text) {
  if (text.empty() || !starts_name(text.front())) return 0;
  std::size_t length = 1;
  while (length < text.size() && (starts_name(text[length]) || is_digit(text[length]))) ++length;
  return length;
}

Statement parse_statement(std::string_view line) {
  Statement statement;
  if (line.starts_with('*')) return statement;
  const bool in_column_0 = !line.empty() && !is_blank(line.front());
  std::string_view rest = take_until(line, ';');
  const auto take_word = [&rest](std::string_view ends) {
    const std::string_view word = rest.substr(0, rest.find_first_of(ends));
    rest.remove_prefix(std::min(word.size() + 1, rest.size()));
    rest.remove_prefix(std::min(rest.find_first_not_of(kBlanks), rest.size()));
    return word;
  };
  if (in_column_0 || rest.substr(name_length(rest)).starts_with(':')) {
    statement.label = take_word(" \t\f:");
  }
  statement.operation = take_word(kBlanks);
  statement.operand = rest;
  return statement;
}

std::vector<std::string_view> split_operands(std::string_view text) {
  std::vector<std::string_view> parts;
  if (text.empty()) return parts;
  parts.push_back(take_until(text, ','));
  while (!text.empty()) {
    text.remove_prefix(1);
    parts.push_back(take_until(text, ','));
  }
  return parts;
}

std::string take_string(std::string_view& text) {
  std::string value;
  for (std::size_t i = 1; i < text.size(); ++i) {
    if (text[i] == '"') {
      text.remove_prefix(i + 1);
      return value;
    }
    if (text[i] != '\\' || i + 1 == text.size()) {
      value += text[i];
    } else if (const auto c = escaped(text[++i])) {
      value += *c;
    } else {
      throw LineError(fmt::format("unknown escape \\{} in a string", text[i]));
    }
  }
  throw LineError("the string has no closing quote");
}

unsigned char take_character(std::string_view& text) {
  if (text.size() >= 4 && text[1] == '\\' && text[3] == '\'') {
    if (const auto c = escaped(text[2])) {
      text.remove_prefix(4);
      return *c;
    }
  }
  // Editors strip the blank from a quote and blank that end a line.
  const char value = text.size() >= 2 ? text[1] : ' ';
  const std::size_t length = text.size() >= 3 && text[2] == '\'' ? 3 : 2;
  text.remove_prefix(std::min(length, text.size()));
  return value;
}

std::string parse_string(std::string_view text) {
  if (!text.starts_with('"')) throw LineError("expected a string in double quotes");
  std::string value = take_string(text);
  if (!trim(text).empty()) {
    throw LineError(fmt::format("unexpected '{}' after the string", trim(text)));
  }
  return value;
}

}  // namespace forthrex::cpu6809::assembler
