#include "emu/inspect/forth/completion.hpp"

#include <map>
#include <utility>

#include "emu/inspect/names.hpp"

namespace forthrex::inspect {

std::vector<std::string> complete_word(const ForthView& forth, std::string_view prefix) {
  std::map<std::string, std::string> spellings;
  for (const Word* word : forth.visible_words()) {
    if (same_name(std::string_view(word->name).substr(0, prefix.size()), prefix)) {
      spellings.emplace(folded(word->name), word->name);
    }
  }
  std::vector<std::string> names;
  names.reserve(spellings.size());
  for (auto& [key, name] : spellings) {
    names.push_back(std::move(name));
  }
  return names;
}

std::vector<std::string> word_names(const Machine& machine) {
  const std::optional<ForthView> forth = ForthView::open(machine);
  return forth ? complete_word(*forth, "") : std::vector<std::string>{};
}

}  // namespace forthrex::inspect
