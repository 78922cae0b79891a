// Drives the Forth through a game's source. The Forth compiles; this only says where each piece is
// to go. forthrom/export is the other side.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "emu/export/compilation.hpp"
#include "emu/files/io/error.hpp"
#include "emu/session/source_table.hpp"

namespace forthrex::exporting {

// For loading one source: over ten minutes on the console.
inline constexpr std::uint64_t kMostCycles = 1'000'000'000;

// The pieces that are given to an area follow each other in it.
enum class Area : std::uint8_t {
  kScratch,     // Left out of the game.
  kLowScratch,  // The same, in what the next one leaves free.
  kLowRom,      // Between the run-time and the Forth's services.
  kRom,
  kRam,
  kHeap,
  kDropped,  // Each group overwrites the last, and the game may overwrite them all.
};

struct Placement {
  Area area = Area::kScratch;
  int gap = 0;  // Bytes left empty before the piece.
};

struct Plan {
  std::map<Area, Range> areas;
  std::vector<Placement> placements;  // By piece. Any more go to the scratch area.
  bool studying = false;
  bool moves_tokens = false;  // By a page of headers.
};

// What is settled about a package's piece before the game is compiled, when room is short.
struct Preset {
  Area area = Area::kDropped;  // Or else kLowRom, which holds only while the game is studied.
  bool leads = false;          // It is the first of a group that stays together.
};
using Presets = std::map<PieceKey, Preset>;

// A piece has outgrown its area.
struct Overflow {
  int room = 0;        // The bytes that it had.
  Compilation so_far;  // Its last piece is that one, at the size that it wanted.
  std::string line;    // `file:line: text`
};

// Their name tokens, which are in the order of the ROM build.
using Packages = std::set<Address>;

class Compiler {
 public:
  explicit Compiler(host::SharedSource game);

  [[nodiscard]] const System& system() const { return system_; }

  // One pass, on a fresh Forth. Throws Overflow, or host::Error if the source has a fault.
  Compilation compile(const Plan& plan);
  // The same for some packages and those that they use, with no game.
  [[nodiscard]] Compilation compile_packages(const Plan& plan, Packages packages) const;

  [[nodiscard]] const Packages& packages() const { return packages_; }
  void set_presets(Presets presets) { presets_ = std::move(presets); }

 private:
  Compilation run(const Plan& plan, Packages& packages, const host::SharedSource& game) const;

  host::SharedSource game_;
  const System& system_;
  Packages packages_;  // Those that the game has been seen to need.
  Presets presets_;
};

}  // namespace forthrex::exporting
