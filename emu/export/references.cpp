#include "emu/export/references.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "emu/export/compiler.hpp"

namespace forthrex::exporting {
namespace {

using Form = Reference::Form;

// A call at a piece's end never returns.
bool runs_on(const Instruction& instruction, const Piece& piece) {
  return instruction.next == piece.end && instruction.flow != cpu6809::Flow::kCall;
}

PieceIndex next_with_bytes(const Program& program, PieceIndex index) {
  do ++index;
  while (index < program.count() && program.pieces[index].size() == 0);
  return index < program.count() ? index : kNoPiece;
}

void note_callees(const Program& later, const Piece& piece, Contents& contents) {
  for (int at = 0; at + 2 < piece.size() && piece.is_code(); ++at) {
    if (piece.bytes[at] != kJsr && piece.bytes[at] != kJmp) continue;
    for (PieceIndex index = kFirstCompiled; index < later.count(); ++index) {
      const Piece& other = later.pieces[index];
      if (!other.is_code() || other.start != cell_at(piece.bytes, at + 1)) continue;
      if (std::ranges::count(contents.references, index, &Reference::piece) == 0) {
        contents.later_callees.insert(index);
      }
    }
  }
}

class Comparison {
 public:
  Comparison(const Program& first, const Program& moved) : first_(first), moved_(moved) {
    for (PieceIndex index = kHeap; index < first.count(); ++index) {
      if (index != kBank && first.pieces[index].size() > 0)
        by_shift_[shift(index)].push_back(index);
    }
  }

  void compare(PieceIndex index, Contents& contents) const {
    const Piece& piece = first_.pieces[index];
    contents.guessed = contents.resized = piece.size() != moved_.pieces[index].size();
    std::vector<bool> settled(piece.bytes.size());
    for (const auto& [address, instruction] : contents.instructions) {
      if (instruction.relative_bytes > 0) add_relative(index, instruction, contents, settled);
      if (const PieceIndex next = runs_on(instruction, piece) ? next_with_bytes(first_, index) : -1;
          next != kNoPiece) {
        contents.references.push_back({piece.size() - 1, Form::kRunsOn, next, 0});
      }
    }
    contents.resized ? guess(piece, contents) : explain_changes(index, contents, settled);
    std::ranges::stable_sort(contents.references, {}, &Reference::offset);
  }

 private:
  // Further from its piece than this, a cell may be something else that has changed by as much.
  static constexpr int kUsualOffset = 1024;
  static constexpr int kTagBit = 0x8000;

  struct Match {
    Reference reference;
    int distance = kUsualOffset + 1;
  };

  [[nodiscard]] int shift(PieceIndex index) const {
    return (moved_.pieces[index].start - first_.pieces[index].start) & 0xFFFF;
  }

  // The piece for which an address is `before` in one pass and `after` in the other.
  [[nodiscard]] Match match(Address before, Address after) const {
    Match best;
    const auto candidates = by_shift_.find((after - before) & 0xFFFF);
    if (candidates == by_shift_.end()) return best;
    for (const PieceIndex index : candidates->second) {
      const Piece& piece = first_.pieces[index];
      for (const Address address : {before & 0xFFFF, (before ^ kTagBit) & 0xFFFF}) {
        const int distance = std::max({piece.start - address, address - piece.end + 1, 0});
        // Nobody indexes code, so an address in it is no further out than its end.
        if (distance >= best.distance || (piece.is_code() && distance > 1)) continue;
        best = {{0, Form::kCell, index, (before & 0xFFFF) - piece.start}, distance};
      }
    }
    return best;
  }

