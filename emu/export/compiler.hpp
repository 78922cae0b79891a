// Drives the Forth through a game's source. The Forth compiles; this only says where each piece is
// to go.
#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "emu/export/program.hpp"

namespace forthrex::exporting {

inline constexpr int kOverlay = -1;

struct Placement {
  int area = 0;         // Or kOverlay.
  int gap = 0;          // Bytes left empty before the piece.
  Address not_at = -1;  // If it would start there, it starts a cell later.
  int parity = -1;      // 0 or 1 if its address must be even or odd, which may take one more.
};

struct Plan {
  std::vector<Range> areas;  // The pieces that are given to one follow each other in it.
  Range heap;
  // Here each piece starts one byte after the last, and so has an address of its own in no room.
  Range overlay;
  // Is given the piece so far, the newest word's name, and what is left of each area.
  std::function<Placement(PieceIndex, const Piece&, const std::string&, const std::vector<Range>&)>
      place;
  bool moves_tokens = false;  // By kTokenShift.
  bool watched = false;       // It gives Program::uses and Program::settings, and finds misses.
  // Whether the package with this name token is watched too, which is several times slower.
  std::function<bool(Address)> watches_package = [](Address) { return false; };
};

inline constexpr int kTokenShift = 0x100;

// A piece has outgrown its area.
struct Overflow {
  int room = 0;      // The bytes that it had.
  Program so_far;    // Its last piece is that one, at the size that it wanted.
  std::string line;  // `file:line: text`
};

// Loading has used pieces that were overlaid.
struct Miss {
  Program so_far;  // It has no words.
  std::set<Address> addresses;
  bool ran = false;  // It was about to run one of them.
};

class Compiler {
 public:
  explicit Compiler(host::SharedSource game) : game_(std::move(game)) {}

  static const System& system();

  // One pass, on a fresh Forth. Throws Overflow, Miss or SourceError.
  Program compile(const Plan& plan);

  // Compiles this package before the game, as it does those that it finds the game to need.
  void add_package(const std::string& name);

 private:
  host::SharedSource game_;
  std::set<Address> packages_;  // Their name tokens, which are in the order of the ROM build.
};

}  // namespace forthrex::exporting
