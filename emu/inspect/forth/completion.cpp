#include "emu/inspect/forth/completion.hpp"

namespace forthrex::inspect {

std::vector<std::string> word_names(const ForthView& forth) {
  std::vector<std::string> names;
  for (const Word* word : forth.visible_words()) {
    names.push_back(word->name);
  }
  return names;
}

std::vector<std::string> word_names(const Machine& machine) {
  const std::optional<ForthView> forth = ForthView::open(machine);
  return forth ? word_names(*forth) : std::vector<std::string>{};
}

}  // namespace forthrex::inspect
