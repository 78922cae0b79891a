#include "emu/machine/imager.hpp"

#include <algorithm>
#include <array>

namespace forthrex {
namespace {

using vector_display::Colour;
using vector_display::Eye;

constexpr std::int64_t kTurn = std::int64_t{1} << 48;
constexpr std::int64_t thousandths(std::int64_t count) { return kTurn / 1000 * count; }
// The hole passes just before the first colour, so that the line falls as the turn begins.
constexpr std::int64_t kHole = kTurn - thousandths(3);

// No measurements of the motor are published. With these it gains 10 turns a second each second
// from rest and tops out near 29, and the games' control loops hold it at their 26 or so.
constexpr std::int64_t kTorque = 1250;
constexpr Cycles kBackEmfTime = 4'800'000;
constexpr Cycles kFrictionTime = 37'500'000;
constexpr std::int64_t kTopSpeed = kTorque * kBackEmfTime;
constexpr Cycles kLongestStep = 2000;

struct Sector {
  std::int64_t end;  // Within half a turn.
  Colour colour;
};

const Sector& sector_at(Imager wheel, std::int64_t angle) {
  static constexpr std::array<Sector, 3> kMineStorm{{{thousandths(169), Colour::kBlue},
                                                     {thousandths(209), Colour::kRed},
                                                     {kTurn / 2, Colour::kGreen}}};
  static constexpr std::array<Sector, 3> kNarrowEscape{{{thousandths(163), Colour::kBlue},
                                                        {thousandths(331), Colour::kGreen},
                                                        {kTurn / 2, Colour::kRed}}};
  return *std::ranges::upper_bound(wheel == Imager::MineStorm ? kMineStorm : kNarrowEscape,
                                   angle % (kTurn / 2), {}, &Sector::end);
}

}  // namespace

void ImagerWheel::turn(Cycles now, bool powered) {
  // Only a wheel that has just been plugged in is further behind than a step.
  const Cycles elapsed = std::clamp<Cycles>(now - now_, 0, kLongestStep);
  const std::int64_t travel = speed_ * elapsed;
  angle_ = (angle_ + travel) % kTurn;
  if (powered_) speed_ += kTorque * elapsed - travel / kBackEmfTime;
  speed_ -= travel / kFrictionTime;
  now_ = now;
  powered_ = powered;
}

ImagerWheel::View ImagerWheel::view(Imager wheel) const {
  if (wheel == Imager::None) return {};
  return {sector_at(wheel, angle_).colour, angle_ < kTurn / 2 ? Eye::kRight : Eye::kLeft,
          angle_ >= kHole};
}

Cycles ImagerWheel::next_event(Imager wheel) const {
  if (wheel == Imager::None) return kNever;
  std::int64_t ahead = sector_at(wheel, angle_).end - angle_ % (kTurn / 2);
  if (angle_ < kHole) ahead = std::min(ahead, kHole - angle_);
  return now_ + std::min(ahead / std::max<std::int64_t>(speed_, 1) + 1, kLongestStep);
}

bool ImagerWheel::valid(Cycles now) const {
  return now_ >= 0 && now_ <= now && angle_ >= 0 && angle_ < kTurn && speed_ >= 0 &&
         speed_ <= kTopSpeed;
}

}  // namespace forthrex
