#include "emu/export/storage.hpp"

#include <algorithm>

namespace forthrex::exporting {
namespace {

// Data of this size, whose address gets out of sight, may well be a record that is written.
constexpr std::size_t kLargestRecord = 16;

bool all_zero(const Compilation& game, std::size_t piece) {
  return std::ranges::all_of(body_of(game, piece), [](std::uint8_t byte) { return byte == 0; });
}

}  // namespace

std::span<const std::uint8_t> body_of(const Compilation& game, std::size_t piece) {
  const std::span<const std::uint8_t> bytes = game.bytes(game.pieces[piece]);
  if (game.pieces[piece].kind == PieceKind::kLoose) return bytes;
  if (game.pieces[piece].kind != PieceKind::kWord) return {};
  return bytes.subspan(bytes.size() >= kCodeField && bytes[0] == kJsr ? kCodeField : 0);
}

void choose_writable(const System& system, const Compilation& game, const std::vector<Fate>& fates,
                     Needs& needs) {
  needs.writable.clear();
  for (std::size_t index = 0; index < fates.size(); ++index) {
    const Piece& piece = game.pieces[index];
    const bool blank = fates[index] == Fate::kLost && all_zero(game, index);
    needs.writable.push_back(piece.kind == PieceKind::kReserved || fates[index] == Fate::kWritten ||
                             (piece.allotted && !body_of(game, index).empty()) || blank);
  }
  // Where there is doubt, RAM is safe. A part of what is spare goes to that.
  int budget = spare_ram(system, game, needs) / 3;
  for (std::size_t index = 0; index < fates.size(); ++index) {
    const Piece& piece = game.pieces[index];
    if (fates[index] == Fate::kLost && !needs.writable[index] && piece.own &&
        body_of(game, index).size() <= kLargestRecord && piece.size() <= budget) {
      needs.writable[index] = true;
      budget -= piece.size();
    }
  }
}

bool move_to_rom(const Compilation& game, const std::vector<Fate>& fates, Needs& needs) {
  std::optional<std::size_t> best;
  for (std::size_t index = 0; index < fates.size(); ++index) {
    if (needs.needed[index] && needs.writable[index] && fates[index] != Fate::kWritten &&
        !all_zero(game, index) &&
        (!best || game.pieces[index].size() > game.pieces[*best].size())) {
      best = index;
    }
  }
  if (best) needs.writable[*best] = false;
  return best.has_value();
}

}  // namespace forthrex::exporting
