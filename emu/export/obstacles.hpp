// What a game may not use at run time, because a plain cartridge does not have it.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "emu/export/dependence.hpp"

namespace forthrex::exporting {

struct Obstacle {
  std::string name;
  std::string_view what;  // It follows "which".
};

// The one that the instruction or the cell at this offset of a piece uses.
[[nodiscard]] std::optional<Obstacle> find_obstacle(const Study& study, PieceIndex index,
                                                    int offset);

}  // namespace forthrex::exporting
