#include "emu/export/recorded.hpp"

#include <algorithm>

namespace forthrex::exporting {
namespace {

namespace record = host::record;

PieceIndex piece_with(const Program& program, const record::Definition& definition) {
  const Word* word = program.word(definition.name);
  const bool own = word != nullptr && word->code_piece != kNoPiece && word->package == 0;
  return own ? word->code_piece : kNoPiece;
}

std::set<Address> tokens_in(const record::Definition& definition) {
  std::set<Address> tokens{definition.name};
  for (const record::Range& range : definition.ranges) {
    if (range.word) tokens.insert(*range.word);
    for (const record::Token& token : range.tokens) tokens.insert(token.inside);
    for (const record::Local& local : range.locals) tokens.insert(local.name);
  }
  return tokens;
}

}  // namespace

void add_recorded_uses(Program& program) {
  const record::Record recorded(*program.machine);
  for (const record::Definition& definition : recorded.definitions()) {
    const PieceIndex index = piece_with(program, definition);
    if (index != kNoPiece) program.uses[index].tokens.merge(tokens_in(definition));
  }
}

void add_definitions(const System& system, const Program& last, const Image& image,
                     ExportedGame& game) {
  const record::Record recorded(*last.machine);
  std::set<Address> tokens;
  for (record::Definition definition : recorded.definitions()) {
    const PieceIndex index = piece_with(last, definition);
    const std::optional<Address> start = index == kNoPiece ? std::nullopt : image.starts[index];
    if (!start) continue;
    const int shift = *start - last.pieces[index].start;
    for (record::Range& range : definition.ranges) {
      range.start = static_cast<std::uint16_t>(range.start + shift);
      range.end = static_cast<std::uint16_t>(range.end + shift);
    }
    tokens.merge(tokens_in(definition));
    game.definitions.push_back(std::move(definition));
  }
  for (const auto* words : {&system.words, &last.words}) {
    for (const Word& word : *words) {
      if (tokens.contains(word.token))
        game.names[static_cast<record::NameToken>(word.token)] = word.name;
    }
  }
}

}  // namespace forthrex::exporting
