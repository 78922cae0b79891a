#include "emu/export/compilation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

namespace forthrex::exporting {
namespace {

// Of the headers made about when the piece was, the one whose code or data is in it.
const Word* owner(const Piece& piece, std::span<const Word> words, int colon_kind) {
  const auto first = std::ranges::lower_bound(words, piece.first_token, {}, &Word::token);
  auto last = std::ranges::upper_bound(words, piece.last_token, {}, &Word::token);
  // A package's variable gets its room before its header.
  if (piece.kind == PieceKind::kReserved && last != words.end()) ++last;
  for (auto word = first; word < last; ++word) {
    const bool has_code = word->page == 0 && piece.holds(word->code);
    const bool has_data = word->kind != colon_kind && piece.holds(word->data);
    if (!word->name.empty() && (has_code || has_data)) return &*word;
  }
  return nullptr;
}

}  // namespace

Address System::operator[](std::string_view name) const {
  const auto found = values.find(name);
  if (found == values.end()) throw std::logic_error(fmt::format("the Forth has no {}", name));
  return found->second;
}

std::optional<std::size_t> Compilation::piece_at(Address address) const {
  for (std::size_t index = 0; index < pieces.size(); ++index) {
    if (pieces[index].holds(address)) return index;
  }
  return std::nullopt;
}

std::string Compilation::name_at(Address address) const {
  const auto index = piece_at(address);
  return index ? pieces[*index].name : fmt::format("${:04X}", address);
}

void name_pieces(Compilation& compilation, const System& system) {
  const std::vector<std::string>& files = compilation.files;
  const std::vector<Word>& words = compilation.words;
  const int colon_kind = system["colon-kind"];
  for (Piece& piece : compilation.pieces) {
    if (piece.size() == 0 && piece.kind != PieceKind::kHeap) continue;
    const Word* word = owner(piece, words, colon_kind);
    if (word != nullptr) {
      piece.name = word->name;
    } else {
      auto before = std::ranges::upper_bound(words, piece.first_token, {}, &Word::token);
      if (before != words.begin()) word = &before[-1];
      while (before != words.begin() && before[-1].name.empty()) --before;
      piece.name = fmt::format("({} after {})", piece.kind == PieceKind::kCode ? "code" : "data",
                               before == words.begin() ? "the start" : before[-1].name);
    }
    if (piece.kind == PieceKind::kHeap) piece.name = "(the heap)";
    if (word == nullptr) continue;
    piece.own = word->package == 0;
    if (word->source >= 1 && word->source <= std::ssize(files)) {
      piece.place = fmt::format("{}:{}", files[word->source - 1], word->line);
    }
  }
}

}  // namespace forthrex::exporting
