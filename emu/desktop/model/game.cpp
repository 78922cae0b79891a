#include "emu/desktop/model/game.hpp"

#include <fmt/core.h>

#include "emu/desktop/model/folders.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/cartridge_header.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::desktop {
namespace {

// Symbols are a convenience, so a file that cannot be read must not stop the game.
std::vector<inspect::Symbol> symbols_beside(const std::string& path) {
  try {
    return inspect::parse_symbol_file(host::read_text(with_extension(path, ".sym")));
  } catch (const host::Error&) {
    return {};
  }
}

}  // namespace

std::string Game::key() const {
  if (path.empty() || source) {
    return path.empty() ? "forth" : "forth-" + stem_of(path);
  }
  return fmt::format("{:08x}", fingerprint(cartridge.image));
}

Game forth_prompt() { return {"Forth", "", builtin_forth_cartridge(), nullptr, {}}; }

Game load_game(const std::string& path, std::optional<CartridgeKind> kind) {
  const std::string extension = host::extension_of(path);
  if (extension == ".fs" || extension == ".fth" || extension == ".4th") {
    return {file_name_of(path),
            host::canonical_path(path),
            builtin_forth_cartridge(),
            host::read_source(path),
            {}};
  }
  // Any bytes can be a cartridge, so a stray file dropped on the window would end the game.
  if (!kind && extension != ".bin" && extension != ".vec" && extension != ".gam" &&
      extension != ".zip" && extension != ".rom") {
    Cartridge cartridge = host::load_cartridge(path);
    if (!host::boot_header(cartridge)) {
      throw host::Error(path, "not a cartridge (.bin, .vec, .gam, .zip) or a Forth source (.fs)");
    }
  }
  return {stem_of(path), host::canonical_path(path), host::load_cartridge(path, kind), nullptr,
          symbols_beside(path)};
}

Game reload_game(const Game& game) {
  const bool detected = game.cartridge.kind == detect_cartridge_kind(game.cartridge.image);
  return game.path.empty()
             ? game
             : load_game(game.path, detected ? std::nullopt : std::optional(game.cartridge.kind));
}

}  // namespace forthrex::desktop
