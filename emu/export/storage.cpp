#include "emu/export/storage.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace forthrex::exporting {
namespace {

using flow::Fate;

bool is_blank(const Piece& piece) { return std::ranges::none_of(piece.body(), std::identity{}); }

void add_with_data(const Study& study, PieceIndex index, std::set<PieceIndex>& found) {
  if (study.program.pieces[index].is_code() || !found.insert(index).second) return;
  for (const Reference& reference : study.contents[index].references) {
    add_with_data(study, reference.piece, found);
  }
}

}  // namespace

Range usable_rom(const Reach& reach) {
  constexpr Address kBankLimit = 0x7E00;  // As in forthrom/packages/cartridge/bank-store.fs.
  return {0, reach.needs[kBank].needed ? kBankLimit : kRomSize};
}

Storage::Storage(const Study& study, const Reach& reach, const std::vector<flow::Finding>& findings,
                 const std::vector<int>& sizes, const Demands& demands)
    : study_(study), reach_(reach), findings_(findings), demands_(demands) {
  const System& system = study.system;
  if (const Reference* music =
          study.contents[study.program.boot_record].reference_at(system["b.music"])) {
    add_with_data(study, music->piece, title_music_);
  }
  for (PieceIndex index = kFirstCompiled; index < study.program.count(); ++index) {
    if (!reach.needs[index].needed) continue;
    Group& group = groups_[reach.needs[index].group];
    group.pieces.push_back(index);
    group.size += sizes[index];
    if (const Claim claim = claim_of(index); claim > group.claim) {
      group.claim = claim;
      group.claimant = index;
    }
  }
  make_room();
}

Storage::Claim Storage::claim_of(PieceIndex index) const {
  const Piece& piece = study_.program.pieces[index];
  const Fate fate = findings_[index].fate;
  if (!piece.has_data() || piece.kind == PieceKind::kTable || title_music_.contains(index)) {
    return Claim::kNone;
  }
  if (piece.declared_writable) return Claim::kCertain;
  if (piece.declared_constant) return Claim::kNone;
  if (fate == Fate::kWritten || demands_.written.contains(index)) return Claim::kCertain;
  const bool room = piece.kind == PieceKind::kReserved || piece.allotted;
  if (room && !piece.own) return Claim::kCertain;
  if (fate == Fate::kConstant) return room ? Claim::kHabit : Claim::kNone;
  if (is_blank(piece)) return Claim::kCertain;
  if (piece.authored || piece.kind == PieceKind::kReserved) return Claim::kUnproved;
  return fate == Fate::kMaybeWritten || room ? Claim::kDoubt : Claim::kNone;
}

void Storage::make_room() {
  const System& system = study_.system;
  const int heap = reach_.needs[kHeap].needed ? heap_in_use() + demands_.heap : 0;
  const int room = system["base-stack-top"] - system["console-end"] - heap - demands_.data_stack -
                   demands_.return_stack;
  std::vector<Group*> order;
  for (auto& [leader, group] : groups_) order.push_back(&group);
  // Of those that need a guess, what was given room to be written in is the last to go, and then
  // what is smallest.
  std::ranges::stable_sort(order, {}, [&](const Group* group) {
    const bool variable = group->claimant != kNoPiece &&
                          study_.program.pieces[group->claimant].kind == PieceKind::kReserved;
    return std::tuple(-static_cast<int>(group->claim), !variable, group->size);
  });
  std::optional<int> budget;  // For what need not be there: the stacks and the heap come first.
  for (Group* group : order) {
    if (group->claim == Claim::kNone) break;
    if (group->claim < Claim::kUnproved && !budget) budget = variables_ + (room - variables_) / 2;
    if (group->claim != Claim::kCertain && variables_ + group->size > budget.value_or(room))
      continue;
    group->in_ram = true;
    variables_ += group->size;
  }
  spare_ = room - variables_;
}

// The bytes that loading the source has left in use. The heap fills from its end.
int Storage::heap_in_use() const {
  constexpr int kLeastFree = 6;  // A block, and a byte at each end to make it even.
  const Piece& heap = study_.program.pieces[kHeap];
  const Piece& variables = study_.program.pieces[kSystemVariables];
  int used = heap.size();
  Address block = cell_at(variables.bytes, study_.system["free-blocks"] - variables.start);
  for (int most = heap.size(); heap.holds(block) && heap.holds(block + 3) && most > 0; --most) {
    if (block == heap.start) used -= cell_at(heap.bytes, 0);
    block = cell_at(heap.bytes, block + 2 - heap.start);
  }
  return used + kLeastFree;
}

