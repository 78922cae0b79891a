#include "emu/inspect/expression.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <string>
#include <utility>

#include "emu/files/io/letter_case.hpp"
#include "emu/inspect/forth/stacks.hpp"
#include "emu/inspect/program.hpp"

namespace forthrex::inspect {
namespace {

using Value = std::int64_t;

constexpr std::size_t kLongestText = 200;

// A cell equals both its signed and its unsigned reading.
bool same(Value a, Value b) {
  const auto [low, high] = std::minmax(a, b);
  return a == b || (low < 0 && low >= -0x8000 && high == low + 0x10000);
}

struct Operator {
  std::string_view text;
  int precedence;
  Value (*apply)(Value, Value);
};

// Longer spellings come before their prefixes.
constexpr std::array<Operator, 14> kOperators{{
    {"||", 1, [](Value a, Value b) -> Value { return a != 0 || b != 0 ? 1 : 0; }},
    {"&&", 2, [](Value a, Value b) -> Value { return a != 0 && b != 0 ? 1 : 0; }},
    {"==", 3, [](Value a, Value b) -> Value { return same(a, b) ? 1 : 0; }},
    {"=", 3, [](Value a, Value b) -> Value { return same(a, b) ? 1 : 0; }},
    {"!=", 3, [](Value a, Value b) -> Value { return same(a, b) ? 0 : 1; }},
    {"<>", 3, [](Value a, Value b) -> Value { return same(a, b) ? 0 : 1; }},
    {"<=", 3, [](Value a, Value b) -> Value { return a <= b ? 1 : 0; }},
    {">=", 3, [](Value a, Value b) -> Value { return a >= b ? 1 : 0; }},
    {"<", 3, [](Value a, Value b) -> Value { return a < b ? 1 : 0; }},
    {">", 3, [](Value a, Value b) -> Value { return a > b ? 1 : 0; }},
    {"|", 4, [](Value a, Value b) { return a | b; }},
    {"&", 5, [](Value a, Value b) { return a & b; }},
    {"+", 6, [](Value a, Value b) { return a + b; }},
    {"-", 6, [](Value a, Value b) { return a - b; }},
}};

Cells stack_of(const Scene& scene) {
  return data_stack(scene.machine, scene.program, scene.spot).value_or(Cells{});
}

Value stack_item(const Scene& scene, std::size_t depth) {
  const Cells cells = stack_of(scene);
  return depth < cells.size() ? static_cast<std::int16_t>(cells[depth]) : 0;
}

struct Variable {
  std::string_view name;
  Value (*read)(const Scene&);
};

constexpr std::array<Variable, 17> kVariables{{
    {"a", [](const Scene& s) -> Value { return s.machine.registers().a; }},
    {"b", [](const Scene& s) -> Value { return s.machine.registers().b; }},
    {"d", [](const Scene& s) -> Value { return s.machine.registers().d(); }},
    {"x", [](const Scene& s) -> Value { return s.machine.registers().x; }},
    {"y", [](const Scene& s) -> Value { return s.machine.registers().y; }},
    {"u", [](const Scene& s) -> Value { return s.machine.registers().u; }},
    {"s", [](const Scene& s) -> Value { return s.machine.registers().s; }},
    {"pc", [](const Scene& s) -> Value { return s.machine.registers().pc; }},
    {"dp", [](const Scene& s) -> Value { return s.machine.registers().dp; }},
    {"cc", [](const Scene& s) -> Value { return s.machine.registers().cc; }},
    {"cycle", [](const Scene& s) { return static_cast<Value>(s.machine.cycles()); }},
    {"frame",
     [](const Scene& s) { return static_cast<Value>(s.machine.cycles() / kCyclesPerFrame); }},
    {"hits", [](const Scene& s) { return static_cast<Value>(s.hits); }},
    {"value", [](const Scene& s) -> Value { return s.value; }},
    {"tos", [](const Scene& s) { return stack_item(s, 0); }},
    {"nos", [](const Scene& s) { return stack_item(s, 1); }},
    {"depth", [](const Scene& s) { return static_cast<Value>(stack_of(s).size()); }},
}};

std::optional<Value> parse_number(std::string_view text) {
  int base = 10;
  for (const auto& [prefix, its_base] :
       {std::pair<std::string_view, int>{"$", 16}, {"0x", 16}, {"%", 2}}) {
    if (base == 10 && text.starts_with(prefix)) {
      text.remove_prefix(prefix.size());
      base = its_base;
    }
  }
  constexpr Value kLargest = Value{1} << 48;
  Value value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
  if (error != std::errc{} || end != text.data() + text.size() || value > kLargest || value < 0) {
    return std::nullopt;
  }
  return value;
}

// NOLINTBEGIN(misc-no-recursion): kLongestText bounds the depth.
class Parser {
 public:
  Parser(std::string_view text, const Program& program) : rest_(text), program_(program) {}

