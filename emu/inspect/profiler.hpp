// Counts every cycle against the word or routine that spent it.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "emu/inspect/instruction.hpp"
#include "emu/inspect/symbols.hpp"

namespace forthrex::inspect {

struct ProfileRow {
  std::string name;
  Location start;
  std::uint64_t own = 0;    // Cycles in its own code.
  std::uint64_t total = 0;  // With all that it called.
  std::uint64_t calls = 0;
};

struct Profile {
  std::uint64_t cycles = 0;
  std::vector<ProfileRow> rows;  // The largest total first.
  bool one_frame = false;        // Of the game's, however long.

  [[nodiscard]] double per_frame(std::uint64_t count) const;
};

class Profiler {
 public:
  // Call once before each instruction.
  void observe(const Machine& machine, const Symbols& symbols);
  // Call when the next instruction does not follow from the last.
  void break_off();

  [[nodiscard]] Profile profile(const Symbols& symbols) const;

  bool one_frame = false;

 private:
  struct Tally {
    Location start;
    std::uint64_t own = 0;
    std::uint64_t total = 0;
    std::uint64_t calls = 0;
    std::uint64_t entered = 0;
    int active = 0;  // A recursive routine counts its total once, at the outermost call.
  };
  struct Call {
    std::size_t tally;
    std::uint16_t stack;  // S on entry. The call is over when S is higher.
  };

  void enter(Location routine, bool at_start, std::uint16_t stack);
  void leave();

  std::vector<Tally> tallies_;
  std::map<Location, std::size_t> index_;
  std::vector<Call> calls_;
  std::uint64_t cycles_ = 0;  // Counted so far.
  std::uint64_t last_cycle_ = 0;
  std::uint16_t last_stack_ = 0;
  Flow last_flow_ = Flow::kCall;
};

}  // namespace forthrex::inspect
