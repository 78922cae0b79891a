#include "tests/assets/games/play/players.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <utility>

namespace forthrex::test {
namespace {

constexpr std::uint8_t kButton3 = 4;
constexpr std::uint8_t kButton4 = 8;

Pad pad(int stick, bool fire, bool thrust = false) {
  return {.x = static_cast<std::int8_t>(std::clamp(stick, -1, 1) * 127),
          .buttons = static_cast<std::uint8_t>((fire ? kButton4 : 0) | (thrust ? kButton3 : 0))};
}

// Bombs the tallest towers, from above their middles.
Pad bomb(Cabinet& game, int /*frame*/) {
  const auto storeys = [&game](int tower) {
    return game.machine().peek(static_cast<std::uint16_t>(game.address("towers") + tower));
  };
  int tallest = 0;
  for (int tower = 0; tower < 8; ++tower) tallest = std::max<int>(tallest, storeys(tower));
  const int x = (game.value("plane-x") >> 8) + 112;
  const bool over_tower = x >= 0 && x < 224 && x % 28 > 6 && x % 28 < 22;
  const bool worth_it = over_tower && storeys(x / 28) >= std::max(1, tallest - 2);
  return pad(0, worth_it && game.value("charge") == 0);
}

// Turns to where the nearest hazard will be, and fires.
Pad shoot(Cabinet& game, int frame) {
  constexpr int kY = 2, kDx = 4, kDy = 6, kLife = 8, kLink = 10, kHeading = 12;
  // The chain of bodies starts with the mine and the ten rocks, and the ship is next.
  std::array<int, 11> hazards{};
  int ship = game.value("bodies") & 0xFFFF;
  for (int& body : hazards) body = std::exchange(ship, game.cell(ship + kLink) & 0xFFFF);
  double nearest = INFINITY;
  double bearing = 0;
  for (const int body : hazards) {
    const double x = static_cast<std::int16_t>(game.cell(body) - game.cell(ship));
    const double y = static_cast<std::int16_t>(game.cell(body + kY) - game.cell(ship + kY));
    const double range = std::hypot(x, y);
    if (game.cell(body + kLife) == 0 || range >= nearest) continue;
    nearest = range;
    const double flight = range / 1000;
    bearing =
        std::atan2(y + flight * game.cell(body + kDy), x + flight * game.cell(body + kDx)) * 32;
  }
  const int wanted = static_cast<int>(std::lround(bearing / std::numbers::pi));
  const int turn = ((wanted - game.cell(ship + kHeading) + 32) & 63) - 32;
  return pad(-turn, std::abs(turn) < 3 && frame % 8 == 0, frame % 200 < 12);
}

// Hovers across to the wide pad, and comes down on it.
Pad land(Cabinet& game, int /*frame*/) {
  const int stretch = game.value("wide-pad");
  const int ground = game.cell((game.cell(game.address("heights") + 8) & 0xFFFF) + 2 * stretch);
  const int across = (stretch + 1) * 16 - 128 - (game.value("x") >> 8);
  const int height = (game.value("y") >> 8) - 7 - ground;
  const int wanted_dx = std::clamp(across * 60, -3000, 3000);
  const int steepest = height < 8 ? 6 : 28;
  const int lean = std::clamp((game.value("dx") - wanted_dx) / 25, -steepest, steepest);
  const bool clear = std::abs(across) < 10;
  const int wanted_dy = clear ? -900 - 25 * height : (40 - (game.value("y") >> 8)) * 40;
  return pad((game.value("lean") - lean) / 2, game.value("dy") < wanted_dy);
}

// Keeps the nearest foe at the end of the chain, and whirls in bursts.
Pad swing(Cabinet& game, int frame) {
  constexpr int kFoeSize = 12, kY = 2, kKind = 10, kGem = 6;
  const std::complex<double> ship(game.value("ship-x") / 256.0, game.value("ship-y") / 256.0);
  std::complex<double> wish = -ship / 250.0;
  double nearest = INFINITY;
  std::complex<double> prey;
  const auto weigh = [&](std::complex<double> foe, double size) {
    const double range = std::max(std::abs(foe - ship) - size, 1.0);
    wish += (ship - foe) / std::abs(ship - foe + 0.01) * 900.0 / (range * range);
    if (range < nearest) std::tie(nearest, prey) = std::pair(range, foe - ship);
  };
  const int end = game.value("foes-end") & 0xFFFF;
  for (int foe = game.address("foes"); foe < end; foe += kFoeSize) {
    if (game.cell(foe + kKind) >> 8 == kGem) continue;
    weigh({game.cell(foe) / 256.0, game.cell(foe + kY) / 256.0}, 0);
  }
  if (game.value("prism-life") > 0)
    weigh({1.0 * game.value("prism-x"), 1.0 * game.value("prism-y")}, 8);
  if (nearest > 40) wish += prey / std::max(std::abs(prey), 1.0);
  const auto axis = [](double push) {
    return static_cast<std::int8_t>(std::clamp(push * 200, -127.0, 127.0));
  };
  const int buttons = (frame % 90 < 30 ? kButton4 : 0) | (nearest < 14 ? kButton3 : 0);
  return {axis(wish.real()), axis(wish.imag()), static_cast<std::uint8_t>(buttons)};
}

// The level strokes of the score, at the top of the screen, are left out.
int count_lines(const Machine& machine) {
  return static_cast<int>(std::ranges::count_if(machine.screen().picture(), [](const auto& s) {
    constexpr std::uint32_t kShortestVector = 14;
    return !s.is_dot() && s.dwell >= kShortestVector && (s.y0 != s.y1 || s.y0 < 115 * 131);
  }));
}

}  // namespace

const std::array<Player, 4> kPlayers{{{"bomber", "level", bomb},
                                      {"rocks", "wave", shoot},
                                      {"lander", "level", land},
                                      {"star", "wave", swing}}};

Match play(const Player& player, Cabinet& cabinet, const MatchPlan& plan,
           const std::function<void(const Pad&)>& each_frame) {
  constexpr int kLongestEnding = 20'000;
  constexpr int kGameOverFrames = 330;
  Match match;
  const auto run = [&](const Pad& held) {
    const int best = cabinet.value("best");
    cabinet.frame(held);
    if (cabinet.value("best") == best) {
      match.worst_frame = std::max(match.worst_frame, cabinet.frame_cycles());
    }
    if (match.frames % 8 == 0) {
      match.most_lines = std::max(match.most_lines, count_lines(cabinet.machine()));
    }
    ++match.frames;
    if (each_frame) each_frame(held);
  };
  for (int i = 0; i < plan.title_frames; ++i) run({});
  run(pad(0, true));
  for (int i = 0; i < 5; ++i) run({});
  cabinet.set(player.level, cabinet.value(player.level) + plan.levels_skipped);
  for (int i = 0; i < plan.best_frames + kLongestEnding && cabinet.value("lives") > 0; ++i) {
    if (i == plan.best_frames) cabinet.set("lives", 1);
    run(i < plan.best_frames ? player.move(cabinet, i) : Pad{});
  }
  match.over = cabinet.value("lives") == 0;
  match.score = cabinet.value("score");
  match.level = cabinet.value(player.level);
  for (int i = 0; i < kGameOverFrames; ++i) run({});
  return match;
}

}  // namespace forthrex::test