bool Storage::in_ram(PieceIndex index) const {
  const auto group = groups_.find(reach_.needs[index].group);
  return reach_.needs[index].needed && group != groups_.end() && group->second.in_ram;
}

// What is spare goes to the heap, or else to the stacks.
RamLayout Storage::layout() const {
  const System& system = study_.system;
  const Range variables{system["console-variables"], system["console-end"] + variables_};
  const Address end = system["base-stack-top"];
  const bool has_heap = reach_.needs[kHeap].needed;
  const Address returns = end - demands_.return_stack - (has_heap ? 0 : spare_ / 2);
  const Address data = has_heap ? returns - demands_.data_stack : variables.end;
  const Address heap = (variables.end + 1) & ~1;
  return {variables, {heap, std::max(data & ~1, heap)}, {data, returns}, {returns, end}};
}

std::string Storage::describe_guess(const Group& group) const {
  const std::vector<Piece>& pieces = study_.program.pieces;
  const flow::Finding& finding = findings_[group.claimant];
  const std::string user = finding.user == kNoPiece ? "the game" : pieces[finding.user].name;
  const std::string& name = pieces[group.claimant].name;
  return fmt::format(
      "{} ({} bytes) has gone to ROM because RAM is short, but {}. If it never changes, say "
      "READ-ONLY after its data; if it does, say WRITABLE",
      name, group.size,
      finding.fate == Fate::kLost ? "its address could not be followed in " + user
                                  : user + " may write to it");
}

std::vector<Remark> Storage::warnings() const {
  const std::vector<Piece>& pieces = study_.program.pieces;
  std::vector<Remark> found;
  for (const auto& [leader, group] : groups_) {
    if (group.claim == Claim::kUnproved && !group.in_ram) {
      found.push_back({pieces[group.claimant].place, describe_guess(group)});
    }
    const PieceIndex index = group.claimant != kNoPiece ? group.claimant : leader;
    const Piece& piece = pieces[index];
    const flow::Finding& finding = findings_[index];
    if (!piece.own) continue;
    if (!group.in_ram && finding.fate == Fate::kWritten && finding.user != kNoPiece) {
      const char* why = piece.is_code()           ? "part of a definition, and so in ROM"
                        : piece.declared_constant ? "declared READ-ONLY"
                                                  : "the title's music, and so in ROM";
      found.push_back({pieces[finding.user].place,
                       fmt::format("{} writes to {}{}, which is {}", pieces[finding.user].name,
                                   piece.is_code() ? "data in " : "", piece.name, why)});
    }
    if (group.in_ram && finding.sign_tester != kNoPiece && pieces[finding.sign_tester].own) {
      const Piece& tester = pieces[finding.sign_tester];
      found.push_back({tester.place,
                       fmt::format("{} depends on the sign of the address of {}, which is negative "
                                   "in a cartridge's RAM; use 0= or U<",
                                   tester.name, piece.name)});
    }
  }
  return found;
}

Refusal Storage::refusal() const {
  const System& system = study_.system;
  std::vector<PieceIndex> chosen;
  for (const auto& [leader, group] : groups_) {
    if (group.in_ram) chosen.insert(chosen.end(), group.pieces.begin(), group.pieces.end());
  }
  const std::string largest = list_largest(study_.program, chosen);
  const auto own = std::ranges::find_if(
      chosen, [&](PieceIndex index) { return study_.program.pieces[index].own; });
  const int total = system["base-stack-top"] - system["console-variables"];
  const bool has_heap = reach_.needs[kHeap].needed;
  return {{own == chosen.end() ? "" : study_.program.pieces[*own].place,
           fmt::format("the game needs {} bytes of RAM, and the console has {} for it: {} for "
                       "variables, {}{} for the stacks\nthe largest: {}",
                       total - spare_, total, layout().variables.size(),
                       has_heap ? fmt::format("{} on the heap, ", heap_in_use()) : "",
                       demands_.data_stack + demands_.return_stack, largest)}};
}

std::vector<PieceIndex> Storage::largest_bond() const {
  const Group* best = nullptr;
  for (const auto& [leader, group] : groups_) {
    const bool joined =
        group.pieces.size() == 2 && continues_previous(study_.program, group.pieces[1]);
    if (!group.in_ram || group.pieces.size() < 2 || joined) continue;
    if (best == nullptr || group.size > best->size) best = &group;
  }
  return best == nullptr ? std::vector<PieceIndex>{} : best->pieces;
}

}  // namespace forthrex::exporting
