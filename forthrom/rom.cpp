#include "forthrom/rom.hpp"

#include "embedded/forth_rom.hpp"

namespace forthrex {

Cartridge builtin_forth_cartridge() {
  const auto rom = embedded::forth_rom();
  return make_cartridge({rom.begin(), rom.end()}, CartridgeKind{Mapper::Forth});
}

}  // namespace forthrex