  void add_relative(PieceIndex index, const Instruction& instruction, Contents& contents,
                    std::vector<bool>& settled) const {
    const Piece& piece = first_.pieces[index];
    const Address target = instruction.target.value_or(0);
    const bool is_long = instruction.relative_bytes == 2;
    const int offset = instruction.end - instruction.relative_bytes - piece.start;
    const auto distance = [&](const Piece& version) -> int {
      return is_long ? cell_at(version.bytes, offset)
                     : static_cast<std::int8_t>(version.bytes[offset]);
    };
    Reference found{0, Form::kCell, first_.piece_at(target)};
    if (!contents.resized) {
      const int change = distance(moved_.pieces[index]) - distance(piece);
      found = match(target, target + shift(index) + change).reference;
    } else if (found.piece != kNoPiece) {
      found.addend = target - first_.pieces[found.piece].start;
    }
    if (found.piece == kNoPiece && piece.overlaid && piece.holds(target)) return;
    if (found.piece == kNoPiece) {  // It leads to a fixed address, so the piece cannot move.
      contents.unexplained.insert(offset);
    } else if (found.piece != index) {
      contents.references.push_back(
          {offset, is_long ? Form::kLongBranch : Form::kShortBranch, found.piece, found.addend});
    }
    std::fill_n(settled.begin() + offset, instruction.relative_bytes, true);
  }

  void explain_changes(PieceIndex index, Contents& contents, std::vector<bool>& settled) const {
    const Bytes& before = first_.pieces[index].bytes;
    const Bytes& after = moved_.pieces[index].bytes;
    const int size = first_.pieces[index].size();
    for (int at = 0; at < size; ++at) {
      if (settled[at] || before[at] == after[at]) continue;
      if (at + 1 < size && cell_at(after, at) - cell_at(before, at) == kTokenShift &&
          first_.word(cell_at(before, at)) != nullptr) {
        contents.tokens.insert(at);
        continue;
      }
      Match best;
      for (const int site : {at, at - 1}) {  // This may be either byte of a cell.
        if (site < 0 || site + 1 >= size || settled[site]) continue;
        for (const int sign : {1, -1}) {
          Match found = match(sign * cell_at(before, site), sign * cell_at(after, site));
          found.reference.offset = site;
          found.reference.form = sign > 0 ? Form::kCell : Form::kNegated;
          if (found.distance < best.distance) best = found;
        }
      }
      if (best.reference.piece == kNoPiece) {
        contents.unexplained.insert(at);
        continue;
      }
      contents.references.push_back(best.reference);
      std::fill_n(settled.begin() + best.reference.offset, 2, true);
    }
  }

  // With nothing to compare, whatever looks like an address is taken for one.
  void guess(const Piece& piece, Contents& contents) const {
    for (int at = 0; at + 1 < piece.size(); ++at) {
      const Instruction* user = instruction_at(contents.instructions, piece.start + at);
      const bool operand = user != nullptr && user->wide && user->end == piece.start + at + 2;
      if (user != nullptr && !operand) continue;
      const Address value = cell_at(piece.bytes, at);
      for (PieceIndex index = kFirstCompiled; index < first_.count(); ++index) {
        const Piece& other = first_.pieces[index];
        const int addend = value - other.start;
        if (addend < 0 || addend >= other.size()) continue;
        if (addend == 0 || (!other.overlaid && (operand || addend == kCodeField))) {
          contents.references.push_back({at, Form::kCell, index, addend});
        }
      }
    }
  }

