// What MAIN needs.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "emu/export/references.hpp"

namespace forthrex::exporting {

// Something that the game would use at run time, and that a plain cartridge does not have.
struct Obstacle {
  std::string place;              // "file:line" of the game's word that is nearest to it.
  std::vector<std::string> path;  // From MAIN to it.
  std::string what;
};

struct Reach {
  std::vector<bool> needed;  // By piece.
  std::vector<bool> runs;    // By address: the bytes that are needed for their own sake.
  std::optional<Obstacle> obstacle;
};

[[nodiscard]] Reach find_reach(const Compilation& compilation, const System& system,
                               const Instructions& instructions, const References& references);

}  // namespace forthrex::exporting
