#include "emu/export/program.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

namespace forthrex::exporting {
namespace {

// Overlaid pieces share addresses, so a word's is sought among those made about when it was.
PieceIndex piece_of(const Program& program, const Word& word, Address address) {
  if (const PieceIndex index = program.piece_at(address); index != kNoPiece) return index;
  PieceIndex holder = kNoPiece;
  int candidates = 0;
  for (PieceIndex index = kFirstCompiled; index < program.count() && candidates < 2; ++index) {
    const Piece& piece = program.pieces[index];
    if (!piece.overlaid || piece.last_token < word.token) continue;
    ++candidates;
    if (piece.start == address) return index;
    if (holder == kNoPiece && piece.holds(address)) holder = index;
  }
  return holder;
}

void find_pieces(const Program& program, const System& system, Word& word) {
  if (word.kind == system["local-kind"]) return;
  if (word.page == 0 && word.code != 0) word.code_piece = piece_of(program, word, word.code);
  const int kind = word.kind;
  if (kind == system["colon-kind"] || kind == system["package-kind"]) return;
  // In a package, a constant is the name of a table or a label if it is their start.
  word.data_piece = piece_of(program, word, word.data);
  if (word.data_piece == kNoPiece) return;
  const Piece& piece = program.pieces[word.data_piece];
  // An older word's field may hold any number.
  constexpr PieceIndex kPiecesOfAWord = 4;
  const PieceIndex before = std::max(word.data_piece - kPiecesOfAWord, 0);
  if (program.pieces[before].last_token > word.token) {
    word.data_piece = kNoPiece;
    return;
  }
  if (kind != system["constant-kind"]) {  // A word with no data has the address of what follows.
    if (piece.is_code() || piece.has_code_field()) word.data_piece = kNoPiece;
    return;
  }
  const bool names_it = piece.last_token >= word.token && piece.start == word.data;
  if (!names_it && word.data_piece != word.code_piece) word.data_piece = kNoPiece;
}

}  // namespace

Address System::operator[](std::string_view name) const {
  const auto found = values.find(name);
  if (found == values.end()) throw std::logic_error(fmt::format("the Forth has no {}", name));
  return found->second;
}

const Word* System::word_of_xt(Address xt) const {
  const auto found = std::ranges::find_if(
      words, [&](const Word& word) { return xt == (word.page == 0 ? word.code : word.token); });
  return found == words.end() ? nullptr : &*found;
}

Range System::variable_at(Address address) const {
  const auto next = variables.upper_bound(address);
  return {std::prev(next)->first, next == variables.end() ? (*this)["console-end"] : next->first};
}

void Uses::add(const Uses& other) {
  tokens.insert(other.tokens.begin(), other.tokens.end());
  pieces.insert(other.pieces.begin(), other.pieces.end());
  taken.insert(other.taken.begin(), other.taken.end());
}

PieceIndex Program::piece_at(Address address) const {
  for (const Piece& piece : pieces) {
    const auto index = static_cast<PieceIndex>(&piece - pieces.data());
    if (address >= piece.start && address < piece.end && !piece.overlaid && index != kBank) {
      return index;
    }
  }
  return kNoPiece;
}

const Word* Program::word(Address token) const {
  const auto found = std::ranges::lower_bound(words, token, {}, &Word::token);
  return found != words.end() && found->token == token ? &*found : nullptr;
}

std::optional<int> Program::fact(std::string_view name) const {
  const auto found = facts.find(name);
  return found == facts.end() ? std::nullopt : std::optional(found->second);
}

std::string Program::place_of(int source, int line) const {
  const host::Source* found = sources.find(static_cast<std::uint16_t>(source));
  return found == nullptr ? "" : fmt::format("{}:{}", found->name, line);
}

void name_pieces(Program& program, const System& system) {
  for (Word& word : program.words) {
    find_pieces(program, system, word);
    for (const PieceIndex index : {word.code_piece, word.data_piece}) {
      if (index < kFirstCompiled || !program.pieces[index].name.empty()) continue;
      program.pieces[index].name = word.name;
      program.pieces[index].place = program.place_of(word.source, word.line);
    }
  }
  std::string before = "the start";
  std::string place;
  for (Piece& piece : std::span(program.pieces).subspan(kFirstCompiled)) {
    if (!piece.place.empty()) place = piece.place;
    if (!piece.name.empty()) {
      before = piece.name;
      continue;
    }
    piece.name = fmt::format("({} after {})", piece.is_code() ? "code" : "data", before);
    piece.place = place;
  }
}

std::string list_largest(const Program& program, std::vector<PieceIndex>& chosen) {
  constexpr std::size_t kMostNamed = 5;
  std::ranges::stable_sort(chosen, std::greater{},
                           [&](PieceIndex index) { return program.pieces[index].size(); });
  std::string text;
  for (std::size_t i = 0; i < std::min(chosen.size(), kMostNamed); ++i) {
    const Piece& piece = program.pieces[chosen[i]];
    text += fmt::format("{}{} ({})", i == 0 ? "" : ", ", piece.name, piece.size());
  }
  return text;
}

}  // namespace forthrex::exporting
