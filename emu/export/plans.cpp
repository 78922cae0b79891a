#include "emu/export/plans.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace forthrex::exporting {
namespace {

constexpr int kGap = 2;           // Even, for programs that align their data.
constexpr int kShift = 0x102;     // Both bytes of every address change.
constexpr int kCodeMargin = 192;  // A definition is longer until its branches are shortened.
constexpr int kUsualCode = 512;   // A piece of unknown size starts only where there is so much.
constexpr int kUsualData = 160;
constexpr int kLowArea = 1;
constexpr int kHighArea = 2;

// The addresses that the Forth can spare: the user's area, and what the run-time and the resident
// variables leave.
std::vector<Range> spare_regions(const System& system) {
  return {{system["user-start"], system["scratch-end"]},
          {system.runtime.end, system["services-start"]},
          {system["resident-end"], system["window-start"]}};
}

// Takes room from the end of a small region if it can.
Range carve(std::vector<Range>& regions, int size, bool for_code = false) {
  for (const int area : {for_code ? kLowArea : kHighArea, kHighArea, kMainArea}) {
    Range* region = &regions[area];
    const Address start = (region->end - size) & ~1;
    if (start < region->start) continue;
    region->end = start;
    return {start, start + size};
  }
  return {};
}

Plan study_plan(const System& system, const Crowding& crowding) {
  Plan plan;
  plan.areas = spare_regions(system);
  const bool crowded = crowding.level >= Crowding::Level::kPackages;
  if (crowded) plan.overlay = carve(plan.areas, crowding.overlay, true);
  const Address start = (system["console-end"] + 1) & ~1;
  plan.heap = crowding.heap > 0 ? carve(plan.areas, crowding.heap + kGap)
                                : Range{start, system["base-stack-top"]};
  plan.heap.end -= kGap;
  return plan;
}

// The room beyond their ends that these need while they are compiled.
int margin_of(const Program& program, const std::vector<PieceIndex>& group) {
  int margin = 0;
  for (const PieceIndex index : group) {
    const Piece& piece = program.pieces[index];
    margin = std::max({margin, piece.peak - piece.size(), piece.is_code() ? kCodeMargin : 0});
  }
  return margin;
}

// Shares areas out among pieces whose sizes are known.
class Packer {
 public:
  Packer(const Program& program, std::vector<Range> left)
      : placements(program.pieces.size()), program_(program), left_(std::move(left)) {}

  // These go to the first of the areas that has room for them all.
  bool put(const std::vector<PieceIndex>& group, int size, std::initializer_list<int> areas) {
    const int margin = margin_of(program_, group);
    for (const int area : areas) {
      if (size + margin > left_[area].size()) continue;
      left_[area].start += size;
      return assign(group, area);
    }
    return false;
  }

  // For an area whose room is counted elsewhere, as RAM's is by Storage.
  bool assign(const std::vector<PieceIndex>& group, int area) {
    for (const PieceIndex index : group) placements[index].area = area;
    return true;
  }

  [[nodiscard]] Range& left(int area) { return left_[area]; }

  // An empty piece stays at the end of the one before it, since HERE may have been taken there.
  void finish(Plan& plan) {
    for (PieceIndex index = kFirstCompiled + 1; index < program_.count(); ++index) {
      if (program_.pieces[index].size() > 0) continue;
      PieceIndex before = index - 1;
      while (placements[before].area == kOverlay) --before;
      placements[index] = {placements[before].area, 0};
    }
    plan.place = [all = std::move(placements)](PieceIndex index, const auto&...) {
      return index < std::ssize(all) ? all[index] : all.back();
    };
  }

  std::vector<Placement> placements;

