// Links a cartridge from the last pass. Data stays where it was compiled, and code moves into the
// room that is left.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "emu/export/storage.hpp"

namespace forthrex::exporting {

struct Image {
  Bytes bytes;
  std::vector<std::optional<Address>> starts;  // By piece, for those that it has.
  std::vector<PieceIndex> owners = std::vector<PieceIndex>(0x10000, kNoPiece);  // By address.
  RamLayout ram;
  Address main = 0;
  int runtime = 0;  // With the header.
  int packages = 0;
  int own = 0;
  int initial_values = 0;
  int bank = 0;

  [[nodiscard]] int used() const { return runtime + packages + own + initial_values; }
};

// The cartridge's ROM is too small.
struct RomFull : Refusal {};

// Throws RomFull, or Refusal if the title cannot be shown.
[[nodiscard]] Image link_image(const Study& study, const Reach& reach, const Storage& storage,
                               const Program& last, const std::string& game);

// Throws RomFull if what is needed cannot fit, however it is laid out.
void check_rom_size(const Study& study, const Reach& reach);

}  // namespace forthrex::exporting
