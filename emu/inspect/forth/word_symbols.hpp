#pragma once

#include <optional>
#include <vector>

#include "emu/inspect/forth/forth_view.hpp"
#include "emu/inspect/symbols.hpp"

namespace forthrex::inspect {

// Whether the word's code is its own, and not a routine that it shares with others of its kind.
[[nodiscard]] bool has_code(const Word& word);
// The address of its variable, value or body, if it has one.
[[nodiscard]] std::optional<std::uint16_t> data_address(const Word& word);

// The words' code and data, and the kernel's glue. The visible words come first.
[[nodiscard]] std::vector<Symbol> word_symbols(const ForthView& forth);

}  // namespace forthrex::inspect
