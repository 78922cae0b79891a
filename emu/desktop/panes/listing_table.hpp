#pragma once

#include <span>

#include "emu/inspect/listing.hpp"

namespace forthrex::desktop {

struct Workbench;

// Above and below each line.
inline constexpr float kListingPadding = 1;

// Draws as many of the lines as fit in `rows`, counting labels. A click in the margin sets a
// breakpoint, and a click on an operand goes to its target. Returns how many it drew.
std::size_t listing_table(Workbench& app, std::span<const inspect::ListingLine> lines, bool labels,
                          std::size_t rows);

}  // namespace forthrex::desktop
