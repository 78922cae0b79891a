// Follows a running machine through the source.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "emu/inspect/source/source_map.hpp"

namespace forthrex::inspect {

struct Visit {
  const Spot* spot = nullptr;
  bool new_line = false;  // The machine has come from another line, or round a loop.
};

class Trail {
 public:
  // Call before each instruction. Gives the tokens that start with it, in order. Asked again at
  // the same cycle, it gives the same.
  std::span<const Visit> follow(const Machine& machine, const SourceMap& map);
  [[nodiscard]] std::span<const Visit> visits() const { return visits_; }
  [[nodiscard]] bool is_at(std::uint64_t cycle) const { return cycle_ == cycle; }

 private:
  void enter(std::span<const Spot> spots, bool threaded, const Spot* branch);

  std::optional<std::uint64_t> cycle_;
  std::uint16_t pc_ = 0;
  const Spot* last_cell_ = nullptr;
  std::vector<Visit> visits_;
};

}  // namespace forthrex::inspect
