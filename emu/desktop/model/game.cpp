#include "emu/desktop/model/game.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/desktop/model/file_stamp.hpp"
#include "emu/desktop/model/folders.hpp"
#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/cartridge_header.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"
#include "emu/files/symbols/symbol_file.hpp"
#include "emu/files/zip_archive.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::desktop {
namespace {

void plug_in(Game& game, host::Bytes image) {
  try {
    game.detected = detect_needs(image);
    game.cartridge = make_cartridge(std::move(image), game.needs().kind);
  } catch (const MachineError& error) {
    throw host::Error(game.path, error.what());
  }
}

}  // namespace

std::string Game::key() const {
  if (path.empty()) {
    return is_forth() ? "forth" : "empty-slot";
  }
  if (source || host::is_assembly_source(path)) {
    return (source ? "forth-" : "assembly-") + host::stem_of(path);
  }
  return fmt::format("{:08x}", edition());
}

std::string Game::state_path(int slot) const {
  return fmt::format("{}/{}-{}.state", states_folder(), key(), slot);
}

std::uint32_t Game::edition() const {
  return source ? edition_of(*source) : fingerprint(cartridge.image);
}

bool changes_board(const Game& game, const Overrides& chosen) {
  return !game.files.empty() && chosen.apply(game.detected).kind != game.cartridge.kind;
}

std::uint32_t edition_of(const host::Source& source) {
  std::uint32_t edition = 1;
  for (const std::string& line : source.lines) {
    edition = edition * 31 + fingerprint(host::bytes_of(line));
  }
  return edition;
}

std::string resume_path(std::uint32_t edition) {
  return fmt::format("{}/{:08x}-resume.state", states_folder(), edition);
}

bool is_forth_name(const std::string& path) {
  const std::string extension = host::extension_of(path);
  return extension == ".fs" || extension == ".fth" || extension == ".4th";
}

std::string name_of_game(const std::string& path) {
  const auto member = host::split_member_path(path);
  return host::stem_of(member ? member->name : path);
}

bool is_collection(const std::string& path) try {
  return is_folder(path) ||
         (host::extension_of(path) == ".zip" &&
          std::ranges::count_if(host::ZipArchive(path).names(), host::is_image_name) > 1);
} catch (const host::Error&) {
  return false;
}

Game forth_prompt() { return {"Forth", "", builtin_forth_cartridge()}; }

Game empty_slot() { return {"Empty slot", "", {}}; }

Game load_bare_game(const std::string& path, const Overrides& chosen) {
  Game game{host::file_name_of(path), host::canonical_path(path), {}};
  game.chosen = chosen;
  if (is_forth_name(path)) {
    game.cartridge = builtin_forth_cartridge();
    game.source = host::read_source(path);
    return game;
  }
  game.files = {game.path};
  if (host::is_assembly_source(path)) {
    const cpu6809::Assembly assembly = host::assemble_file(game.path);
    plug_in(game, assembly.bytes);
    game.debug_info = host::debug_info_of(assembly);
    game.files = assembly.files;
    game.warnings = host::describe_warnings(assembly);
    return game;
  }
  game.title = name_of_game(path);
  plug_in(game, host::read_image(path));
  if (const auto known = find_known_cartridge(game.cartridge.image)) {
    game.title = known->title;
  }
  // Any bytes can be a cartridge, so a stray file dropped on the window would end the game.
  const std::string extension = host::extension_of(path);
  if (chosen.get("board") == "auto" && !host::is_image_name(path) && extension != ".zip" &&
      extension != ".rom" && !host::boot_header(game.cartridge)) {
    throw host::Error(path, "not a cartridge (.bin, .vec, .gam, .zip) or a source (.fs, .asm)");
  }
  return game;
}

Game load_game(const std::string& path, const Overrides& chosen) {
  Game game = load_bare_game(path, chosen);
  if (!game.source && !host::is_assembly_source(path)) {
    game.debug_info = host::read_symbols_beside(game.path);
    game.files.insert(game.files.end(), game.debug_info.files.begin(), game.debug_info.files.end());
  }
  return game;
}

Game reload_game(const Game& game) {
  return game.path.empty() ? game : load_game(game.path, game.chosen);
}

}  // namespace forthrex::desktop
