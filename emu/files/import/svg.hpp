// Reads the outlines of an SVG drawing.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "emu/files/import/geometry.hpp"

namespace forthrex::host::importing {

struct Figure {
  std::string name;  // Its label or id, if it has one.
  std::size_t line = 0;
  Chains chains;  // With y downwards.
};

struct Drawing {
  // One for each element at the top, or in the group that holds everything.
  std::vector<Figure> figures;
  std::vector<std::string> warnings;  // Each starts with its place.
};

// Throws Error, with the file and the line.
Drawing read_svg(std::string_view file, std::string_view text);

}  // namespace forthrex::host::importing
