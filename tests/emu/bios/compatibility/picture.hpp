#pragma once

#include <span>

#include "vector_display/segment.hpp"

namespace forthrex::compatibility {

// Whether the pictures light the same places, to within a cell of a 128 by 160 grid, and give the
// same total light, to within 2%.
bool look_alike(std::span<const vector_display::Segment> first,
                std::span<const vector_display::Segment> second);

}  // namespace forthrex::compatibility
