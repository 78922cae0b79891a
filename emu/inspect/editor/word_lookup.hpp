// What a name in the editor means: its help, and where it is defined.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emu/inspect/editor/document.hpp"
#include "emu/inspect/program.hpp"

namespace forthrex::inspect {

struct WordHelp {
  std::string effect;  // "( n -- n' )"
  std::string purpose;
};

// From the comment that the ROM keeps, or from the line that defines a word of the user's.
[[nodiscard]] WordHelp help_for(const Machine& machine, const Word& word,
                                const host::SourceTable& sources,
                                const std::vector<std::string>& typed = {});

// Finds a word of the ROM in the copy of its source that the program carries.
[[nodiscard]] std::optional<Site> rom_definition(const ForthView& forth, const Word& word);
// Of any word. Nothing if it was made at the prompt.
[[nodiscard]] std::optional<Site> definition_of(const ForthView& forth, const Word& word,
                                                const host::SourceTable& sources);

class NameLookup {
 public:
  // `line` is where the name is used, counted from 0.
  NameLookup(const Document& document, std::size_t line, const Scene& scene,
             const host::SourceTable& sources)
      : document_(document), line_(line), scene_(scene), sources_(sources) {}

  [[nodiscard]] std::optional<Site> definition(std::string_view name) const;
  // A few lines, or "".
  [[nodiscard]] std::string help(std::string_view name) const;
  // What completion chooses among.
  [[nodiscard]] std::vector<std::string> names() const;

 private:
  [[nodiscard]] std::optional<Site> in_document(std::string_view name) const;
  [[nodiscard]] const Word* word_named(std::string_view name) const;

  const Document& document_;
  std::size_t line_;
  Scene scene_;
  const host::SourceTable& sources_;
};

}  // namespace forthrex::inspect
