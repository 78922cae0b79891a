// Finds the Forth's cells where the compiler says that it has put them.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "emu/inspect/source/source_map.hpp"

namespace forthrex::inspect {

using Cells = std::vector<std::uint16_t>;

// As its token starts.
[[nodiscard]] std::optional<std::uint16_t> value_of(const record::Cell& cell,
                                                    const Machine& machine);
// Later, in a word that has called another: only S as it was then is known.
[[nodiscard]] std::optional<std::uint16_t> value_in_caller(const record::Cell& cell,
                                                           const Machine& machine, int stack);

// The data stack, top first. `top` is U for an empty one. Nothing if a cell cannot be found.
[[nodiscard]] std::optional<Cells> stack_cells(const CellLayout& layout, const Machine& machine,
                                               std::uint16_t top);
// Between words: the top cell in D, and the others from U.
[[nodiscard]] CellLayout layout_between_words();

}  // namespace forthrex::inspect