  const Program& first_;
  const Program& moved_;
  std::map<int, std::vector<PieceIndex>> by_shift_;
};

}  // namespace

void Reference::write(std::span<std::uint8_t> bytes, Address start, Address other) const {
  const Address target = other + addend;
  switch (form) {
    case Form::kCell: return set_cell(bytes, offset, target);
    case Form::kNegated: return set_cell(bytes, offset, -target);
    case Form::kLongBranch: return set_cell(bytes, offset, target - (start + offset + 2));
    case Form::kShortBranch:
      bytes[offset] = static_cast<std::uint8_t>(target - (start + offset + 1));
      return;
    case Form::kRunsOn: return;
  }
}

const Reference* Contents::reference_at(int offset) const {
  const auto found = std::ranges::lower_bound(references, offset, {}, &Reference::offset);
  return found != references.end() && found->offset == offset ? &*found : nullptr;
}

bool continues_previous(const Program& program, PieceIndex index) {
  const Piece& piece = program.pieces[index];
  return piece.kind == PieceKind::kLoose && piece.own && piece.size() > 0 &&
         program.pieces[index - 1].kind == PieceKind::kReserved &&
         (piece.authored || !program.pieces[index - 1].name.starts_with("(data "));
}

std::vector<PieceIndex> find_ties(const Program& program, const System& system) {
  std::vector<PieceIndex> ties(program.pieces.size());
  std::iota(ties.begin(), ties.end(), 0);
  const auto tie = [&](PieceIndex one, PieceIndex other) {
    if (other < kFirstCompiled) return;
    PieceIndex& earliest = ties[std::max(one, other)];
    earliest = std::min({earliest, one, other});
  };
  const std::vector<Instructions> code = find_instructions(program, nullptr, system);
  for (PieceIndex index = kFirstCompiled; index < program.count(); ++index) {
    const Piece& piece = program.pieces[index];
    if (continues_previous(program, index)) tie(index, index - 1);
    if (piece.overlaid) continue;
    for (const auto& [address, instruction] : code[index]) {
      if (runs_on(instruction, piece)) tie(index, next_with_bytes(program, index));
      const Address target = instruction.target.value_or(address);
      if (instruction.relative_bytes == 1 && !piece.holds(target)) {
        tie(index, program.piece_at(target));
      }
    }
  }
  return ties;
}

std::vector<Contents> compare_passes(const Program& first, const Program& moved,
                                     const System& system) {
  std::vector<Instructions> code = find_instructions(first, &moved, system);
  std::vector<Contents> all(first.pieces.size());
  const Comparison comparison(first, moved);
  for (PieceIndex index = 0; index < first.count(); ++index) {
    all[index].instructions = std::move(code[index]);
    comparison.compare(index, all[index]);
  }
  // A call may enter a piece before its definition, as one of a method does. Threaded code has
  // only a call at its start.
  for (PieceIndex index = kFirstCompiled; index < first.count(); ++index) {
    for (const Reference& reference : all[index].references) {
      const Piece& target = first.pieces[reference.piece];
      const Instruction* user =
          instruction_at(all[index].instructions, first.pieces[index].start + reference.offset);
      Instructions& known = all[reference.piece].instructions;
      if (user == nullptr || !user->destination() || known.empty()) continue;
      add_instructions(known, target.start + reference.addend, target,
                       &moved.pieces[reference.piece], system);
    }
  }
  return all;
}

std::vector<Reference> check_prediction(const Program& first, const Program& later,
                                        PieceIndex index, Contents& contents) {
  const Piece& piece = later.pieces[index];
  Bytes expected = first.pieces[index].bytes;
  contents.resized |= expected.size() != piece.bytes.size();
  if (contents.irregular()) note_callees(later, piece, contents);
  if (contents.resized) return {};
  std::vector<Reference> wrong;
  for (const Reference& reference : contents.references) {
    const Piece& other = later.pieces[reference.piece];
    // The heap fills from its end.
    const int growth = reference.piece == kHeap ? other.size() - first.pieces[kHeap].size() : 0;
    reference.write(expected, piece.start, other.start + growth);
    if (reference.form == Form::kCell &&
        cell_at(expected, reference.offset) != cell_at(piece.bytes, reference.offset)) {
      wrong.push_back(reference);
    }
  }
  // The compiler may choose other instructions for RAM's addresses, and come to the same size.
  for (int at = 0; at < piece.size() && !contents.instructions.empty(); ++at) {
    if (expected[at] == piece.bytes[at]) continue;
    const Address address = first.pieces[index].start + at;
    const Instruction* user = instruction_at(contents.instructions, address);
    contents.resized |= user == nullptr || user->start == address;
  }
  if (expected != piece.bytes) note_callees(later, piece, contents);
  if (contents.resized) return {};
  for (int at = 0; at < piece.size(); ++at) {
    if (expected[at] != piece.bytes[at]) contents.unexplained.insert(at);
  }
  return wrong;
}

}  // namespace forthrex::exporting
