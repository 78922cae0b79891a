// What the exporter takes from the compiler's record.
#pragma once

#include "emu/export/export.hpp"
#include "emu/export/image.hpp"

namespace forthrex::exporting {

// Adds to each definition's uses the words that it compiles, even those that were folded or inlined
// and so have left no reference in its code.
void add_recorded_uses(Program& program);

// Gives the game the record of those of its definitions that the cartridge has, at their addresses
// there, and the names of the words that it mentions.
void add_definitions(const System& system, const Program& last, const Image& image,
                     ExportedGame& game);

}  // namespace forthrex::exporting
