// Recovers the source of a colon definition, so that it can be compiled again in another model.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "emu/inspect/forth/forth_view.hpp"
#include "emu/session/source_table.hpp"

namespace forthrex::learn {

// From the last `: name` in the first line to its `;`. Nothing if either is missing.
[[nodiscard]] std::optional<std::string> cut_definition(std::span<const std::string> lines,
                                                        std::string_view name);

// The user's colon definitions that the word needs, in their order, and then its own. Each comes
// from its file, or else from the last of the `typed` lines that defines it.
[[nodiscard]] std::optional<std::string> text_to_recompile(const inspect::ForthView& forth,
                                                           const inspect::Word& word,
                                                           const host::SourceTable& sources,
                                                           std::span<const std::string> typed);

}  // namespace forthrex::learn
