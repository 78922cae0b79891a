// Who refers to whom in a game.
//
// Forth does not mark its addresses, so the game is compiled twice, the second time with each piece
// moved by a distance of its own. A cell that changes by one of those distances is an address in
// that piece, even if the compiler has folded an offset into it. Any other change is unexplained.
#pragma once

#include <cstdint>
#include <set>
#include <vector>

#include "emu/export/instruction.hpp"

namespace forthrex::exporting {

struct Reference {
  enum class Form : std::uint8_t {
    kCell,
    kNegated,
    kLongBranch,   // A cell, counted from its own end.
    kShortBranch,  // The same in a byte.
    kRunsOn,       // The piece's last instruction is followed by the other's first.
  };

  int offset = 0;  // In the piece that has it.
  Form form = Form::kCell;
  PieceIndex piece = kNoPiece;
  int addend = 0;  // From the start of that piece. It need not lead to a byte inside it.

  [[nodiscard]] bool close() const { return form >= Form::kShortBranch; }
  // Puts it in the bytes of a piece at `start`, for the other piece at `other`.
  void write(std::span<std::uint8_t> bytes, Address start, Address other) const;
};

// What is known of one piece's bytes.
struct Contents {
  Instructions instructions;
  std::vector<Reference> references;  // In the order of their offsets.
  std::set<int> tokens;               // The offsets of name tokens.
  std::set<int> unexplained;          // Those of bytes that depend on addresses in some other way.
  bool resized = false;               // Its size or its instructions depend on addresses.
  bool guessed = false;  // That was so in the first two passes, which then told nothing.

  std::set<PieceIndex> later_callees;  // What only a later pass has made it call.

  [[nodiscard]] bool irregular() const { return resized || !unexplained.empty(); }
  [[nodiscard]] const Reference* reference_at(int offset) const;
};

// For each piece, the earliest from which it must not be parted in the second pass, or itself.
[[nodiscard]] std::vector<PieceIndex> find_ties(const Program& program, const System& system);

// The variable or buffer whose data this piece carries on, as in `variable x 4 cells allot`.
[[nodiscard]] bool continues_previous(const Program& program, PieceIndex index);

// By piece.
[[nodiscard]] std::vector<Contents> compare_passes(const Program& first, const Program& moved,
                                                   const System& system);

// Checks a piece of a later pass against what its references predict, and notes what they do not.
// Gives the references that were wrong.
std::vector<Reference> check_prediction(const Program& first, const Program& later,
                                        PieceIndex index, Contents& contents);

}  // namespace forthrex::exporting
