// Plans the passes: where the Forth is to compile each piece.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "emu/export/compiler.hpp"
#include "emu/export/storage.hpp"

namespace forthrex::exporting {

// What has been learnt about fitting a game and its packages into the Forth's addresses.
struct Crowding {
  enum class Level : std::uint8_t {
    kRoomy,     // All is in the user's area.
    kSpread,    // The packages use the small areas too.
    kPackages,  // Their definitions are overlaid, unless loading needs them.
    kAll,       // So are the game's.
    // The game's are not, but all of the packages' definitions and tables are, except those that
    // loading was seen to use. This leaves the most room for the game's data.
    kLean,
  };

  Level level = Level::kRoomy;
  // Those that a pass has shown to be one definition and no more. Others may hold records.
  std::set<PieceKey> plain;
  std::set<std::string> resident_names;
  std::set<PieceKey> resident;
  std::set<PieceKey> touched;  // Unlike those, these leave out what might have been called.
  // These are in the user's area, since they have outgrown a small one or are joined by short
  // branches.
  std::set<PieceKey> fixed;
  // By name token: the packages of which a watched pass has shown all that compiling them uses.
  std::set<Address> known_packages;
  int overlay = 0;  // Bytes.
  int heap = 0;     // Its bytes while the source loads, or 0 for the console's RAM.
};

// In the first pass the pieces follow each other.
[[nodiscard]] Plan first_plan(const System& system, const Crowding& crowding);
inline constexpr int kMainArea = 0;

// The second has a gap before each piece that is not tied to an earlier one.
[[nodiscard]] Plan moved_plan(const System& system, const Crowding& crowding, const Program& first,
                              const std::vector<PieceIndex>& ties);

// The last has data and whatever is pinned at its address in the cartridge. `sizes` are the most
// bytes that each piece has been seen to take. Throws Refusal.
[[nodiscard]] Plan last_plan(const Study& study, const Crowding& crowding, const Reach& reach,
                             const Storage& storage, const std::vector<int>& sizes);
// These of its areas are the cartridge's own.
inline constexpr int kRamArea = 0;
inline constexpr int kLowRomArea = 1;
inline constexpr int kRomArea = 2;

}  // namespace forthrex::exporting
