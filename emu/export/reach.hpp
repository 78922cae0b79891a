// What MAIN needs.
#pragma once

#include <set>
#include <vector>

#include "emu/export/dependence.hpp"
#include "emu/export/runtime.hpp"

namespace forthrex::exporting {

struct Need {
  bool needed = false;
  // It must be in the cartridge at the address where it is compiled.
  bool pinned = false;
  // The bytes that are needed for their own sake. A DOES> part is, without the rest of its word.
  std::vector<bool> bytes;
  PieceIndex group = kNoPiece;  // The first of the pieces that are bonded to it.
  std::vector<PieceIndex> sources;
};

struct Reach {
  std::vector<Need> needs;  // By piece.
  RuntimePart runtime;
  std::vector<Remark> warnings;
};

struct ReachOptions {
  // Whether a number in a large table is taken for a word of the run-time only if the game has
  // taken that word's xt.
  bool frugal = false;
  // Pieces whose bonds are given up, to save RAM.
  std::set<PieceIndex> unbonded;
};

// Throws Refusal if the game would use something that a plain cartridge does not have.
[[nodiscard]] Reach find_reach(const Study& study, const ReachOptions& options);

}  // namespace forthrex::exporting
