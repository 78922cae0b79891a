// Watches a source load. It notes what had been used when each piece was written, what was set
// outside the pieces, and any use of a piece that has been overlaid.
#pragma once

#include <set>
#include <vector>

#include "emu/export/program.hpp"
#include "emu/machine/observer.hpp"

namespace forthrex::exporting {

class LoadWatch : public Observer {
 public:
  // `program` is the one being gathered, and its last piece is the open one.
  LoadWatch(const System& system, const Machine& machine, Program& program, Range overlay);

  void begin_game() { in_game_ = true; }
  // What was overlaid before this address is now gone.
  void overlay_from(Address start) { overlay_.end = start; }
  void close_piece(PieceIndex index);
  void note_xt(Address xt);

  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t cycle) override;
  bool on_access(Access access, std::uint16_t address, std::uint8_t value,
                 std::uint64_t cycle) override;

  std::set<Address> misses;  // Overlaid addresses that were wanted.
  bool ran_missing = false;

 private:
  [[nodiscard]] PieceIndex open() const { return program_.count() - 1; }
  [[nodiscard]] PieceIndex owner(Address address) const;
  [[nodiscard]] bool is_mapped(Address address) const;
  void note_here();
  void note_name(Address token);
  void note_write(Address address, std::uint8_t value);
  void note_use(PieceIndex index, bool runs);

  const Machine& machine_;
  Program& program_;
  Range overlay_;
  Address windows_;
  Bytes pages_;  // Those that the windows usually have.
  Address find_name_;
  Address here_token_ = 0;
  Address noname_token_ = 0;
  std::uint16_t state_;
  std::uint16_t sp0_;
  std::vector<PieceIndex> owners_ = std::vector<PieceIndex>(0x10000, kNoPiece);  // By address.
  bool in_game_ = false;
  Address search_frame_ = -1;  // S as FIND-NAME will leave it.

  // Whatever is on the stack was made from these.
  Uses in_hand_;
  PieceIndex last_used_ = kNoPiece;
  PieceIndex last_written_ = kNoPiece;  // It has all of in_hand_.
};

}  // namespace forthrex::exporting
