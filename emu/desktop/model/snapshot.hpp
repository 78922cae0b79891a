// Small pictures of games and of saved states, made without a GPU.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "emu/desktop/model/game.hpp"
#include "emu/files/overlay_file.hpp"
#include "emu/inspect/rig.hpp"
#include "vector_display/rasteriser.hpp"

namespace forthrex::desktop {

using vector_display::Image;

inline constexpr int kSnapshotHeight = 300;

// `overlay` may be null.
[[nodiscard]] Image develop_snapshot(std::span<const vector_display::Segment> picture,
                                     const host::Overlay* overlay);

// What the screen shows in a saved state of this game. It comes from the state itself, so the
// states of any release have one. Throws host::Error.
[[nodiscard]] Image snapshot_of_state(const Game& game, const std::string& path,
                                      const host::Overlay* overlay);

// Plays the first seconds of a game on a console of its own, pressing buttons to get past any menu,
// and keeps the picture that covers most of the screen.
class Audition {
 public:
  explicit Audition(const Game& game);

  // Runs a few frames. True when it is over.
  [[nodiscard]] bool step();
  [[nodiscard]] const std::vector<vector_display::Segment>& best() const { return best_; }

 private:
  void wait_for_start();

  inspect::Rig rig_;
  bool started_ = false;
  int frames_played_ = 0;
  std::vector<vector_display::Segment> best_;
  std::size_t best_cover_ = 0;
};

}  // namespace forthrex::desktop
