// What a piece may depend on besides its references. It comes from the words that the source named,
// and the pieces that it read or ran, while the piece was written.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "emu/export/references.hpp"

namespace forthrex::exporting {

struct Dependence {
  // Its unexplained bytes may be made from their addresses. They stay, where they were compiled.
  std::vector<PieceIndex> sources;
  // The pieces of each must stay in their order, all in ROM or all in RAM.
  std::vector<std::vector<PieceIndex>> bonds;
};

// Everything that is known of a game before it is laid out.
struct Study {
  const System& system;
  Program program;
  std::vector<Contents> contents;  // By piece.
  // The first and last of pieces that no pass could part.
  std::vector<std::pair<PieceIndex, PieceIndex>> runs;
};

[[nodiscard]] Dependence find_dependence(const Study& study, PieceIndex index);

// The data that an instruction with an unexplained byte at this offset points into, as it does if
// an address has been rounded. Otherwise kNoPiece.
[[nodiscard]] PieceIndex find_pointee(const Study& study, PieceIndex index, int offset);

// The word, such as PARSE-NAME, whose short-lived text the piece seems to point at.
[[nodiscard]] std::optional<std::string> find_transient_pointer(const Study& study,
                                                                PieceIndex index);

}  // namespace forthrex::exporting
