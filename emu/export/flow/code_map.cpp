#include "emu/export/flow/code_map.hpp"

#include <algorithm>
#include <optional>
#include <tuple>

#include "emu/bios/bios.hpp"

namespace forthrex::exporting::flow {
namespace {

using cpu6809::Flow;

// The bytes that a statement adds to the return stack, or nothing if it gives S a new value.
std::optional<int> growth(const Statement& statement) {
  const std::string_view name = statement.mnemonic;
  const Indexing index(statement, statement.last_byte);
  if (name == "pshs") return list_size(statement.postbyte);
  if (name == "puls") return -list_size(statement.postbyte & 0x7F);
  if (name == "leas") {
    if (index.base != Indexing::kS || index.by_accumulator || index.indirect) return std::nullopt;
    return -index.offset - index.move;
  }
  const bool to_s = (statement.postbyte & 15) == Indexing::kS;
  const bool from_s = statement.postbyte >> 4 == Indexing::kS;
  if (name == "lds" || (name == "tfr" && to_s) || (name == "exg" && (to_s || from_s))) {
    return std::nullopt;
  }
  return index.base == Indexing::kS ? -index.move : 0;
}

enum class UseOfU : std::uint8_t { kStack, kSaved, kBorrowed };

UseOfU use_after(const Statement& statement, UseOfU before) {
  constexpr int kListedU = 0x40;
  const std::string_view name = statement.mnemonic;
  const int base = Indexing(statement, statement.last_byte).base;
  const bool listed = (statement.postbyte & kListedU) != 0;
  if ((name == "puls" && listed) || (name == "ldu" && base == Indexing::kS)) return UseOfU::kStack;
  if (before == UseOfU::kStack) return name == "pshs" && listed ? UseOfU::kSaved : before;
  return name == "ldu" || (name == "leau" && base != Indexing::kU) ? UseOfU::kBorrowed : before;
}

bool leaks_frame(const Statement& statement) {
  const std::string_view name = statement.mnemonic;
  if (name == "tfr") return statement.postbyte >> 4 == Indexing::kS;
  return name.starts_with("lea") && name != "leas" &&
         Indexing(statement, statement.last_byte).base == Indexing::kS;
}

}  // namespace

CodeMap::CodeMap(const Study& study, const Reach& reach) : study_(study) {
  const Program& program = study.program;
  const System& system = study.system;
  std::ranges::copy(program.runtime, memory_.begin());
  std::ranges::copy(builtin_bios(), memory_.begin() + bios::kBase);
  Address next = system.runtime.end;
  for (PieceIndex index = 0; index < program.count(); ++index) {
    const Piece& piece = program.pieces[index];
    starts_.push_back(index < kHeap ? piece.start : next);
    const bool has_room = index >= kHeap && index != kBank && reach.needs[index].needed;
    if (has_room) next += piece.size();
  }
  for (PieceIndex index = 0; index < program.count(); ++index) {
    const Piece& piece = program.pieces[index];
    if (!reach.needs[index].needed || index == kBank) continue;
    const auto bytes = std::span(memory_).subspan(starts_[index], piece.bytes.size());
    std::ranges::copy(piece.bytes, bytes.begin());
    for (const Reference& reference : study.contents[index].references) {
      reference.write(bytes, starts_[index], starts_[reference.piece]);
    }
    for (const auto& [address, instruction] : study.contents[index].instructions) {
      piece_statements_.insert(address - piece.start + starts_[index]);
      if (!piece.own && instruction.mnemonic == "pulu") {
        packages_[address - piece.start + starts_[index]] = piece.key.first;
      }
    }
    if (!piece.is_code()) note_steps(index);
  }
  specials_ = {{system["execute-x"], Special::kExecuteX}, {system["execute"], Special::kExecute},
               {system["perform"], Special::kPerform},    {system["throw"], Special::kThrow},
               {system["rethrow"], Special::kThrow},      {system["do-string"], Special::kString},
               {system["roll"], Special::kRoll}};
}

// A package may run a list of steps with PULU PC. The steps are its own labels.
void CodeMap::note_steps(PieceIndex index) {
  for (const Reference& reference : study_.contents[index].references) {
    const Piece& target = study_.program.pieces[reference.piece];
    const bool label = std::ranges::any_of(study_.program.words, [&](const Word& word) {
      return word.data_piece == reference.piece && word.code_piece == kNoPiece;
    });
    if (target.is_code() && !target.own && label) {
      steps_[target.key.first].insert(starts_[reference.piece] + reference.addend);
    }
  }
}

bool CodeMap::is_instruction(Address address) const {
  return study_.system.runtime.holds(address) || (address >= bios::kBase && address < 0xFFF0) ||
         piece_statements_.contains(address);
}

Statement& CodeMap::statement(Address address) {
  const auto [found, added] = statements.try_emplace(address);
  Statement& statement = found->second;
  if (!added) return statement;
  if (is_instruction(address)) {
    static_cast<Instruction&>(statement) =
        decode(std::span(memory_).subspan(address), address, study_.system);
    statement.last_byte = memory_[statement.end - 1];
  } else {
    statement.start = statement.end = address;
  }
  const auto destination = statement.destination();
  if (const auto special = specials_.find(destination.value_or(-1)); special != specials_.end()) {
    statement.special = special->second;
  }
  const bool interrupt = statement.mnemonic.starts_with("swi");
  if (interrupt) statement.flow = Flow::kOnward;  // Only the Forth's own alarm uses it.
  if (const auto package = packages_.find(address);
      package != packages_.end() && statement.flow == Flow::kComputedJump) {
    statement.targets.assign(steps_[package->second].begin(), steps_[package->second].end());
    return statement;
  }
  statement.wild = statement.mnemonic.empty() ||
                   (statement.transfers() && statement.flow != Flow::kReturn && !destination);
  return statement;
}

Statement* CodeMap::statement_with(Address byte) {
  const auto after = statements.upper_bound(byte);
  if (after == statements.begin() || !std::prev(after)->second.holds(byte)) return nullptr;
  return &std::prev(after)->second;
}

void CodeMap::add_procedure(Address entry) {
  if (!procedures.try_emplace(entry).second) return;
  // The depth of the return stack at each statement. After a wild one it is unknown.
  std::map<Address, std::optional<int>> depths;
  bool leaky = false;
  using Visit = std::tuple<Address, std::optional<int>, UseOfU>;
  for (std::vector<Visit> pending{{entry, 0, UseOfU::kStack}}; !pending.empty();) {
    auto [address, depth, use] = pending.back();
    pending.pop_back();
    Statement& here = statement(address);
    const auto [known, added] = depths.try_emplace(address, depth);
    if (!added) {
      here.wild |= depth && known->second && depth != known->second;
      continue;
    }
    here.procedures.push_back(entry);
    here.borrows_u = use == UseOfU::kBorrowed;
    use = use_after(here, use);
    leaky |= leaks_frame(here);
    const std::optional<int> more = growth(here);
    if (depth) depth = more ? std::optional(*depth + *more) : std::nullopt;
    here.wild |=
        !more || depth.value_or(0) < 0 || (here.flow == Flow::kReturn && depth.value_or(0) != 0);
    const auto destination = here.special == Special::kNone ? here.destination() : std::nullopt;
    if (destination && here.flow == Flow::kCall) {
      add_procedure(*destination);
      procedures[*destination].calls.push_back(address);
      if (procedures[*destination].wild) depth.reset();
    } else if (destination) {
      pending.emplace_back(*destination, depth, use);
    }
    for (const Address target : here.targets) pending.emplace_back(target, depth, use);
    if (here.next) pending.emplace_back(*here.next & 0xFFFF, depth, use);
  }
  for (const auto& [address, depth] : depths) {
    statements[address].leaky |= leaky;
    procedures[entry].wild |= statements[address].wild;
  }
}

}  // namespace forthrex::exporting::flow