 private:
  const Program& program_;
  std::vector<Range> left_;
};

// The pieces that have bytes, each with those that must be in the same area.
template <class Leader>
std::map<PieceIndex, std::vector<PieceIndex>> groups_of(const Program& program, Leader leader) {
  std::map<PieceIndex, std::vector<PieceIndex>> groups;
  for (PieceIndex index = kFirstCompiled; index < program.count(); ++index) {
    if (program.pieces[index].size() > 0) groups[leader(index)].push_back(index);
  }
  return groups;
}

// For each piece, the first of those that are bonded to it, or joined by short branches. The Forth
// has to compile those close together even if the game does not need them.
std::vector<PieceIndex> find_leaders(const Study& study, const Reach& reach) {
  std::vector<PieceIndex> leaders;
  for (const Need& need : reach.needs) leaders.push_back(need.group);
  for (PieceIndex index = kFirstCompiled; index < study.program.count(); ++index) {
    for (const Reference& reference : study.contents[index].references) {
      if (!reference.close()) continue;
      const auto [kept, replaced] = std::minmax({leaders[index], leaders[reference.piece]});
      std::ranges::replace(leaders, replaced, kept);
    }
  }
  return leaders;
}

[[noreturn]] void refuse_crowded(const Program& program, PieceIndex index) {
  const Piece& piece = program.pieces[index];
  throw Refusal{
      {piece.place,
       fmt::format("the game does not fit a cartridge: there is no room to compile {} ({} "
                   "bytes) at an address that it can keep",
                   piece.name, piece.size())}};
}

}  // namespace

Plan first_plan(const System& system, const Crowding& crowding) {
  Plan plan = study_plan(system, crowding);
  plan.watched = true;
  plan.watches_package = [&crowding](Address token) {
    return crowding.level != Crowding::Level::kRoomy && !crowding.known_packages.contains(token);
  };
  plan.place = [&crowding](PieceIndex, const Piece& piece, const std::string& name,
                           const std::vector<Range>& left) -> Placement {
    using Level = Crowding::Level;
    const bool wanted =
        crowding.resident.contains(piece.key) || crowding.resident_names.contains(name);
    if (crowding.level == Level::kLean && piece.kind == PieceKind::kTable && !wanted) {
      return {kOverlay};
    }
    if (crowding.level == Level::kRoomy || crowding.fixed.contains(piece.key)) return {kMainArea};
    const bool crowded =
        piece.own ? crowding.level == Level::kAll : crowding.level >= Level::kPackages;
    if (crowded && !wanted && crowding.plain.contains(piece.key)) return {kOverlay};
    // The game's data follows on as it does live. The compiler takes a low address for ROM or a
    // chip, and reads it in another way, so only code goes there.
    for (int area = kMainArea + 1; area < std::ssize(left); ++area) {
      if (piece.own) break;
      const bool small = !piece.is_code() && piece.kind != PieceKind::kTable;
      if (area == kLowArea && !piece.is_code()) continue;
      if (left[area].size() >= (small ? kUsualData : kUsualCode)) return {area};
    }
    return {kMainArea};
  };
  return plan;
}

Plan moved_plan(const System& system, const Crowding& crowding, const Program& first,
                const std::vector<PieceIndex>& ties) {
  Plan plan = study_plan(system, crowding);
  plan.moves_tokens = true;
  plan.heap = {plan.heap.start + kGap, plan.heap.end + kGap};
  plan.areas[kMainArea].start += kShift;
  std::vector<PieceIndex> leaders(ties.size());
  for (PieceIndex index = 0; index < first.count(); ++index) {
    leaders[index] = index;
    std::fill(leaders.begin() + ties[index], leaders.begin() + index + 1, leaders[ties[index]]);
  }
  std::vector<Range> room = plan.areas;
  for (Range& area : room) area.end -= 4 * kGap;  // For pieces that would not otherwise move.
  Packer packer(first, room);
  const auto groups = groups_of(first, [&](PieceIndex index) { return leaders[index]; });
  // The game's own pieces choose first, so that they stay in their order.
  for (const bool own : {true, false}) {
    for (const auto& [leader, group] : groups) {
      const Piece& piece = first.pieces[group.front()];
      if (piece.own != own) continue;
      int size = kGap + 1;
      for (const PieceIndex index : group) size += first.pieces[index].size();
      packer.placements[group.front()] = {kOverlay, 1};
      if (piece.overlaid) continue;
      packer.placements[group.front()] = {piece.area, kGap, piece.start, piece.start % 2};
      if (!packer.put(group, size, {piece.area, kMainArea, kHighArea, kLowArea}))
        throw Overflow{0, first, ""};
    }
  }
  packer.finish(plan);
  return plan;
}

