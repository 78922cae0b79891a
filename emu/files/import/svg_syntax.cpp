#include "emu/files/import/svg_syntax.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numbers>
#include <utility>

namespace forthrex::host::importing {
namespace {

constexpr double kLargestNumber = 1e12;

bool is_digit(char c) { return c >= '0' && c <= '9'; }

Transform named_transform(std::string_view name, const std::vector<double>& n) {
  const std::size_t count = n.size();
  const double radians = count > 0 ? n[0] * std::numbers::pi / 180 : 0;
  if (name == "matrix" && count == 6) return {n[0], n[1], n[2], n[3], n[4], n[5]};
  if (name == "translate" && (count == 1 || count == 2)) {
    return Transform::shift({n[0], count == 2 ? n[1] : 0});
  }
  if (name == "scale" && (count == 1 || count == 2)) return {.a = n[0], .d = n.back()};
  if (name == "rotate" && (count == 1 || count == 3)) {
    const Point centre = count == 3 ? Point{n[1], n[2]} : Point{};
    return Transform::shift(centre) * Transform::turn(radians) * Transform::shift(centre * -1);
  }
  if (name == "skewX" && count == 1) return {.c = std::tan(radians)};
  if (name == "skewY" && count == 1) return {.b = std::tan(radians)};
  throw BadValue(fmt::format("there is no transform \"{}\" of {} numbers", name, count));
}

}  // namespace

void Scanner::skip_separators() {
  rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n,"), rest_.size()));
}

void Scanner::expected(std::string_view what) const {
  if (done()) throw BadValue(fmt::format("{} is missing at the end", what));
  const std::string_view start = rest_.substr(0, std::min<std::size_t>(rest_.find('\n'), 16));
  throw BadValue(fmt::format("expected {} at \"{}\"", what, start));
}

bool Scanner::at_number() const {
  return !done() && (is_digit(rest_[0]) || rest_[0] == '.' || rest_[0] == '-' || rest_[0] == '+');
}

// Appends them to the value, and counts them.
int Scanner::digits(double& value) {
  int count = 0;
  for (; !done() && is_digit(rest_[0]); rest_.remove_prefix(1), ++count) {
    value = value * 10 + (rest_[0] - '0');
  }
  return count;
}

double Scanner::number() {
  const Scanner start = *this;
  const auto take = [this](char c) {
    const bool found = rest_.starts_with(c);
    if (found) rest_.remove_prefix(1);
    return found;
  };
  const auto sign = [&take] { return !take('+') && take('-') ? -1.0 : 1.0; };
  const double sense = sign();
  double value = 0;
  const int whole = digits(value);
  const int places = take('.') ? digits(value) : 0;
  if (whole + places == 0) start.expected("a number");
  double exponent = 0;
  if (!rest_.starts_with("em") && !rest_.starts_with("ex") && (take('e') || take('E'))) {
    const double direction = sign();
    if (digits(exponent) == 0) start.expected("a number");
    exponent *= direction;
  }
  value *= std::pow(10.0, exponent - places);
  if (!(value <= kLargestNumber)) start.expected("a smaller number");
  skip_separators();
  return sense * value;
}

Point Scanner::point() {
  const double x = number();
  return {x, number()};
}

bool Scanner::flag() {
  if (!rest_.starts_with('0') && !rest_.starts_with('1')) expected("0 or 1");
  return letter() == '1';
}

char Scanner::letter() {
  if (done()) expected("something");
  const char first = rest_[0];
  rest_.remove_prefix(1);
  skip_separators();
  return first;
}

std::string_view Scanner::word() {
  const std::string_view taken = rest_.substr(0, rest_.find_first_of(" \t\r\n,("));
  rest_.remove_prefix(taken.size());
  skip_separators();
  return taken;
}

std::vector<double> parse_numbers(std::string_view text) {
  std::vector<double> numbers;
  for (Scanner in(text); !in.done();) numbers.push_back(in.number());
  return numbers;
}

double parse_length(std::string_view text, double whole) {
  Scanner in(text);
  if (in.done() || text == "auto") return 0;
  const double value = in.number();
  const Scanner at_unit = in;
  const std::string_view unit = in.word();
  const std::array<std::pair<std::string_view, double>, 10> units{{{"", 1},
                                                                   {"px", 1},
                                                                   {"in", 96},
                                                                   {"cm", 96 / 2.54},
                                                                   {"mm", 96 / 25.4},
                                                                   {"pt", 96 / 72.0},
                                                                   {"pc", 16},
                                                                   {"em", 16},
                                                                   {"ex", 8},
                                                                   {"%", whole / 100}}};
  for (const auto& [name, pixels] : units) {
    if (unit == name && in.done()) return value * pixels;
  }
  at_unit.expected("one length with a unit such as px or mm");
}

Transform parse_transform(std::string_view text) {
  Transform all;
  for (Scanner in(text == "none" ? "" : text); !in.done();) {
    const std::string_view name = in.word();
    if (const Scanner here = in; in.done() || in.letter() != '(') here.expected("(");
    std::vector<double> numbers;
    while (in.at_number()) numbers.push_back(in.number());
    if (const Scanner here = in; in.done() || in.letter() != ')') here.expected(")");
    all = all * named_transform(name, numbers);
  }
  return all;
}

}  // namespace forthrex::host::importing
