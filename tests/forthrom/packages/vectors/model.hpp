// What the vector operations mean, one element at a time.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <string_view>

namespace forthrex::test {

struct ElementType {
  std::string_view name;
  std::size_t width;
  bool is_signed;

  [[nodiscard]] bool is_float() const { return name == "sf"; }
  [[nodiscard]] std::int64_t value(std::uint32_t bits) const {
    const std::int64_t range = std::int64_t{1} << (8 * width);
    return is_signed && bits >= range / 2 ? bits - range : bits;
  }
};

inline constexpr std::array<ElementType, 6> kTypes{{{"b", 1, true},
                                                    {"ub", 1, false},
                                                    {"w", 2, true},
                                                    {"uw", 2, false},
                                                    {"l", 4, true},
                                                    {"sf", 4, true}}};

// The first two take one operand. Floats lack the last four.
inline constexpr std::array<std::string_view, 18> kOperators{
    "negate", "abs", "+", "-",  "*",  "/",   "min",    "max",    "=",
    "<>",     "<",   ">", "<=", ">=", "mod", "lshift", "rshift", "arshift"};

template <typename Number>
std::uint32_t comparison(std::string_view op, Number a, Number b) {
  const bool holds = (op == "=" && a == b) || (op == "<>" && a != b) || (op == "<" && a < b) ||
                     (op == ">" && a > b) || (op == "<=" && a <= b) || (op == ">=" && a >= b);
  return holds ? ~0U : 0;
}

inline std::uint32_t float_result(std::string_view op, std::uint32_t x, std::uint32_t y) {
  const auto a = std::bit_cast<float>(x);
  const auto b = std::bit_cast<float>(y);
  const auto arithmetic = [&](float result) -> std::uint32_t {
    if (std::isnan(a)) return x | 0x400000;
    if (std::isnan(b)) return y | 0x400000;
    return std::isnan(result) ? 0x7FC00000 : std::bit_cast<std::uint32_t>(result);
  };
  if (op == "negate") return x ^ 0x80000000;
  if (op == "abs") return x & 0x7FFFFFFF;
  if (op == "+") return arithmetic(a + b);
  if (op == "-") return arithmetic(a - b);
  if (op == "*") return arithmetic(a * b);
  if (op == "/") return arithmetic(a / b);
  if (op == "min") return a > b || (std::isnan(a) && !std::isnan(b)) ? y : x;
  if (op == "max") return a < b || (std::isnan(a) && !std::isnan(b)) ? y : x;
  return comparison(op, a, b);
}

inline std::int64_t element_result(const ElementType& type, std::string_view op, std::uint32_t x,
                                   std::uint32_t y) {
  if (type.is_float()) return float_result(op, x, y);
  const std::int64_t a = type.value(x);
  const std::int64_t b = type.value(y);
  const std::uint32_t places = std::min(y, 32U);
  if (op == "negate") return -a;
  if (op == "abs") return std::abs(a);
  if (op == "+") return a + b;
  if (op == "-") return a - b;
  if (op == "*") return a * b;
  if (op == "/" || op == "mod") {
    const std::int64_t remainder = (a % b + b) % b;
    return op == "/" ? (a - remainder) / b : remainder;
  }
  if (op == "min") return std::min(a, b);
  if (op == "max") return std::max(a, b);
  if (op == "lshift") return a << places;
  if (op == "rshift") return std::int64_t{x} >> places;
  if (op == "arshift") return ElementType{"", type.width, true}.value(x) >> places;
  return comparison(op, a, b);
}

}  // namespace forthrex::test
