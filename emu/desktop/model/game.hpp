// What can go in the console: a cartridge, or the Forth with or without a source.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "emu/inspect/symbols.hpp"
#include "emu/machine/cartridge.hpp"
#include "emu/session/source_table.hpp"

namespace forthrex::desktop {

struct Game {
  std::string title;
  std::string path;  // Empty for the bare Forth.
  Cartridge cartridge;
  host::SharedSource source;
  std::vector<inspect::Symbol> symbols;

  // Names its save states. It survives edits to a source, and the renaming of a cartridge.
  [[nodiscard]] std::string key() const;
};

[[nodiscard]] Game forth_prompt();
// A Forth source if its extension says so, and else a cartridge, with the names from a .sym file
// beside it. Throws host::Error.
[[nodiscard]] Game load_game(const std::string& path, std::optional<CartridgeKind> kind = {});
// The same game, as its file is now.
[[nodiscard]] Game reload_game(const Game& game);

}  // namespace forthrex::desktop
