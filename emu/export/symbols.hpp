#pragma once

#include <string>

#include "emu/export/image.hpp"

namespace forthrex::exporting {

// Lines of `name equ $1234`, as the assembler writes them.
[[nodiscard]] std::string list_symbols(const System& system, const Reach& reach,
                                       const Program& last, const Image& image);

}  // namespace forthrex::exporting
