// Which parts of the user's area are in use, and as what.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "emu/inspect/packages/package.hpp"

namespace forthrex::inspect {

enum class Region : std::uint8_t { Dictionary, Heap, LocalsStack, Elsewhere };

// "dictionary", "heap", "locals stack" or "elsewhere".
[[nodiscard]] std::string_view region_name(Region region);

struct Extent {
  int start = 0;
  int end = 0;
  Region region = Region::Elsewhere;

  [[nodiscard]] bool holds(int address) const { return address >= start && address < end; }
};

class MemoryMap {
 public:
  // Any package serves, since the names that this reads are the system's.
  explicit MemoryMap(const Package& package);

  // The dictionary, the runs of heap that are not free, and the live part of each return stack.
  [[nodiscard]] const std::vector<Extent>& in_use() const { return in_use_; }
  [[nodiscard]] Region region_of(std::uint16_t address) const;
  // What ALLOCATE has given and FREE has not taken back, the lowest first.
  [[nodiscard]] std::vector<Extent> allocations() const;
  // The addresses in an extent at which this cell lies, aligned or not.
  [[nodiscard]] std::vector<std::uint16_t> find_cell(const Extent& extent,
                                                     std::uint16_t value) const;

 private:
  void add(Extent extent);
  void remove(int start, int end);
  void add_heap();
  void add_return_stack();
  void add_task_stacks();

  const Package& package_;
  std::vector<Extent> in_use_;
};

}  // namespace forthrex::inspect
