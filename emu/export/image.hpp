// Gathers a cartridge from the last pass.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "emu/export/layout.hpp"

namespace forthrex::exporting {

struct Image {
  std::vector<std::uint8_t> bytes;
  int runtime = 0;  // With the header.
  int packages = 0;
  int own = 0;
  int initial_values = 0;

  [[nodiscard]] int used() const { return runtime + packages + own + initial_values; }
};

// Throws host::Error, naming `game`, if the title cannot be shown.
[[nodiscard]] Image gather_image(const System& system, const Compilation& last,
                                 const Layout& layout, const std::string& game);

// Lines of `name equ $1234`, as the assembler writes them.
[[nodiscard]] std::string list_symbols(const System& system, const Compilation& last,
                                       const Layout& layout);

}  // namespace forthrex::exporting
