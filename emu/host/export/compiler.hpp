// Drives the Forth through a game's source. The Forth compiles; this only says where each piece is
// to go. forthrom/export is the other side.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "emu/host/export/compilation.hpp"
#include "emu/host/forth_session.hpp"
#include "emu/host/io/error.hpp"

namespace forthrex::exporting {

// The pieces that are given to an area follow each other in it.
enum class Area : std::uint8_t {
  kScratch,  // Left out of the game.
  kLowRom,   // Between the run-time and the Forth's services.
  kRom,
  kRam,
  kHeap,
};

struct Placement {
  Area area = Area::kScratch;
  int gap = 0;  // Bytes left empty before the piece.
};

struct Plan {
  std::map<Area, Range> areas;
  std::vector<Placement> placements;  // By piece. Any more go to the scratch area.
  bool moves_tokens = false;          // By a page of headers.
};

// A piece has outgrown its area.
struct Overflow {
  Area area = Area::kScratch;
  Compilation so_far;  // Its last piece is that one, at the size that it wanted.
  std::string line;    // `file:line: text`
};

class Compiler {
 public:
  explicit Compiler(host::SharedSource game);

  [[nodiscard]] const System& system() const { return system_; }

  // One pass, on a fresh Forth. Throws Overflow, or host::Error if the source has a fault.
  Compilation compile(const Plan& plan);

 private:
  host::SharedSource game_;
  Machine machine_;  // With forthrom/export loaded.
  host::ForthSession session_;
  System system_;
  std::map<Address, std::string> packages_;  // Those that the game needs, in the ROM's order.
};

}  // namespace forthrex::exporting
