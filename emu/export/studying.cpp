#include "emu/export/studying.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "emu/export/recorded.hpp"
#include "emu/export/trial/verdict.hpp"

namespace forthrex::exporting {
namespace {

using Level = Crowding::Level;

constexpr int kCannotResize = -61;
constexpr int kBadOperand = -270;  // From the assembler.
constexpr int kMostStudies = 24;
constexpr int kLargestHeap = 16'000;
constexpr int kLargestOverlay = 16'000;
constexpr int kOverlaySlack = 384;  // A definition is longer until its branches are shortened.

bool has_cell(const Piece& piece, Address value) {
  for (int at = 0; at + 1 < std::ssize(piece.bytes); ++at) {
    if (cell_at(piece.bytes, at) == value) return true;
  }
  return false;
}

using PiecesByStart = std::map<Address, const Piece*>;

// These, and those that they call.
void make_resident(std::vector<const Piece*> pending, const PiecesByStart& pieces,
                   Crowding& crowding) {
  std::set<const Piece*> seen;
  while (!pending.empty()) {
    const Piece& piece = *pending.back();
    pending.pop_back();
    if (!seen.insert(&piece).second) continue;
    crowding.resident.insert(piece.key);
    for (int at = 0; at + 2 < std::ssize(piece.bytes); ++at) {
      const auto callee = pieces.find(cell_at(piece.bytes, at + 1));
      const bool calls = piece.bytes[at] == kJsr || piece.bytes[at] == kJmp;
      if (calls && callee != pieces.end()) pending.push_back(callee->second);
    }
  }
}

// What a pass used before it overflowed, and what the live game runs as it loads.
void keep_what_loading_uses(const Program& program, const std::set<std::string>& names,
                            Crowding& crowding) {
  PiecesByStart pieces;
  std::vector<const Piece*> used;
  for (const Piece& piece : program.pieces) {
    if (!piece.is_code()) continue;
    pieces.emplace(piece.start, &piece);
    if (piece.touched || names.contains(piece.name)) used.push_back(&piece);
  }
  make_resident(std::move(used), pieces, crowding);
}

// A package that a pass has watched to its end need not be watched again.
void learn_packages(const Program& so_far, Crowding& crowding) {
  for (const Piece& piece : so_far.pieces) {
    if (piece.touched) crowding.touched.insert(piece.key);
  }
  if (crowding.level == Level::kRoomy || crowding.level == Level::kLean) return;
  keep_what_loading_uses(so_far, crowding.resident_names, crowding);
  const Address unfinished = so_far.pieces.back().key.first;
  for (const Piece& piece : std::span(so_far.pieces).subspan(kFirstCompiled)) {
    if (!piece.own && piece.key.first != unfinished)
      crowding.known_packages.insert(piece.key.first);
  }
}

void take_misses(const Miss& miss, int reach, Crowding& crowding) {
  PiecesByStart overlaid;
  for (const Piece& piece : miss.so_far.pieces) {
    if (piece.overlaid && piece.is_code()) overlaid.emplace(piece.start, &piece);
  }
  std::vector<const Piece*> pending;
  for (const Piece& piece : miss.so_far.pieces) {
    const auto inside = [&](Address address) { return piece.holds(address); };
    const bool table = piece.overlaid && !piece.is_code();
    if (table && !miss.ran && std::ranges::any_of(miss.addresses, inside))
      pending.push_back(&piece);
  }
  for (const Address address : miss.addresses) {
    if (miss.addresses.contains(address - 1)) continue;  // The rest of something that was read.
    const auto after = overlaid.upper_bound(address);
    // It may be a field near the start of one.
    for (auto each = overlaid.lower_bound(address - reach); each != after; ++each) {
      pending.push_back(each->second);
    }
    // It may be a quotation, whose address is in the definition around it.
    for (const auto& [start, piece] : overlaid) {
      if (piece->holds(address) && has_cell(*piece, address)) pending.push_back(piece);
    }
  }
  const std::size_t before = crowding.resident.size();
  make_resident(std::move(pending), overlaid, crowding);
  if (crowding.resident.size() == before) {
    throw Refusal{{"", "the source uses memory outside its words while it loads"}};
  }
}

Refusal describe(const Overflow& overflow) {
  const Program& game = overflow.so_far;
  std::vector<PieceIndex> chosen;
  int total = 0;
  for (PieceIndex index = kFirstCompiled; index < game.count(); ++index) {
    if (game.pieces[index].overlaid) continue;
    chosen.push_back(index);
    total += game.pieces[index].size();
  }
  const std::string largest = list_largest(game, chosen);
  const Piece& last = overflow.line.empty() ? game.pieces[chosen.front()] : game.pieces.back();
  return {
      {last.place,
       fmt::format("the game does not fit a cartridge: with {}, its data and the words that "
                   "loading runs come to at least {} bytes\n{}{}the largest: {}",
                   last.name, total, overflow.line, overflow.line.empty() ? "" : "\n", largest)}};
}

void fix_tied_pieces(const Program& program, Crowding& crowding) {
  const std::vector<PieceIndex> ties = find_ties(program, Compiler::system());
  for (PieceIndex last = kFirstCompiled; last < program.count(); ++last) {
    for (PieceIndex index = ties[last]; index <= last && ties[last] != last; ++index) {
      crowding.fixed.insert(program.pieces[index].key);
    }
  }
}

// The second pass gives each definition two bytes, and the last needs room for the longest.
int overlay_for(const Program& program) {
  int count = 0;
  int longest = 0;
  for (const Piece& piece : program.pieces) {
    if (!piece.is_code()) continue;
    ++count;
    if (!piece.own) longest = std::max(longest, piece.size());
  }
  return 2 * count + longest + kOverlaySlack;
}

// By now it is known which pieces go there, and in what order.
int lean_overlay_for(const Program& program, const Crowding& crowding) {
  int start = 0;
  int most = 0;
  for (const Piece& piece : program.pieces) {
    const bool plain = crowding.plain.contains(piece.key) && !crowding.fixed.contains(piece.key);
    if (piece.own || crowding.touched.contains(piece.key)) continue;
    if (!plain && piece.kind != PieceKind::kTable) continue;
    start += 2;
    most = std::max(most, start + piece.size() + (plain ? kOverlaySlack : 2));
  }
  return most;
}

// Gives whether it has found more.
bool find_plain_pieces(const Program& program, Crowding& crowding) {
  const std::size_t before = crowding.plain.size();
  for (const Word& word : program.words) {
    const PieceIndex index = word.code_piece != kNoPiece ? word.code_piece : word.data_piece;
    if (index == kNoPiece) continue;
    const Piece& piece = program.pieces[index];
    if (piece.is_code() && !piece.allotted && word.size == piece.size()) {
      crowding.plain.insert(piece.key);
    }
  }
  return crowding.plain.size() > before;
}

void take_overflow(const Overflow& overflow, Compiler& compiler, LiveGame& live,
                   Crowding& crowding) {
  const Piece& piece = overflow.so_far.pieces.back();
  const bool by_piece = !overflow.line.empty();
  const bool more = find_plain_pieces(overflow.so_far, crowding);
  if (by_piece && piece.overlaid && crowding.overlay < kLargestOverlay) {
    crowding.overlay += std::max(piece.size() - overflow.room, 0) + 512;
  } else if (by_piece && piece.area > kMainArea && !crowding.fixed.contains(piece.key)) {
    crowding.fixed.insert(piece.key);
  } else if (crowding.level == Level::kRoomy) {
    crowding.level = Level::kSpread;
    fix_tied_pieces(overflow.so_far, crowding);
  } else if (crowding.level == Level::kSpread) {
    crowding.level = Level::kPackages;
    crowding.overlay = overlay_for(overflow.so_far);
    const LiveGame::Needs needs = live.find_needs();
    crowding.resident_names = needs.words;
    keep_what_loading_uses(overflow.so_far, needs.words, crowding);
    for (const std::string& package : needs.packages) compiler.add_package(package);
  } else if (crowding.level == Level::kPackages) {
    if (piece.own || !more) crowding.level = Level::kAll;
  } else if (!more && crowding.level == Level::kAll && piece.own) {
    crowding.level = Level::kLean;
    crowding.overlay = lean_overlay_for(overflow.so_far, crowding);
    crowding.resident = crowding.touched;
    crowding.resident_names.clear();
  } else if (!more) {
    throw describe(overflow);
  }
}

// The source may count on its data words following each other while it loads.
Program compile_moved(Compiler& compiler, const Crowding& crowding, const Program& first,
                      std::vector<std::pair<PieceIndex, PieceIndex>>& runs) {
  const System& system = Compiler::system();
  std::vector<PieceIndex> ties = find_ties(first, system);
  const auto compile = [&] {
    Program moved = compiler.compile(moved_plan(system, crowding, first, ties));
    check_same_pieces(first, moved);
    return moved;
  };
  try {
    return compile();
  } catch (const SourceError&) {
  } catch (const Refusal&) {
  }
  for (PieceIndex index = kFirstCompiled + 1; index < first.count(); ++index) {
    const Piece& before = first.pieces[index - 1];
    if (!before.own || before.is_code() || first.pieces[index].is_code()) continue;
    ties[index] = std::min(ties[index], index - 1);
    if (runs.empty() || runs.back().second != index - 1) runs.emplace_back(index - 1, index);
    runs.back().second = index;
  }
  return compile();
}

}  // namespace

void check_same_pieces(const Program& first, const Program& other) {
  const auto [one, two] =
      std::ranges::mismatch(first.pieces, other.pieces, {}, &Piece::kind, &Piece::kind);
  if (one == first.pieces.end() && two == other.pieces.end()) return;
  const Piece& piece = one == first.pieces.end() ? first.pieces.back() : *one;
  throw Refusal{
      {piece.place, fmt::format("from {} on, the source makes different definitions when "
                                "it is compiled at other addresses, so it cannot be exported",
                                piece.name)}};
}

Study study_game(Compiler& compiler, LiveGame& live, Crowding& crowding) {
  const System& system = Compiler::system();
  int misses = 0;
  for (int attempts = 0; attempts < kMostStudies; ++attempts) {
    try {
      Study study{system, compiler.compile(first_plan(system, crowding)), {}, {}};
      const Program moved = compile_moved(compiler, crowding, study.program, study.runs);
      study.contents = compare_passes(study.program, moved, system);
      add_recorded_uses(study.program);
      return study;
    } catch (const Miss& miss) {
      take_misses(miss, misses / 2, crowding);
      learn_packages(miss.so_far, crowding);
      ++misses;
    } catch (const Overflow& overflow) {
      learn_packages(overflow.so_far, crowding);
      take_overflow(overflow, compiler, live, crowding);
    } catch (const SourceError& error) {
      // A short branch in a package may have been parted from its target.
      const std::size_t fixed = crowding.fixed.size();
      if (error.code == kBadOperand)
        crowding.fixed.insert(error.newest.begin(), error.newest.end());
      if (crowding.fixed.size() > fixed) continue;
      const bool heap = error.code == kOutOfHeap || error.code == kCannotResize;
      if (!heap || crowding.heap >= kLargestHeap) throw;
      crowding.heap = std::max(2 * crowding.heap, kLargestHeap / 8);
    }
  }
  throw Refusal{
      {"", "the game does not fit a cartridge: no room was found to compile it with its packages"}};
}

}  // namespace forthrex::exporting
