// Makes room for a game that cannot be studied with the whole of its packages beside it.
//
// Each package is studied alone. A word is dropped if the game's text does not name it, the
// package's compiler cannot compile or run it, and no word that stays refers to it.
#pragma once

#include "emu/export/compiler.hpp"

namespace forthrex::exporting {

[[nodiscard]] Presets find_presets(const Compiler& compiler, const host::SharedSource& game);

}  // namespace forthrex::exporting
