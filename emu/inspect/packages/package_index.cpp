#include "emu/inspect/packages/package_index.hpp"

namespace forthrex::inspect {

PackageIndex::PackageIndex(std::span<const Word> rom_words) {
  PackageWords* open = nullptr;
  for (std::size_t position = 0; position < rom_words.size(); ++position) {
    const Word& word = rom_words[position];
    if (word.kind == "package") {
      open = &packages[word.name];
      open->number = static_cast<std::uint8_t>(word.data);
      open->first = position;
    } else if (open != nullptr && word.package == open->number && word.kind != "local") {
      open->count = position + 1 - open->first;
      open->positions.emplace(word.name, position);
      if (word.kind == "constant" || word.kind == "variable") {
        open->values.emplace(word.name, word.data);
      }
    }
  }
}

}  // namespace forthrex::inspect
