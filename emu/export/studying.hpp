// The first two passes, which are repeated until the game fits the Forth's addresses.
#pragma once

#include "emu/export/plans.hpp"
#include "emu/export/trial/live.hpp"

namespace forthrex::exporting {

// Throws Refusal or SourceError.
[[nodiscard]] Study study_game(Compiler& compiler, LiveGame& live, Crowding& crowding);

// Throws Refusal unless the two passes have made the same pieces.
void check_same_pieces(const Program& first, const Program& other);

}  // namespace forthrex::exporting
