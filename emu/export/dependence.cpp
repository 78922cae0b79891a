#include "emu/export/dependence.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace forthrex::exporting {
namespace {

// Follows what was used for a piece back through constants, variables and the words that ran.
class Ancestry {
 public:
  Ancestry(const Study& study, PieceIndex index) : study_(study), origin_(index) { visit(index); }

  std::set<PieceIndex> pieces;  // Data, and code whose address was taken.
  std::set<Address> tokens;

 private:
  void visit(PieceIndex index) {
    if (index == kNoPiece || !visited_.insert(index).second) return;
    const Piece& piece = study_.program.pieces[index];
    const bool first = visited_.size() == 1;
    if (piece.has_data() && !first) pieces.insert(index);
    if (!first) {
      for (const Reference& reference : study_.contents[index].references) {
        const bool data = !study_.program.pieces[reference.piece].is_code();
        const bool does_part =
            piece.has_code_field() && piece.has_data() && reference.offset < kCodeField;
        const bool xt = reference.addend == 0 && !piece.is_code() && !does_part &&
                        !study_.program.pieces[origin_].is_code();
        if (data || xt) pieces.insert(reference.piece);
      }
    }
    const auto found = study_.program.uses.find(index);
    if (found == study_.program.uses.end()) return;
    const Uses& uses = found->second;
    tokens.insert(uses.tokens.begin(), uses.tokens.end());
    // A definition holds nothing but what its own bytes show.
    if (!first && piece.is_code() && !study_.contents[index].irregular()) return;
    for (const PieceIndex taken : uses.taken) {
      const bool code = study_.program.pieces[taken].is_code();
      if (taken != index && (first || !code || !piece.has_data())) pieces.insert(taken);
    }
    for (const PieceIndex used : uses.pieces) visit(used);
    for (const Address token : uses.tokens) {
      const Word* word = study_.program.word(token);
      if (word == nullptr) continue;
      if (word->kind == study_.system["created-kind"]) pieces.insert(word->code_piece);
      visit(word->code_piece);
      visit(word->data_piece);
    }
  }

  const Study& study_;
  PieceIndex origin_;
  std::set<PieceIndex> visited_;
};

// A run is data that follows on with no definition in between.
bool in_one_run(const Program& program, PieceIndex first, PieceIndex last) {
  return std::none_of(program.pieces.begin() + first, program.pieces.begin() + last + 1,
                      [](const Piece& piece) { return piece.is_code() || !piece.own; });
}

// Whoever knows the distance between two items can step to the like ones around them.
PieceIndex last_alike(const Program& program, PieceIndex index, int step) {
  const Piece& model = program.pieces[index];
  for (PieceIndex next = index + step; next < program.count() && program.pieces[next].own;
       next += step) {
    const Piece& piece = program.pieces[next];
    if (piece.is_code()) break;
    if (!piece.has_data()) continue;
    if (piece.kind != model.kind || piece.size() != model.size()) break;
    index = next;
  }
  return index;
}

std::vector<PieceIndex> whole_run(const Program& program, PieceIndex first, PieceIndex last) {
  first = last_alike(program, first, -1);
  std::vector<PieceIndex> run(static_cast<std::size_t>(last_alike(program, last, 1) - first + 1));
  std::iota(run.begin(), run.end(), first);
  return run;
}

void bond_runs(const Program& program, const std::vector<PieceIndex>& data, Dependence& found) {
  for (std::size_t start = 0, end = 1; start < data.size(); start = end++) {
    while (end < data.size() && in_one_run(program, data[start], data[end])) ++end;
    if (end - start > 1) found.bonds.push_back(whole_run(program, data[start], data[end - 1]));
  }
}

void add_unexplained(const Study& study, PieceIndex index, Dependence& found) {
  const Program& program = study.program;
  const Piece& piece = program.pieces[index];
  const Contents& contents = study.contents[index];
  std::set<PieceIndex> sources = Ancestry(study, index).pieces;
  // A package may have used what nobody named, so go by the values too.
  for (const int offset : contents.unexplained) {
    for (const int site : {offset - 1, offset}) {
      if (site < 0 || site + 1 >= piece.size()) continue;
      const PieceIndex other = program.piece_at(cell_at(piece.bytes, site));
      if (other < kFirstCompiled || other == index || sources.contains(other)) continue;
      const Piece& target = program.pieces[other];
      if (!piece.own || (!target.is_code() && !target.authored)) found.sources.push_back(other);
    }
  }
  std::vector<PieceIndex> data;
  for (const PieceIndex source : sources) {
    if (source < kFirstCompiled || source == index) continue;
    const Piece& other = program.pieces[source];
    if (other.size() == 0) continue;
    found.sources.push_back(source);
    if (other.own && !other.is_code()) data.push_back(source);
  }
  if (contents.unexplained.empty() && !contents.guessed) return;
  if (piece.is_code()) {  // It names much else, which its references account for.
    const auto is_pointer = [&](int offset) {
      return std::ranges::count(data, find_pointee(study, index, offset)) > 0;
    };
    if (!contents.guessed && std::ranges::all_of(contents.unexplained, is_pointer)) return;
    std::vector<PieceIndex> rest = data;
    for (const Reference& reference : contents.references) std::erase(rest, reference.piece);
    return bond_runs(program, rest.size() > 1 ? rest : data, found);
  }
  bond_runs(program, data, found);
  if (data.size() > 1) found.bonds.push_back(data);
}

// A program that goes beyond a word's data at a fixed address means its neighbour. So does one that
// goes between an empty CREATE word, which marks a place, and other data.
void add_neighbours(const Study& study, PieceIndex index, Dependence& found) {
  const Program& program = study.program;
  const Contents& contents = study.contents[index];
  const auto bond = [&](PieceIndex one, PieceIndex other) {
    const auto [first, last] = std::minmax(one, other);
    if (first != kNoPiece && first != last && in_one_run(program, first, last)) {
      found.bonds.push_back(whole_run(program, first, last));
    }
  };
  for (const Reference& reference : contents.references) {
    const Piece& target = program.pieces[reference.piece];
    if (!target.own || target.is_code()) continue;
    const Address address = target.start + reference.addend;
    const Instruction* user =
        instruction_at(contents.instructions, program.pieces[index].start + reference.offset);
    if (user != nullptr && user->extended() && !target.holds(address)) {
      bond(reference.piece, program.piece_at(address));
    }
    const bool marks = target.authored && target.has_code_field() && !target.has_data() &&
                       reference.addend == kCodeField;
    if (!marks) continue;
    for (const Reference& other : contents.references) {
      if (program.pieces[other.piece].authored) bond(reference.piece, other.piece);
    }
  }
}

}  // namespace