Plan last_plan(const Study& study, const Crowding& crowding, const Reach& reach,
               const Storage& storage, const std::vector<int>& sizes) {
  constexpr int kMainRest = 3;
  constexpr int kLowRest = 4;
  constexpr int kHighRest = 5;
  constexpr int kIdleHeap = 8;
  const Program& program = study.program;
  std::vector<Range> regions = spare_regions(study.system);
  Plan plan;
  if (crowding.level >= Crowding::Level::kPackages)
    plan.overlay = carve(regions, crowding.overlay, true);
  const Piece& heap = program.pieces[kHeap];
  const bool heap_used = std::any_of(heap.bytes.begin() + 4, heap.bytes.end(), std::identity{});
  plan.heap = reach.needs[kHeap].needed ? storage.layout().heap
                                        : carve(regions, heap_used ? heap.size() : kIdleHeap);
  const Address rom_end = std::min(regions[0].end, usable_rom(reach).end);
  plan.areas = {{study.system["console-end"], storage.layout().variables.end},
                regions[1],
                {regions[0].start, rom_end},
                regions[0],
                regions[1],
                regions[2]};
  Packer packer(program, plan.areas);

  const std::vector<PieceIndex> leaders = find_leaders(study, reach);
  const auto groups = groups_of(program, [&](PieceIndex index) { return leaders[index]; });
  const auto size_of = [&](const std::vector<PieceIndex>& group) {
    int size = 0;
    for (const PieceIndex index : group) size += sizes[index];
    return size;
  };
  // Small data would part the ROM, so the linker places it after any that is too long for an area.
  const bool oversized = std::ranges::any_of(groups, [&](const auto& group) {
    return reach.needs[group.first].needed && size_of(group.second) > plan.areas[kRomArea].size();
  });
  std::set<PieceIndex> placed;
  for (const bool pinned : {true, false}) {
    for (const auto& [leader, group] : groups) {
      const auto any = [&, &members = group](bool Need::*flag) {
        return std::ranges::any_of(members,
                                   [&](PieceIndex index) { return reach.needs[index].*flag; });
      };
      const Piece& piece = program.pieces[group.front()];
      if (!any(&Need::needed) || any(&Need::pinned) != pinned || (!pinned && piece.is_code()))
        continue;
      if (oversized && !pinned && group.size() == 1 && !storage.in_ram(leader) &&
          leader != program.boot_record) {
        continue;
      }
      const bool fits = storage.in_ram(group.front()) ? packer.assign(group, kRamArea)
                        : piece.is_code() || leader == program.boot_record
                            ? packer.put(group, size_of(group), {kLowRomArea, kRomArea})
                            : packer.put(group, size_of(group), {kRomArea, kLowRomArea});
      if (fits) placed.insert(leader);
      if (!fits && pinned) refuse_crowded(program, group.front());
    }
  }
  for (const auto& [kept, rest] : {std::pair{kLowRomArea, kLowRest}, {kRomArea, kMainRest}}) {
    Address next = plan.areas[kept].start;
    Address end = next;
    for (PieceIndex index = kFirstCompiled; index < program.count(); ++index) {
      if (!placed.contains(leaders[index]) || packer.placements[index].area != kept) continue;
      next += sizes[index];
      end = std::max(end, next + margin_of(program, {index}));
    }
    plan.areas[kept].end = plan.areas[rest].start = packer.left(rest).start =
        std::min(end, plan.areas[rest].end);
  }
  for (const bool own : {true, false}) {
    for (const auto& [leader, group] : groups) {
      const Piece& piece = program.pieces[group.front()];
      if (piece.own != own || placed.contains(leader)) continue;
      for (const PieceIndex index : group) packer.placements[index].area = kOverlay;
      const int size = size_of(group);
      if (piece.overlaid || (piece.is_code() && packer.put(group, size, {kLowRest}))) continue;
      if (!packer.put(group, size, {kMainRest, kHighRest, kLowRest})) {
        refuse_crowded(program, group.front());
      }
    }
  }
  for (PieceIndex index = 0; index <= kFirstCompiled; ++index) {
    if (program.pieces[index].size() == 0 || index < kFirstCompiled)
      packer.placements[index].area = kMainRest;
  }
  for (const auto& [leader, group] : groups) {
    const Piece& piece = program.pieces[leader];
    if (piece.keeps_parity()) packer.placements[leader].parity = piece.start % 2;
  }
  packer.finish(plan);
  return plan;
}

}  // namespace forthrex::exporting
