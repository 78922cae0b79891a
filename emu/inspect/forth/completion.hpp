// Completes the names of words, at the desktop app's terminal and the command line's prompt.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "emu/inspect/forth/forth_view.hpp"

namespace forthrex::inspect {

// The names that the Forth could find and that start with `prefix`, once each and in order.
[[nodiscard]] std::vector<std::string> complete_word(const ForthView& forth,
                                                     std::string_view prefix);

// All such names; none unless the cartridge is the Forth.
[[nodiscard]] std::vector<std::string> word_names(const Machine& machine);

}  // namespace forthrex::inspect
