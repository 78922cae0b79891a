// The names that completion chooses among.
#pragma once

#include <string>
#include <vector>

#include "emu/inspect/forth/forth_view.hpp"

namespace forthrex::inspect {

// The names that the Forth could find now.
[[nodiscard]] std::vector<std::string> word_names(const ForthView& forth);
// None unless the cartridge is the Forth.
[[nodiscard]] std::vector<std::string> word_names(const Machine& machine);

}  // namespace forthrex::inspect
