// What the dictionary pane tells of words.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emu/inspect/listing.hpp"
#include "emu/session/source_table.hpp"

namespace forthrex::inspect {

struct WordFilter {
  std::string text;
  std::optional<std::uint8_t> package;   // Nothing is every package that is loaded.
  std::optional<std::uint8_t> wordlist;  // Nothing is those of the search order.

  bool operator==(const WordFilter&) const = default;
};

// The newest first, but a word whose whole name is the text before all others.
[[nodiscard]] std::vector<const Word*> search_words(const ForthView& forth,
                                                    const WordFilter& filter);

// The word that the search order gives; or else the user's newest of that name, which a package's
// own way of searching may find. Null if there is none.
[[nodiscard]] const Word* find_anywhere(const ForthView& forth, std::string_view name);

struct WordFact {
  std::string label;
  std::string value;
  std::optional<Location> code{};  // Where a click on it leads.
  std::optional<Location> data{};
};

// The header's fields and the code fields, in words.
[[nodiscard]] std::vector<WordFact> describe_word(const Machine& machine, const Program& program,
                                                  const Word& word);
[[nodiscard]] std::vector<ListingLine> list_word(const Machine& machine, const Program& program,
                                                 const Word& word);

struct WordSource {
  std::string place;  // "game.fs:12"
  std::vector<std::string> lines;
};

// From its file, or from the last line of `typed` that defines its name if it was made at the
// prompt. The ROM's words have none here.
[[nodiscard]] std::optional<WordSource> source_of(const Word& word,
                                                  const host::SourceTable& sources,
                                                  const std::vector<std::string>& typed);

}  // namespace forthrex::inspect
