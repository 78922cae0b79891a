// Whether two pictures have their lines in the same places, whatever their order, their speed and
// the pieces in which they were drawn.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "vector_display/segment.hpp"

namespace forthrex::host::trace {

using Picture = std::vector<vector_display::Segment>;

// Reads the lines and dots of an SVG screenshot. Throws Error, with the name and the line.
Picture parse_svg(const std::string& name, std::string_view text);

struct Difference {
  // The parts of each picture that lie further than the tolerance from all of the other.
  Picture missing;
  Picture extra;

  [[nodiscard]] bool none() const { return missing.empty() && extra.empty(); }
  // How much there is of each, and where the first is.
  [[nodiscard]] std::string describe() const;
};

// The tolerance is in beam units. Whatever is off the screen is left out.
Difference compare_pictures(const Picture& expected, const Picture& actual, double tolerance);

// A PNG file: the actual picture dim, what is missing in red, and what is extra in green.
std::string draw_difference(const Picture& actual, const Difference& difference);

}  // namespace forthrex::host::trace
