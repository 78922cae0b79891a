#include "emu/inspect/packages/memory_map.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace forthrex::inspect {
namespace {

// A heap block starts with its size. In a free one, the link comes next.
constexpr int kSmallestBlock = 2 * kCellSize;
constexpr std::size_t kMostFreeBlocks = 4096;
constexpr std::size_t kMostTasks = 64;

}  // namespace

std::string_view region_name(Region region) {
  constexpr std::array kNames{"dictionary", "heap", "locals stack", "elsewhere"};
  return kNames.at(static_cast<std::size_t>(region));
}

MemoryMap::MemoryMap(const Package& package) : package_(package) {
  add_heap();
  add({package["user-start"], package.fetch("dp"), Region::Dictionary});
  add_return_stack();
  add_task_stacks();
  std::ranges::sort(in_use_, {}, &Extent::start);
}

// Extents never overlap, so that no damage makes a search read a byte twice.
void MemoryMap::add(Extent extent) {
  extent.start = std::max<int>(extent.start, package_["user-start"]);
  extent.end = std::min<int>(extent.end, package_["window-start"]);
  if (extent.start < extent.end) {
    remove(extent.start, extent.end);
    in_use_.push_back(extent);
  }
}

void MemoryMap::remove(int start, int end) {
  if (start >= end) {
    return;
  }
  for (const Extent& old : std::exchange(in_use_, {})) {
    if (old.start < start) {
      in_use_.push_back({old.start, std::min(old.end, start), old.region});
    }
    if (old.end > end) {
      in_use_.push_back({std::max(old.start, end), old.end, old.region});
    }
  }
}

void MemoryMap::add_heap() {
  const int low = std::max(package_.fetch("heap-low"), package_["user-start"]);
  int high = std::min(package_.fetch("heap-high"), package_["window-start"]);
  // The free blocks are listed from the highest down.
  for (const int block :
       package_.chain(package_.fetch("free-blocks"), kCellSize, kMostFreeBlocks)) {
    const int end = block + package_.cell(block);
    if (block < low || end > high) {
      break;
    }
    if (end < high) {
      in_use_.push_back({end, high, Region::Heap});
    }
    high = block;
  }
  if (low < high) {
    in_use_.push_back({low, high, Region::Heap});
  }
}

void MemoryMap::add_return_stack() {
  const int s = package_.machine().registers().s;
  const int parked = package_.fetch("parked-rp");
  const int top = package_.fetch("rp0");
  // The heap may have grown past the stack, and left a hole for it.
  if (const int floor = package_.fetch("stack-floor"); floor != 0) {
    remove(floor, top);
  }
  add({parked != 0 ? parked : s, top, Region::LocalsStack});
}

// These lie in the dictionary.
void MemoryMap::add_task_stacks() {
  const Package tasks(package_.machine(), package_.program(), "tasks");
  if (!tasks.loaded()) {
    return;
  }
  const std::uint16_t first = tasks.cell(tasks.fetch("main"), "task.next");
  for (const int task : tasks.chain(first, tasks["task.next"], kMostTasks)) {
    const int floor = tasks.cell(task, "task.stacks");
    const int tip =
        task == tasks.fetch("up") ? tasks.machine().registers().s : tasks.cell(task, "task.rp");
    if (tasks.cell(task, "task.xt") != 0 && tip > floor) {
      add({tip, floor + tasks["/stacks"], Region::LocalsStack});
    }
  }
}

Region MemoryMap::region_of(std::uint16_t address) const {
  const auto found = std::ranges::upper_bound(in_use_, int{address}, {}, &Extent::end);
  return found != in_use_.end() && found->holds(address) ? found->region : Region::Elsewhere;
}

std::vector<Extent> MemoryMap::allocations() const {
  std::vector<Extent> blocks;
  for (const Extent& run : in_use_) {
    for (int block = run.start; run.region == Region::Heap && block < run.end;) {
      const int end = block + package_.cell(block);
      if (end - block < kSmallestBlock || end > run.end) {
        break;
      }
      blocks.push_back({block + kCellSize, end, Region::Heap});
      block = end;
    }
  }
  return blocks;
}

std::vector<std::uint16_t> MemoryMap::find_cell(const Extent& extent, std::uint16_t value) const {
  constexpr int kPage = kForthPageSize;
  const Machine& machine = package_.machine();
  std::vector<std::uint16_t> found;
  for (int base = extent.start / kPage * kPage; base < extent.end; base += kPage) {
    const auto page =
        machine.forth_page(static_cast<std::uint8_t>(locate(machine, wrapped(base)).page));
    const int end = std::min(extent.end - 1 - base, static_cast<int>(page.size()));
    for (int offset = std::max(extent.start - base, 0); offset < end; ++offset) {
      if (page[offset] == value >> 8 && package_.cell(base + offset) == value) {
        found.push_back(wrapped(base + offset));
      }
    }
  }
  return found;
}

}  // namespace forthrex::inspect
