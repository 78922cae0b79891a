// Chooses between ROM and RAM for a game's data, and shares out the console's RAM.
#pragma once

#include <cstdint>
#include <set>
#include <vector>

#include "emu/export/flow/fates.hpp"

namespace forthrex::exporting {

// In the order of their addresses.
struct RamLayout {
  Range variables;
  Range heap;
  Range data_stack;
  Range return_stack;
};

// What trials have shown.
struct Demands {
  std::set<PieceIndex> written;
  int data_stack = 0;  // The least bytes.
  int return_stack = 0;
  int heap = 0;  // The least bytes that are free when the game starts.
};

class Storage {
 public:
  // `sizes` is by piece. If RAM is too short, spare() is negative.
  Storage(const Study& study, const Reach& reach, const std::vector<flow::Finding>& findings,
          const std::vector<int>& sizes, const Demands& demands);

  [[nodiscard]] bool in_ram(PieceIndex index) const;
  [[nodiscard]] int spare() const { return spare_; }
  [[nodiscard]] RamLayout layout() const;

  // Each guess, and whatever else of the data the build cannot vouch for.
  [[nodiscard]] std::vector<Remark> warnings() const;
  // Why it does not fit.
  [[nodiscard]] Refusal refusal() const;
  // The bonded pieces in RAM that would not all be there on their own.
  [[nodiscard]] std::vector<PieceIndex> largest_bond() const;

 private:
  // In the order in which they give up RAM.
  enum class Claim : std::uint8_t {
    kNone,      // It is proved or declared constant, or is code.
    kHabit,     // It is proved constant, but was made to be written.
    kDoubt,     // Its package takes it for constant, but the proof has failed.
    kUnproved,  // In ROM it is a guess.
    kCertain,
  };

  struct Group {
    std::vector<PieceIndex> pieces;
    int size = 0;
    Claim claim = Claim::kNone;
    PieceIndex claimant = kNoPiece;
    bool in_ram = false;
  };

  [[nodiscard]] Claim claim_of(PieceIndex index) const;
  void make_room();
  [[nodiscard]] int heap_in_use() const;
  [[nodiscard]] std::string describe_guess(const Group& group) const;

  const Study& study_;
  const Reach& reach_;
  const std::vector<flow::Finding>& findings_;
  Demands demands_;
  std::set<PieceIndex> title_music_;  // It plays before RAM has its first values.
  std::map<PieceIndex, Group> groups_;
  int variables_ = 0;
  int spare_ = 0;
};

// A 64 KiB cartridge keeps the rest for the code that is in both banks.
[[nodiscard]] Range usable_rom(const Reach& reach);

}  // namespace forthrex::exporting
