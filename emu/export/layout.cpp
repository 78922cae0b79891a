#include "emu/export/layout.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace forthrex::exporting {
namespace {

constexpr int kLoadingHeap = 800;   // For a game that allocates only while it is loaded.
constexpr int kSignatureSize = 16;  // At the end of page 0. A game has no use for it.
constexpr std::size_t kMostNamed = 5;

Address even_up(Address address) { return address + address % 2; }

// The bytes of the heap that loading the source has left in use. It fills from the top.
int heap_in_use(const System& system, const Compilation& first) {
  int used = first.pieces[first.heap].size();
  for (Address block = first.cell(system["free-blocks"]);
       first.pieces[first.heap].holds(block) && used > 0; block = first.cell(block + 2)) {
    if (block == first.pieces[first.heap].start) used -= first.cell(block);
  }
  return used;
}

// For each piece, the first of those that are tied to it.
std::vector<std::size_t> group_leaders(std::size_t count, const Ties& ties) {
  std::vector<std::size_t> leaders(count);
  std::iota(leaders.begin(), leaders.end(), 0);
  for (const auto& [one, other] : ties) {
    const auto [kept, replaced] = std::minmax({leaders[one], leaders[other]});
    std::ranges::replace(leaders, replaced, kept);
  }
  return leaders;
}

std::vector<bool> in_ram(const Compilation& first, const Needs& needs) {
  std::vector<bool> chosen(first.pieces.size());
  for (std::size_t index = 0; index < chosen.size(); ++index) {
    chosen[index] = needs.needed[index] && needs.writable[index] && index != first.heap;
  }
  return chosen;
}

int total_size(const Compilation& compilation, const std::vector<bool>& chosen) {
  int total = 0;
  for (std::size_t index = 0; index < chosen.size(); ++index) {
    if (chosen[index]) total += compilation.pieces[index].size();
  }
  return total;
}

RamLayout share_ram(const System& system, const Compilation& first, const Needs& needs,
                    const std::string& game) {
  const Range ram{system["console-variables"], system["base-stack-top"]};
  const std::vector<bool> chosen = in_ram(first, needs);
  const Range variables{ram.start, system["console-end"] + total_size(first, chosen)};
  const bool has_heap = needs.needed[first.heap];
  const int spare = spare_ram(system, first, needs);
  if (spare < 0) {
    const int heap = has_heap ? heap_in_use(system, first) : 0;
    throw host::Error(
        game, fmt::format("the game needs {} bytes of RAM, and the console has {} for it: {} for "
                          "variables, {}{} for the stacks\nthe largest: {}",
                          ram.size() - spare, ram.size(), variables.size(),
                          heap > 0 ? fmt::format("{} on the heap, ", heap) : "",
                          needs.data_stack + needs.return_stack, largest_pieces(first, chosen)));
  }
  // What is spare goes to the heap, or else to the stacks.
  const Address returns = ram.end - needs.return_stack - (has_heap ? 0 : spare / 2);
  const Address data = has_heap ? returns - needs.data_stack : variables.end;
  return {variables,
          {even_up(variables.end), std::max(data & ~1, even_up(variables.end))},
          {data, returns},
          {returns, ram.end}};
}

}  // namespace

Plan first_plan(const System& system) {
  const Address end = system["scratch-end"];
  Plan plan;
  plan.studying = true;
  plan.areas = {
      {Area::kScratch, {system["user-start"], end}},
      {Area::kLowRom, {system["runtime-end"], system["services-start"]}},
      {Area::kDropped, {end - kDroppedRoom, end}},
      {Area::kHeap, {even_up(system["console-end"]), system["base-stack-top"] - kGap}},
  };
  return plan;
}

Plan moved_plan(const System& system, const Compilation& first, const Ties& ties) {
  Plan plan = first_plan(system);
  plan.areas[Area::kHeap].start += kGap;
  plan.areas[Area::kHeap].end += kGap;
  plan.areas[Area::kScratch].start += kGap;
  for (const Piece& piece : first.pieces) {
    plan.placements.push_back({Area::kScratch, piece.size() > 0 ? kGap : 0});
  }
  for (const auto& [from, to] : ties) {
    for (std::size_t index = from + 1; index <= to; ++index) plan.placements[index].gap = 0;
  }
  plan.moves_tokens = true;
  return plan;
}

