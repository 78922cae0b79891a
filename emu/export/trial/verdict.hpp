// What a trial means for the build.
#pragma once

#include <string>
#include <vector>

#include "emu/export/trial/trial.hpp"

namespace forthrex::exporting {

// Gives the warnings, or throws Refusal.
[[nodiscard]] std::vector<Remark> judge(const Program& last, const Image& image,
                                        const Trial& trial);

// The game's piece that has this address in the cartridge, or one with only a number for a name.
[[nodiscard]] Piece piece_in_image(const Program& last, const Image& image, Address address);

inline constexpr int kOutOfHeap = -59;

}  // namespace forthrex::exporting
