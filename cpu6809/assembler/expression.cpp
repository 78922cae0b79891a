#include "cpu6809/assembler/expression.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "cpu6809/assembler/syntax.hpp"

namespace forthrex::cpu6809::assembler {
namespace {

constexpr int kMaxDepth = 64;

using Bits = std::uint64_t;

Value wrap(Bits bits) { return static_cast<Value>(bits); }
Value truth(bool condition) { return condition ? 1 : 0; }

Value divisor(Value value) {
  if (value == 0) throw LineError("division by zero");
  return value;
}

Value shift_count(Value value) {
  if (value < 0 || value > 63) throw LineError(fmt::format("cannot shift by {}", value));
  return value;
}

struct Operator {
  std::string_view text;
  int precedence;
  Value (*apply)(Value, Value);
};

// Longer spellings come first, so that `<<` is not read as `<`.
constexpr Operator kOperators[] = {
    {"||", 1, [](Value a, Value b) { return truth(a != 0 || b != 0); }},
    {"&&", 2, [](Value a, Value b) { return truth(a != 0 && b != 0); }},
    {"==", 6, [](Value a, Value b) { return truth(a == b); }},
    {"!=", 6, [](Value a, Value b) { return truth(a != b); }},
    {"<=", 7, [](Value a, Value b) { return truth(a <= b); }},
    {">=", 7, [](Value a, Value b) { return truth(a >= b); }},
    {"<<", 8, [](Value a, Value b) { return wrap(Bits(a) << shift_count(b)); }},
    {">>", 8, [](Value a, Value b) { return a >> shift_count(b); }},
    {"|", 3, [](Value a, Value b) { return a | b; }},
    {"^", 4, [](Value a, Value b) { return a ^ b; }},
    {"&", 5, [](Value a, Value b) { return a & b; }},
    {"<", 7, [](Value a, Value b) { return truth(a < b); }},
    {">", 7, [](Value a, Value b) { return truth(a > b); }},
    {"+", 9, [](Value a, Value b) { return wrap(Bits(a) + Bits(b)); }},
    {"-", 9, [](Value a, Value b) { return wrap(Bits(a) - Bits(b)); }},
    {"*", 10, [](Value a, Value b) { return wrap(Bits(a) * Bits(b)); }},
    {"/", 10, [](Value a, Value b) { return b == -1 ? wrap(0 - Bits(a)) : a / divisor(b); }},
    {"%", 10, [](Value a, Value b) { return b == -1 ? Value{0} : a % divisor(b); }},
};

class Parser {
 public:
  Parser(std::string_view text, const SymbolLookup& lookup) : rest_(text), lookup_(lookup) {}

  Value whole() {
    const Value value = conditional(0);
    if (!trim(rest_).empty()) {
      throw LineError(fmt::format("unexpected '{}' in the expression", trim(rest_)));
    }
    return value;
  }

 private:
  bool sees(std::string_view token) {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size()));
    return rest_.starts_with(token);
  }

  bool accept(std::string_view token) {
    if (!sees(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  void expect(std::string_view token) {
    if (!accept(token)) throw LineError(fmt::format("expected '{}' in the expression", token));
  }

  Value conditional(int depth) {
    const Value condition = binary(1, depth);
    if (!accept("?")) return condition;
    const Value if_true = conditional(depth + 1);
    expect(":");
    const Value if_false = conditional(depth + 1);
    return condition != 0 ? if_true : if_false;
  }

  Value binary(int lowest, int depth) {
    Value left = unary(depth);
    while (!rest_.empty()) {
      const Operator* next =
          std::ranges::find_if(kOperators, [this](const Operator& op) { return sees(op.text); });
      if (next == std::end(kOperators) || next->precedence < lowest) break;
      accept(next->text);
      left = next->apply(left, binary(next->precedence + 1, depth));
    }
    return left;
  }

  Value unary(int depth) {
    if (depth > kMaxDepth) {
      throw LineError(fmt::format("the expression nests more than {} deep", kMaxDepth));
    }
    if (accept("-")) return wrap(0 - Bits(unary(depth + 1)));
    if (accept("+")) return unary(depth + 1);
    if (accept("~")) return ~unary(depth + 1);
    if (accept("!")) return truth(unary(depth + 1) == 0);
    if (!accept("(")) return primary();
    const Value value = conditional(depth + 1);
    expect(")");
    return value;
  }

  Value primary() {
    if (accept("*")) return lookup_("*");
    if (accept("$") || accept("0x")) return number(16);
    if (accept("%")) return number(2);
    if (sees("'")) return take_character(rest_);
    if (rest_.empty()) throw LineError("a value is missing");
    const std::string_view name = rest_.substr(0, name_length(rest_));
    if (name.empty()) return number(10);
    rest_.remove_prefix(name.size());
    if (name != "strlen" || !accept("(")) return lookup_(name);
    if (!sees("\"")) throw LineError("strlen needs a string in double quotes");
    const std::size_t length = take_string(rest_).size();
    expect(")");
    return static_cast<Value>(length);
  }

  Value number(int base) {
    Bits value = 0;
    const auto [end, error] =
        std::from_chars(rest_.data(), rest_.data() + rest_.size(), value, base);
    if (error == std::errc::result_out_of_range) throw LineError("the number is too large");
    if (error != std::errc{}) throw LineError(fmt::format("expected a value at '{}'", rest_));
    rest_.remove_prefix(end - rest_.data());
    return wrap(value);
  }

  std::string_view rest_;
  const SymbolLookup& lookup_;
};

}  // namespace

Value evaluate(std::string_view text, const SymbolLookup& lookup) {
  return Parser(text, lookup).whole();
}

}  // namespace forthrex::cpu6809::assembler