Dependence find_dependence(const Study& study, PieceIndex index) {
  const Program& program = study.program;
  Dependence found;
  if (study.contents[index].irregular() && index != kSystemVariables) {
    add_unexplained(study, index, found);
  }
  const std::set<PieceIndex>& callees = study.contents[index].later_callees;
  found.sources.insert(found.sources.end(), callees.begin(), callees.end());
  if (program.pieces[index].own) add_neighbours(study, index, found);
  for (const Reference& reference : study.contents[index].references) {
    if (reference.close()) found.bonds.push_back({index, reference.piece});
  }
  for (const auto& [first, last] : study.runs) {
    if (index >= first && index <= last) found.bonds.push_back(whole_run(program, first, last));
  }
  for (const PieceIndex later : {index, index + 1}) {
    if (later < program.count() && continues_previous(program, later)) {
      found.bonds.push_back({later - 1, later});
    }
  }
  return found;
}

PieceIndex find_pointee(const Study& study, PieceIndex index, int offset) {
  const Program& program = study.program;
  const Instruction* user =
      instruction_at(study.contents[index].instructions, program.pieces[index].start + offset);
  const PieceIndex found = user != nullptr && user->wide ? program.piece_at(*user->wide) : kNoPiece;
  return found != kNoPiece && program.pieces[found].allotted ? found : kNoPiece;
}

std::optional<std::string> find_transient_pointer(const Study& study, PieceIndex index) {
  constexpr std::array<std::string_view, 6> kGivers{"parse",  "parse-name",  "word",
                                                    "source", "name>string", "#>"};
  const System& system = study.system;
  const Piece& piece = study.program.pieces[index];
  const Contents& contents = study.contents[index];
  const Range buffers{system["line-buffer"], system["resident-free"]};
  const Range digits{system["forth-hold"], system["forth-hold-end"]};
  bool suspect = false;
  for (int at = 0; at + 1 < piece.size() && !suspect; ++at) {
    const Address value = cell_at(piece.bytes, at);
    const Instruction* user = instruction_at(contents.instructions, piece.start + at);
    suspect = (buffers.holds(value) || digits.holds(value)) &&
              (user == nullptr || user->wide == value) && contents.reference_at(at) == nullptr &&
              contents.reference_at(at - 1) == nullptr && contents.reference_at(at + 1) == nullptr;
  }
  if (!suspect) return std::nullopt;
  const std::set<Address> tokens = Ancestry(study, index).tokens;
  for (const Word& word : system.words) {
    if (tokens.contains(word.token) && std::ranges::count(kGivers, word.name) > 0) return word.name;
  }
  return std::nullopt;
}

}  // namespace forthrex::exporting
