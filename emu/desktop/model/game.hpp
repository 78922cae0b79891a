// What can go in the console: a cartridge, an assembly source, the Forth with or without a source,
// or nothing.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "emu/files/symbols/debug_info.hpp"
#include "emu/machine/catalogue.hpp"
#include "emu/session/source_table.hpp"

namespace forthrex::desktop {

struct Game {
  std::string title;
  std::string path;  // Empty for the bare Forth and the empty slot.
  Cartridge cartridge;
  host::SharedSource source{};
  // From the assembler, or from the files beside a cartridge.
  host::DebugInfo debug_info{};
  std::string warnings{};  // The assembler's, one on each line.
  // Those from which the cartridge and its symbols came. The Forth watches its own sources.
  std::vector<std::string> files{};
  Needs detected{};
  Overrides chosen{};

  // Whether it is the built-in Forth, with or without a source.
  [[nodiscard]] bool is_forth() const {
    return source || (path.empty() && !cartridge.image.empty());
  }
  // Names its save states. It survives edits to a source, and the renaming of a cartridge.
  [[nodiscard]] std::string key() const;
  [[nodiscard]] std::string state_path(int slot) const;
  // Changes with any byte of the cartridge or of the Forth source.
  [[nodiscard]] std::uint32_t edition() const;
  [[nodiscard]] Needs needs() const { return chosen.apply(detected); }
};

// Whether these need another board than the game has now.
[[nodiscard]] bool changes_board(const Game& game, const Overrides& chosen);

[[nodiscard]] std::uint32_t edition_of(const host::Source& source);
// The state in which this edition of a game was last left.
[[nodiscard]] std::string resume_path(std::uint32_t edition);

[[nodiscard]] bool is_forth_name(const std::string& path);
// The stem of the file, or of the member of an archive.
[[nodiscard]] std::string name_of_game(const std::string& path);
// Whether the path is a folder, or an archive of several games.
[[nodiscard]] bool is_collection(const std::string& path);

[[nodiscard]] Game forth_prompt();
[[nodiscard]] Game empty_slot();
// A source if its extension says so, and else a cartridge. These throw host::Error.
[[nodiscard]] Game load_game(const std::string& path, const Overrides& chosen = {});
// The same, without looking for symbols.
[[nodiscard]] Game load_bare_game(const std::string& path, const Overrides& chosen = {});
// The same game, as its files are now.
[[nodiscard]] Game reload_game(const Game& game);

}  // namespace forthrex::desktop
