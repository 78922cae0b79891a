// Points, chains of lines, and the transforms of SVG.
#pragma once

#include <cmath>
#include <vector>

namespace forthrex::host::importing {

struct Point {
  double x = 0, y = 0;

  Point operator+(Point other) const { return {x + other.x, y + other.y}; }
  Point operator-(Point other) const { return {x - other.x, y - other.y}; }
  Point operator*(double factor) const { return {x * factor, y * factor}; }
  bool operator==(const Point&) const = default;
  [[nodiscard]] double length() const { return std::hypot(x, y); }
};

using Chain = std::vector<Point>;  // Closed if its ends are the same.
using Chains = std::vector<Chain>;

// With the letters of SVG's matrix(a b c d e f).
struct Transform {
  double a = 1, b = 0, c = 0, d = 1, e = 0, f = 0;

  static Transform shift(Point by) { return {.e = by.x, .f = by.y}; }
  static Transform turn(double radians) {
    return {std::cos(radians), std::sin(radians), -std::sin(radians), std::cos(radians)};
  }

  Point operator()(Point p) const { return {a * p.x + c * p.y + e, b * p.x + d * p.y + f}; }
  // The inner one acts first.
  Transform operator*(const Transform& inner) const {
    const Point origin = (*this)({inner.e, inner.f});
    return {a * inner.a + c * inner.b,
            b * inner.a + d * inner.b,
            a * inner.c + c * inner.d,
            b * inner.c + d * inner.d,
            origin.x,
            origin.y};
  }
};

}  // namespace forthrex::host::importing
