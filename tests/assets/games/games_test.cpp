#include <doctest/doctest.h>

#include <algorithm>

#include "emu/bios/bios.hpp"
#include "tests/assets/games/play/players.hpp"

namespace forthrex::test {
namespace {

bool loud(const Machine& machine) {
  const auto [low, high] = std::ranges::minmax_element(machine.frame_audio());
  return *high - *low > 2000;
}

void check_game(const Player& player, Form form) {
  CAPTURE(std::string(player.game));
  Cabinet cabinet(player.game, form, builtin_bios());
  int heard = 0;
  const Match match = play(player, cabinet, {.title_frames = 80, .best_frames = 2500},
                           [&](const Pad&) { heard += loud(cabinet.machine()) ? 1 : 0; });
  CHECK(match.level > 1);
  CHECK(match.score > 0);
  CHECK(match.over);
  CHECK(cabinet.value("best") == match.score);
  CHECK(heard > 300);
  CHECK(match.worst_frame < kCyclesPerFrame);

  const Match late = play(player, cabinet, {.levels_skipped = 12, .best_frames = 800});
  CHECK(late.over);
  CHECK(late.worst_frame < kCyclesPerFrame);
  if (std::string_view(player.game) == "star") CHECK(late.most_lines > 250);
  CHECK(cabinet.machine().rom_writes().count == 0);

  const int best = std::max(match.score, late.score);
  Cabinet next_day(player.game, form, builtin_bios(), cabinet.machine().eeprom());
  for (int i = 0; i < 5; ++i) next_day.frame({});
  CHECK(next_day.value("best") == best);
}

TEST_CASE("each game plays from its title to the next as a task, at 50 frames a second") {
  for (const Player& player : kPlayers) check_game(player, Form::kLive);
}

TEST_CASE("and so does its cartridge") {
  for (const Player& player : kPlayers) check_game(player, Form::kExported);
}

}  // namespace
}  // namespace forthrex::test
