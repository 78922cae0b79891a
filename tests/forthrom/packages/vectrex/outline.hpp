// Pictures as lines, in the units of MOVE-TO, and how far two of them are apart.
#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <stdexcept>
#include <string>
#include <vector>

#include "tests/forthrom/packages/vectrex/studio.hpp"

namespace forthrex::test {

using Spot = std::complex<double>;
struct Line {
  Spot from, to;
};
using Outline = std::vector<Line>;

inline Outline operator+(Outline first, const Outline& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

inline Outline chain(const std::vector<Spot>& spots) {
  Outline lines;
  for (std::size_t i = 1; i < spots.size(); ++i) lines.push_back({spots[i - 1], spots[i]});
  return lines;
}

inline Outline polygon(std::vector<Spot> spots) {
  spots.push_back(spots.front());
  return chain(spots);
}

inline Outline ring(double x, double y, double radius, int sides) {
  std::vector<Spot> spots(sides);
  for (int i = 0; i < sides; ++i) {
    spots[i] = Spot(x, y) + std::polar(radius, 2 * std::numbers::pi * i / sides);
  }
  return polygon(spots);
}

// What the phrase draws in a game's frame.
inline Outline drawn(Studio& studio, const std::string& phrase) {
  constexpr double kUnit = 131;
  const std::string said = studio.run("marker scene :noname 5 0 do next-frame " + phrase +
                                      " loop next-frame ; execute scene depth .");
  if (said != "0 ") throw std::runtime_error(said);
  Outline lines;
  for (const vector_display::Segment& s : studio.machine.screen().picture()) {
    lines.push_back({Spot(s.x0, s.y0) / kUnit, Spot(s.x1, s.y1) / kUnit});
  }
  return lines;
}

// The furthest that an end or the middle of a line in either is from every line of the other.
inline double mismatch(const Outline& first, const Outline& second) {
  const auto distance = [](Spot spot, const Outline& lines) {
    double least = INFINITY;
    for (const auto& [from, to] : lines) {
      const double share = from == to ? 0 : ((spot - from) / (to - from)).real();
      least = std::min(least, std::abs(from + (to - from) * std::clamp(share, 0.0, 1.0) - spot));
    }
    return least;
  };
  const auto furthest = [&distance](const Outline& these, const Outline& those) {
    double most = 0;
    for (const auto& [from, to] : these) {
      for (const Spot spot : {from, to, (from + to) / 2.0})
        most = std::max(most, distance(spot, those));
    }
    return most;
  };
  return std::max(furthest(first, second), furthest(second, first));
}

}  // namespace forthrex::test
