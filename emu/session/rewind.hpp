// The last ten minutes of a machine, in 64 MiB. It keeps the newest snapshot whole, and each older
// one as its difference from the next. When a program changes too much memory for every frame to
// fit, the moments are thinned out, so that the ten minutes still do.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>

#include "emu/files/io/files.hpp"
#include "emu/session/delta.hpp"
#include "emu/session/forth_session.hpp"

namespace forthrex::host {

struct RewindLimits {
  std::uint64_t frames = 30'000;
  std::size_t bytes = 48 * kMiB;  // The rest of the 64 is for gaps in the heap.
};

class Rewind {
 public:
  explicit Rewind(RewindLimits limits = {}) : limits_(limits) {}

  // Call at the end of each frame, before giving the machine its input. It forgets any moments that
  // are not earlier than the machine. The session is null unless the cartridge is the Forth.
  void record(const Machine& machine, const ForthSession* session = nullptr);

  // Goes back at least this many frames, or as far as it can, and forgets what came later. Gives
  // false if there is no earlier moment. The screen is empty until the machine runs.
  bool step_back(Machine& machine, ForthSession* session = nullptr, std::uint64_t frames = 1);

  // Call when another cartridge or a saved state is loaded.
  void clear() { *this = Rewind(limits_); }

  [[nodiscard]] std::size_t moments() const { return moments_.size(); }
  [[nodiscard]] std::uint64_t frames() const;  // From the oldest moment to the newest.
  [[nodiscard]] std::size_t bytes() const { return bytes_ + newest_.size(); }

 private:
  struct Moment {
    std::uint64_t cycle = 0;
    Delta back;                                   // From this moment's snapshot to the one before.
    std::shared_ptr<const ForthSession> session;  // Shared by neighbours while it does not change.
  };

  static std::size_t size_of(const Moment& moment);
  void drop_newest();
  void drop_oldest();
  void thin();

  RewindLimits limits_;
  std::deque<Moment> moments_;
  Bytes newest_;
  std::size_t bytes_ = 0;
};

// What a machine that has just been rewound is about to show. It runs a copy, with no session.
std::vector<vector_display::Segment> preview(Machine machine);

}  // namespace forthrex::host
