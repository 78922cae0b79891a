// Who refers to whom in a game.
//
// Forth does not mark its addresses, so the game is compiled twice, the second time with each piece
// moved by a distance of its own. A cell that changes is an address, and the change says whose it
// is, even if the compiler has folded an offset into it.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "emu/export/compilation.hpp"
#include "emu/export/machine_code.hpp"

namespace forthrex::exporting {

// Name tokens move by this much in the second pass.
inline constexpr int kTokenShift = 0x100;

struct Reference {
  Address site = 0;  // Of the cell or the instruction.
  std::size_t piece = 0;
  Address target = 0;  // It need not be inside the piece.
};

struct References {
  std::vector<Reference> all;                       // By site.
  std::vector<std::pair<Address, Address>> tokens;  // The sites and values of name tokens.
};

// Pairs of pieces that must stay close, because of a short branch or because one runs into the
// next.
using Ties = std::vector<std::pair<std::size_t, std::size_t>>;
[[nodiscard]] Ties find_ties(const Compilation& compilation, const System& system,
                             const Instructions& instructions);

// Addresses are those of `first`.
[[nodiscard]] References find_references(const Compilation& first, const Compilation& moved,
                                         const System& system, const Instructions& instructions);

}  // namespace forthrex::exporting
