#include "cpu6809/assembler/syntax.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

namespace forthrex::cpu6809::assembler {
namespace {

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

}  // namespace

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

std::size_t name_length(std::string_view text, const Rules& rules) {
  const bool lwasm = rules.is(kLwasm);
  const auto is_part = [lwasm](char c) {
    return is_word_part(c) || c == '.' || (lwasm && (c == '@' || c == '?' || c == '$'));
  };
  if (text.empty() || is_digit(text[0]) || text[0] == '$') return 0;
  if (text[0] == '@' && text.size() > 1 && is_digit(text[1])) return 0;  // An octal number.
  std::size_t length = 0;
  while (length < text.size() && is_part(text[length])) ++length;
  return length;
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

std::string quote_string(std::string_view value) {
  std::string text = "\"";
  for (const char c : value) {
    if (c == '"' || c == '\\') text += '\\';
    text += c;
  }
  return text + '"';
}

}  // namespace forthrex::cpu6809::assembler
