#include "cpu6809/assembler/expression.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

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

Value quotient(Value a, Value b) { return b == -1 ? wrap(0 - Bits(a)) : a / divisor(b); }

Value shift_count(Value value) {
  if (value < 0 || value > 63) throw LineError(fmt::format("cannot shift by {}", value));
  return value;
}

struct Operator {
  std::string_view text;
  int precedence;
  Value (*apply)(Value, Value);
  double (*apply_to_fractions)(double, double) = nullptr;
  Languages languages = kAll;
};

// Longer spellings come first, so that `<<` is not read as `<`.
constexpr Operator kOperators[] = {
    {"||", 1, [](Value a, Value b) { return truth(a != 0 || b != 0); }},
    {"&&", 2, [](Value a, Value b) { return truth(a != 0 && b != 0); }},
    {"==", 6, [](Value a, Value b) { return truth(a == b); }},
    {"!=", 6, [](Value a, Value b) { return truth(a != b); }},
    {"<>", 6, [](Value a, Value b) { return truth(a != b); }, nullptr, kExtendedAs09 | kLwasm},
    {"<=", 7, [](Value a, Value b) { return truth(a <= b); }},
    {">=", 7, [](Value a, Value b) { return truth(a >= b); }},
    {"<<", 8, [](Value a, Value b) { return wrap(Bits(a) << shift_count(b)); }},
    {">>", 8, [](Value a, Value b) { return a >> shift_count(b); }},
    {"=", 6, [](Value a, Value b) { return truth(a == b); }, nullptr, kAnyAs09},
    {"|", 3, [](Value a, Value b) { return a | b; }},
    {"!", 3, [](Value a, Value b) { return a | b; }, nullptr, kLwasm},
    {"^", 4, [](Value a, Value b) { return a ^ b; }},
    {"&", 5, [](Value a, Value b) { return a & b; }},
    {"<", 7, [](Value a, Value b) { return truth(a < b); }},
    {">", 7, [](Value a, Value b) { return truth(a > b); }},
    {"+", 9, [](Value a, Value b) { return wrap(Bits(a) + Bits(b)); },
     [](double a, double b) { return a + b; }},
    {"-", 9, [](Value a, Value b) { return wrap(Bits(a) - Bits(b)); },
     [](double a, double b) { return a - b; }},
    {"*", 10, [](Value a, Value b) { return wrap(Bits(a) * Bits(b)); },
     [](double a, double b) { return a * b; }},
    {"/", 10, quotient, [](double a, double b) { return a / b; }},
    {"\\", 10, quotient, nullptr, kLwasm},
    {"%", 10, [](Value a, Value b) { return b == -1 ? Value{0} : a % divisor(b); }},
};

double exact_value(const Number& number) {
  return number.exact.value_or(static_cast<double>(number.value));
}

Number fraction(double exact, Known known) {
  if (!(std::abs(exact) < 1e18)) throw LineError("division by zero, or too large a number");
  return {static_cast<Value>(exact), known, exact};
}

Value digits_value(std::string_view digits, int base, std::string_view whole) {
  Bits value = 0;
  const char* end = digits.data() + digits.size();
  const auto result = std::from_chars(digits.data(), end, value, base);
  if (result.ec == std::errc::result_out_of_range) throw LineError("the number is too large");
  if (result.ec != std::errc{} || result.ptr != end) {
    throw LineError(fmt::format("expected a value at '{}'", whole));
  }
  return wrap(value);
}

class Parser {
 public:
  Parser(std::string_view text, const SymbolLookup& lookup, const Rules& rules)
      : rest_(text), lookup_(lookup), rules_(rules) {}

  Number whole() {
    const Number number = conditional(0);
    if (!trim(rest_).empty()) {
      throw LineError(fmt::format("unexpected '{}' in the expression", trim(rest_)));
    }
    return number;
  }

 private:
  bool sees(std::string_view token) {
    while (!rest_.empty() && is_blank(rest_.front())) rest_.remove_prefix(1);
    return rest_.starts_with(token);
  }