int spare_ram(const System& system, const Compilation& first, const Needs& needs) {
  const int heap = needs.needed[first.heap] ? heap_in_use(system, first) + 2 : 0;
  return system["base-stack-top"] - system["console-end"] -
         total_size(first, in_ram(first, needs)) - heap - needs.data_stack - needs.return_stack;
}

Layout lay_out(const System& system, const Compilation& first, const Needs& needs,
               const std::string& game) {
  const std::size_t count = first.pieces.size();
  const RamLayout ram = share_ram(system, first, needs, game);
  const std::vector<std::size_t> leaders = group_leaders(count, needs.ties);
  std::vector<int> group_sizes(count);
  std::vector<bool> group_needed(count);
  for (std::size_t index = 0; index < count; ++index) {
    group_sizes[leaders[index]] += first.pieces[index].size();
    if (needs.needed[index]) group_needed[leaders[index]] = true;
  }

  const Range low{system["runtime-end"], system["services-start"]};
  Plan plan;
  std::map<Area, int> used;
  std::vector<bool> in_rom(count);
  for (std::size_t index = 0; index < count; ++index) {
    const int size = group_sizes[index];
    Area area = Area::kRom;
    if (index == first.heap) {
      area = Area::kHeap;
    } else if (leaders[index] != index) {
      area = plan.placements[leaders[index]].area;
    } else if (!group_needed[index]) {
      area = Area::kScratch;
    } else if (needs.writable[index]) {
      area = Area::kRam;
    } else if (used[Area::kLowRom] + size + kMargin <= low.size()) {
      area = Area::kLowRom;
    }
    used[area] += size;
    in_rom[index] = area == Area::kRom || area == Area::kLowRom;
    plan.placements.push_back({area, 0});
  }

  const Range low_scratch{low.start + used[Area::kLowRom] + kMargin, low.end};
  for (std::size_t index = 0; index < count; ++index) {
    Area& area = plan.placements[index].area;
    const int size = group_sizes[index];
    if (leaders[index] != index) {
      area = plan.placements[leaders[index]].area;
    } else if (area == Area::kScratch && size > 0 && !first.pieces[index].own &&
               used[Area::kLowScratch] + size + kMargin <= low_scratch.size()) {
      area = Area::kLowScratch;
      used[Area::kScratch] -= size;
      used[area] += size;
    }
  }

  const Range rom{system["user-start"] - kSignatureSize, kRomSize};
  if (used[Area::kRom] > rom.size()) {
    throw host::Error(
        game, fmt::format("the game needs {} bytes of ROM besides the run-time, and "
                          "there is room for {}\nthe largest: {}",
                          used[Area::kRom] + used[Area::kLowRom], rom.size() + used[Area::kLowRom],
                          largest_pieces(first, in_rom)));
  }
  // What is left behind lies above the game's ROM, and so does a heap that only loading uses.
  const int room = system["scratch-end"] - rom.start - used[Area::kRom] - used[Area::kScratch];
  const bool has_heap = needs.needed[first.heap];
  const int loading_heap = has_heap ? 0 : std::clamp(room - 2 * kMargin, 0, kLoadingHeap) & ~1;
  const Address heap = even_up(rom.start + used[Area::kRom] + (room - loading_heap) / 2);
  plan.areas = {
      {Area::kLowRom, {low.start, low_scratch.start}},
      {Area::kLowScratch, low_scratch},
      {Area::kRom, {rom.start, std::min(heap, rom.end)}},
      {Area::kHeap, has_heap ? ram.heap : Range{heap, heap + loading_heap}},
      {Area::kScratch, {heap + loading_heap, system["scratch-end"]}},
      {Area::kDropped, {heap + loading_heap - kDroppedRoom, heap + loading_heap}},
      {Area::kRam, {system["console-end"], ram.variables.end}},
  };
  return {std::move(plan), ram};
}

std::string largest_pieces(const Compilation& compilation, const std::vector<bool>& chosen) {
  std::vector<const Piece*> pieces;
  for (std::size_t index = 0; index < chosen.size(); ++index) {
    if (chosen[index] && compilation.pieces[index].size() > 0) {
      pieces.push_back(&compilation.pieces[index]);
    }
  }
  std::ranges::stable_sort(pieces, std::greater{},
                           [](const Piece* piece) { return piece->size(); });
  pieces.resize(std::min(pieces.size(), kMostNamed));
  std::string text;
  for (const Piece* piece : pieces) {
    text += fmt::format("{}{} ({})", text.empty() ? "" : ", ", piece->name, piece->size());
  }
  return text;
}

}  // namespace forthrex::exporting
