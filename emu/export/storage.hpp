// Chooses between ROM and RAM for a game's data.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "emu/export/layout.hpp"
#include "emu/export/stores.hpp"

namespace forthrex::exporting {

// What a piece has laid down with a comma or ALLOT.
[[nodiscard]] std::span<const std::uint8_t> body_of(const Compilation& game, std::size_t piece);

// Sets `needs.writable`. `fates` is by piece.
void choose_writable(const System& system, const Compilation& game, const std::vector<Fate>& fates,
                     Needs& needs);

// Frees RAM by taking the largest filled-in data that is not known to be written. Returns false if
// there is none.
bool move_to_rom(const Compilation& game, const std::vector<Fate>& fates, Needs& needs);

}  // namespace forthrex::exporting