  bool accept(std::string_view token, Languages languages = kAll) {
    if (!sees(token) || !rules_.is(languages)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  void expect(std::string_view token) {
    if (!accept(token)) throw LineError(fmt::format("expected '{}' in the expression", token));
  }

  Number conditional(int depth) {
    const Number condition = binary(1, depth);
    if (!accept("?")) return condition;
    const Number if_true = conditional(depth + 1);
    expect(":");
    const Number if_false = conditional(depth + 1);
    Number chosen = condition.value != 0 ? if_true : if_false;
    chosen.known = std::max(chosen.known, condition.known);
    return chosen;
  }

  // lwasm ranks its bitwise operators alike, and its logical ones too.
  [[nodiscard]] int precedence_of(const Operator& op) const {
    if (!rules_.is(kLwasm) || op.precedence > 5) return op.precedence;
    return op.precedence > 2 ? 3 : 1;
  }

  [[nodiscard]] Number apply(const Operator& op, const Number& a, const Number& b) const {
    const Known known = std::max(a.known, b.known);
    // A divisor may be 0 only because its name has no value yet.
    if (b.known == Known::kNot && op.precedence == 10) return {0, known};
    if (op.apply_to_fractions != nullptr && rules_.is(kAsm6809) &&
        (a.exact || b.exact || op.text == "/")) {
      return fraction(op.apply_to_fractions(exact_value(a), exact_value(b)), known);
    }
    return {op.apply(a.value, b.value), known};
  }

  Number binary(int lowest, int depth) {
    Number left = unary(depth);
    while (!rest_.empty()) {
      const Operator* next = std::ranges::find_if(kOperators, [this](const Operator& op) {
        return rules_.is(op.languages) && sees(op.text);
      });
      if (next == std::end(kOperators) || precedence_of(*next) < lowest) break;
      accept(next->text);
      left = apply(*next, left, binary(precedence_of(*next) + 1, depth));
    }
    return left;
  }

  Number unary(int depth) {
    if (depth > kMaxDepth) {
      throw LineError(fmt::format("the expression nests more than {} deep", kMaxDepth));
    }
    if (accept("+") || accept("#", kExtendedAs09 | kAsm6809)) return unary(depth + 1);
    if (accept("-")) {
      const Number number = unary(depth + 1);
      if (number.exact) return fraction(-*number.exact, number.known);
      return {wrap(0 - Bits(number.value)), number.known};
    }
    if (accept("~") || accept("^", kLwasm)) {
      const Number number = unary(depth + 1);
      return {~number.value, number.known};
    }
    if (accept("!")) {
      const Number number = unary(depth + 1);
      return {truth(number.value == 0), number.known};
    }
    if (!accept("(")) return primary(depth);
    const Number number = conditional(depth + 1);
    expect(")");
    return number;
  }

  Number primary(int depth) {
    if (accept("*")) return lookup_("*");
    if (sees("'")) return {take_character(rest_)};
    if (sees("\"") && rules_.is(kForeign)) return string_as_number();
    if (rest_.empty()) throw LineError("a value is missing");
    const std::string_view name = rest_.substr(0, name_length(rest_, rules_));
    if (name.empty() || (rules_.is(kAsm6809) && name[0] == '.' && is_fraction())) return number();
    rest_.remove_prefix(name.size());
    if (name == "strlen" && accept("(", kOwn)) return string_length();
    if (name == "sizeof" && accept("{", kLwasm)) return size_of_structure();
    if (name == "." && rules_.is(kLwasm)) return lookup_("*");
    if (rules_.is(kAnyAs09) && name.size() == 2 && !trim(rest_).empty()) {
      const std::string word = lower_case(name);
      const bool applied =
          sees("(") || is_word_part(rest_[0]) || sees("$") || sees("#") || sees("-");
      if (applied && (word == "lo" || word == "hi")) {
        // as09 gives these the lowest precedence, and Vide the highest.
        const Number number = rules_.is(kPureAs09) ? conditional(depth + 1) : unary(depth + 1);
        return {(number.value >> (word == "hi" ? 8 : 0)) & 0xFF, number.known};
      }
    }
    return lookup_(name);
  }

  Number string_length() {
    if (!sees("\"")) throw LineError("strlen needs a string in double quotes");
    const std::size_t length = take_string(rest_).size();
    expect(")");
    return {static_cast<Value>(length)};
  }

  Number size_of_structure() {
    const std::string_view name = rest_.substr(0, name_length(rest_, rules_));
    rest_.remove_prefix(name.size());
    expect("}");
    return lookup_(fmt::format("sizeof{{{}}}", name));
  }

  Number string_as_number() {
    Value value = 0;
    for (const char c : take_string(rest_).substr(0, rules_.is(kAsm6809) ? 4 : 2)) {
      value = value << 8 | static_cast<std::uint8_t>(c);
    }
    return {value};
  }

  std::string_view take_digits() {
    std::size_t length = 0;
    while (length < rest_.size() && is_word_part(rest_[length])) ++length;
    const std::string_view digits = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return digits;
  }

  [[nodiscard]] bool is_fraction() const {
    const std::size_t point = rest_.find_first_not_of("0123456789");
    return point != std::string_view::npos && rest_[point] == '.' &&
           (point > 0 || (rest_.size() > 1 && is_digit(rest_[1])));
  }

  Number decimal_fraction() {
    double digits = 0;
    double scale = 1;
    for (bool past_point = false; !rest_.empty(); rest_.remove_prefix(1)) {
      if (is_digit(rest_[0])) {
        digits = digits * 10 + (rest_[0] - '0');
        if (past_point) scale *= 10;
      } else if (rest_[0] != '.' || std::exchange(past_point, true)) {
        break;
      }
    }
    return fraction(digits / scale, Known::kLiteral);
  }

  Number number() {
    const std::string_view whole = rest_;
    const auto in_base = [&](int base) { return Number{digits_value(take_digits(), base, whole)}; };
    if (accept("$")) {
      const bool alone = rest_.empty() || !is_word_part(rest_[0]);
      return alone && rules_.is(kAnyAs09) ? lookup_("*") : in_base(16);
    }
    if (accept("0x") || accept("0X", kForeign)) return in_base(16);
    if (accept("%")) return in_base(2);
    if (accept("@", kForeign)) return in_base(8);
    if (accept("&", kLwasm)) return in_base(10);
    if (rules_.is(kAsm6809) && is_fraction()) return decimal_fraction();
    const std::string_view digits = take_digits();
    if (rules_.is(kOwn) || digits.empty()) return {digits_value(digits, 10, whole)};
    if (!rest_.starts_with('#') || !rules_.is(kAnyAs09)) return foreign_number(digits, whole);
    rest_.remove_prefix(1);
    const Value base = digits_value(digits, 10, whole);
    if (base < 2 || base > 36) throw LineError("a base must be from 2 to 36");
    return in_base(static_cast<int>(base));
  }

  [[nodiscard]] Number foreign_number(std::string_view digits, std::string_view whole) const {
    const char suffix = lower_case(digits).back();
    const std::string_view body = digits.substr(0, digits.size() - 1);
    if (rules_.is(kLwasm | kExtendedAs09) && suffix == 'h') return {digits_value(body, 16, whole)};
    if (digits.starts_with("0b") && digits.size() > 2) {
      return {digits_value(digits.substr(2), 2, whole)};
    }
    if (rules_.is(kAsm6809)) {
      if (suffix == 'b' || suffix == 'f') return lookup_(digits);  // A numbered label.
      const bool octal = digits[0] == '0' && digits.find_first_of("89") == std::string_view::npos;
      return {digits_value(digits, octal ? 8 : 10, whole)};
    }
    if (rules_.is(kLwasm) && suffix == 'b') return {digits_value(body, 2, whole)};
    if (rules_.is(kLwasm) && (suffix == 'q' || suffix == 'o'))
      return {digits_value(body, 8, whole)};
    return {digits_value(digits, 10, whole)};
  }

  std::string_view rest_;
  const SymbolLookup& lookup_;
  const Rules& rules_;
};

}  // namespace

Number evaluate(std::string_view text, const SymbolLookup& lookup, const Rules& rules) {
  return Parser(text, lookup, rules).whole();
}

}  // namespace forthrex::cpu6809::assembler
