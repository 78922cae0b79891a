// Programs that play the games. They read the game's variables, and work the pad.
#pragma once

#include <array>
#include <cstdint>
#include <functional>

#include "tests/assets/games/play/cabinet.hpp"

namespace forthrex::test {

struct Player {
  const char* game;
  const char* level;  // The value that counts its levels.
  Pad (*move)(Cabinet& cabinet, int frame);
};

extern const std::array<Player, 4> kPlayers;

struct Match {
  int score = 0;
  int level = 0;
  int frames = 0;
  std::uint64_t worst_frame = 0;  // But for the one that saves a best score.
  int most_lines = 0;             // In one frame, not counting dots or text.
  bool over = false;
};

struct MatchPlan {
  int title_frames = 0;
  int levels_skipped = 0;  // Added to the level once the game has begun.
  int best_frames = 0;     // After so many, the player lets go of the pad, with one life left.
};

// From the title to the end of the game-over screen. `each_frame` is told the pad that was used.
Match play(const Player& player, Cabinet& cabinet, const MatchPlan& plan,
           const std::function<void(const Pad&)>& each_frame = {});

}  // namespace forthrex::test