  Expression whole() {
    Expression expression = binary(0);
    if (!accept("") || !rest_.empty()) {
      throw BadInput(fmt::format("expected an operator before \"{}\"", rest_));
    }
    return expression;
  }

 private:
  bool accept(std::string_view text) {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size()));
    if (!host::equal_ignoring_case(rest_.substr(0, text.size()), text)) {
      return false;
    }
    rest_.remove_prefix(text.size());
    return true;
  }

  Expression binary(int least_precedence) {
    Expression left = operand();
    while (accept("")) {
      const auto* const found = std::ranges::find_if(
          kOperators, [this](const Operator& each) { return rest_.starts_with(each.text); });
      if (found == kOperators.end() || found->precedence <= least_precedence) {
        break;
      }
      accept(found->text);
      left = [found, a = std::move(left), b = binary(found->precedence)](const Scene& scene) {
        return found->apply(a(scene), b(scene));
      };
    }
    return left;
  }

  Expression enclosed(std::string_view closer) {
    Expression inner = binary(0);
    if (!accept(closer)) {
      throw BadInput(fmt::format("a \"{}\" is missing", closer));
    }
    return inner;
  }

  Expression operand() {
    if (accept("(")) {
      return enclosed(")");
    }
    if (accept("[")) {
      return [address = enclosed("]")](const Scene& scene) -> Value {
        return static_cast<std::int16_t>(
            scene.machine.peek16(static_cast<std::uint16_t>(address(scene))));
      };
    }
    if (accept("byte[")) {
      return [address = enclosed("]")](const Scene& scene) -> Value {
        return scene.machine.peek(static_cast<std::uint16_t>(address(scene)));
      };
    }
    if (accept("-")) {
      return [inner = operand()](const Scene& scene) { return -inner(scene); };
    }
    return atom();
  }

  // A Forth name may hold any character, so the longest reading that means something wins.
  Expression atom() {
    const std::string_view token = rest_.substr(0, rest_.find_first_of(" \t"));
    for (std::size_t size = token.size(); size > 0; --size) {
      const bool splits =
          size == token.size() ||
          std::string_view("|&=!<>+-)]").find(token[size]) != std::string_view::npos;
      if (Expression meaning = splits ? meaning_of(token.substr(0, size)) : nullptr) {
        rest_.remove_prefix(size);
        return meaning;
      }
    }
    throw BadInput(token.empty() ? "a value is missing at the end"
                                 : fmt::format("\"{}\" is not a number, a register or a known name",
                                               token.substr(0, token.find_first_of(")]", 1))));
  }

  [[nodiscard]] Expression meaning_of(std::string_view token) const {
    for (const Variable& variable : kVariables) {
      if (host::equal_ignoring_case(variable.name, token)) {
        return variable.read;
      }
    }
    std::optional<Value> value = parse_number(token);
    if (const Symbol* symbol = value ? nullptr : program_.symbols().find(token)) {
      value = symbol->data.value_or(symbol->start.address);
    }
    return value ? Expression([constant = *value](const Scene&) { return constant; }) : nullptr;
  }

  std::string_view rest_;
  const Program& program_;
};
// NOLINTEND(misc-no-recursion)

}  // namespace

Expression parse_expression(std::string_view text, const Program& program) {
  if (text.size() > kLongestText) {
    throw BadInput(fmt::format("an expression has at most {} characters", kLongestText));
  }
  return Parser(text, program).whole();
}

}  // namespace forthrex::inspect
