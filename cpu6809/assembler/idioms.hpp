// Mnemonics that are not the 6809's own, but that an assembler turns into its instructions.
#pragma once

#include <string_view>

#include "cpu6809/assembler/macro.hpp"

namespace forthrex::cpu6809::assembler {

// Takes lower case. Null if the dialect has no such mnemonic.
const Macro* find_idiom(std::string_view mnemonic, const Rules& rules);

}  // namespace forthrex::cpu6809::assembler
