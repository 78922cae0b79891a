// SVG's paths and basic shapes, with their curves as many short lines.
#pragma once

#include "emu/files/import/geometry.hpp"
#include "emu/files/import/xml.hpp"

namespace forthrex::host::importing {

inline constexpr std::size_t kMostPoints = 500'000;

// Nothing for any other element. Percentages are of `page`. Throws BadValue.
Chains outline_of(const Element& element, Point page);

}  // namespace forthrex::host::importing
