#include "emu/export/obstacles.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace forthrex::exporting {
namespace {

constexpr std::string_view kCompiler = "is part of the Forth's compiler or terminal";
constexpr std::string_view kHardware = "is hardware of the Forth cartridge";

std::string paged_name(const Study& study, int page, Address code) {
  for (const auto* words : {&study.program.words, &study.system.words}) {
    for (const Word& word : *words) {
      if (word.page == page && word.code == code && !word.name.empty()) return word.name;
    }
  }
  return "(paged code)";
}

// The system's word or variable that starts at this address, or last before it.
std::string system_name(const System& system, Address address) {
  std::pair<Address, std::string> best{0, fmt::format("${:04X}", address)};
  for (const Word& word : system.words) {
    const bool variable = word.kind == system["variable-kind"];
    const Address start = variable ? word.data : word.code;
    if ((variable || word.page == 0) && start <= address && start > best.first) {
      best = {start, word.name};
    }
  }
  return best.second;
}

std::optional<Obstacle> check_operand(const System& system, const Instruction& instruction) {
  if (!instruction.extended()) return std::nullopt;
  const Address target = instruction.target.value_or(0);
  const Range services{system["services-start"], system["user-start"]};
  const Range resident{system["resident-start"], system["resident-end"]};
  if ((instruction.transfers() && services.holds(target)) || resident.holds(target)) {
    return Obstacle{system_name(system, target), kCompiler};
  }
  if (target >= system["windows"] && target < kConsoleRam.start && target != system["window"]) {
    return Obstacle{fmt::format("${:04X}", target), kHardware};
  }
  return std::nullopt;
}

// The ROM's xts are the same in every pass, so they are known only by their values and places.
bool may_be_xt(const Piece& piece, const Instruction* user, int offset, bool interpreted) {
  if (!piece.is_code()) return piece.kind == PieceKind::kReserved || interpreted;
  return user == nullptr || (user->immediate() && user->end == piece.start + offset + 2);
}

std::optional<Obstacle> check_xt(const Study& study, PieceIndex index, int offset,
                                 const Instruction* user) {
  const System& system = study.system;
  const Piece& piece = study.program.pieces[index];
  const Address value = cell_at(piece.bytes, offset);
  const auto taken = study.program.xts.find(value);
  const bool was_taken = taken != study.program.xts.end();
  if (study.contents[index].tokens.contains(offset)) {
    // In constant data, a token is more likely to be there for its name.
    const Word& word = *study.program.word(value);
    const bool paged = word.page != 0 && word.kind == system["colon-kind"];
    if (!paged || !may_be_xt(piece, user, offset, was_taken)) return std::nullopt;
    return Obstacle{word.name, kCompiler};
  }
  if (!was_taken || value < system["services-start"] ||
      study.contents[index].reference_at(offset) != nullptr ||
      !may_be_xt(piece, user, offset, taken->second)) {
    return std::nullopt;
  }
  const Word* word = system.word_of_xt(value);
  const bool in_forth = value < system["user-start"] || value >= system["window-start"];
  if (word == nullptr || !in_forth) return std::nullopt;
  return Obstacle{word->name, kCompiler};
}

}  // namespace

std::optional<Obstacle> find_obstacle(const Study& study, PieceIndex index, int offset) {
  const Piece& piece = study.program.pieces[index];
  const Contents& contents = study.contents[index];
  const Bytes& bytes = piece.bytes;
  if (offset + 1 >= piece.size()) return std::nullopt;
  // Threaded code is not decoded, but it too has far calls in line.
  constexpr int kFarCall = 6;
  if (piece.is_code() && offset + kFarCall <= piece.size() && bytes[offset] == kJsr &&
      cell_at(bytes, offset + 1) == study.system["far-call"]) {
    return Obstacle{paged_name(study, bytes[offset + 3], cell_at(bytes, offset + 4)), kCompiler};
  }
  const Instruction* user = instruction_at(contents.instructions, piece.start + offset);
  if (user != nullptr && user->end == piece.start + offset + 2 &&
      contents.reference_at(offset) == nullptr && !contents.unexplained.contains(offset + 1)) {
    if (auto obstacle = check_operand(study.system, *user)) return obstacle;
  }
  return check_xt(study, index, offset, user);
}

}  // namespace forthrex::exporting
