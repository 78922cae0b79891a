// Proves data constant, by following its address through registers, stacks, calls, variables and
// tables. Whatever cannot be followed counts against the proof.
#pragma once

#include <cstdint>
#include <vector>

#include "emu/export/reach.hpp"

namespace forthrex::exporting::flow {

enum class Fate : std::uint8_t {
  kConstant,
  kLost,          // No store was found, but the address goes where it cannot be followed.
  kMaybeWritten,  // A store takes an address from a table or record that has this one in it.
  kWritten,
};

struct Finding {
  Fate fate = Fate::kConstant;
  PieceIndex user = kNoPiece;         // The code at which that happens, if it is a piece.
  PieceIndex sign_tester = kNoPiece;  // Code that asks whether the address is negative.
};

// By piece.
[[nodiscard]] std::vector<Finding> find_fates(const Study& study, const Reach& reach);

}  // namespace forthrex::exporting::flow
