#include "emu/libretro/content.hpp"

#include <cstdint>
#include <string>

#include "emu/files/cartridge_file.hpp"
#include "emu/files/io/paths.hpp"

namespace forthrex::libretro {
namespace {

std::string path_of(const retro_game_info* game) {
  return game != nullptr && game->path != nullptr ? game->path : "";
}

}  // namespace

host::Bytes load_bios(const Frontend& frontend, const Options& options) {
  const std::string folder = frontend.system_folder();
  // The second is its name in MAME's set.
  for (const char* name : {"/vectrex.bin", "/exec_rom.bin"}) {
    try {
      if (options.original_bios && !folder.empty() && host::file_exists(folder + name)) {
        return host::load_bios(folder + name);
      }
    } catch (const host::Error& error) {
      frontend.complain(error.what() + std::string(". Using the built-in BIOS."));
    }
  }
  return host::load_bios("");
}

Cartridge load_cartridge(const retro_game_info* game) {
  if (game == nullptr) return {};
  const std::string path = path_of(game);
  if (game->data == nullptr) return path.empty() ? Cartridge{} : host::load_cartridge(path);
  const auto* bytes = static_cast<const std::uint8_t*>(game->data);
  return host::parse_cartridge(path.empty() ? "cartridge" : path, {bytes, bytes + game->size});
}

host::Overlay load_overlay(const Frontend& frontend, const retro_game_info* game) try {
  const std::string path = path_of(game);
  if (path.empty()) return {};
  std::string found = host::find_overlay(path);
  if (const std::string folder = frontend.system_folder(); found.empty() && !folder.empty()) {
    found = host::find_overlay(folder + "/forthrex/" + host::file_name_of(path));
  }
  return found.empty() ? host::Overlay{} : host::read_overlay(found);
} catch (const host::Error& error) {
  frontend.complain(error.what());
  return {};
}

}  // namespace forthrex::libretro
