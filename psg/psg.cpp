#include "psg/psg.hpp"

#include <algorithm>
#include <bit>

namespace forthrex::psg {
namespace {

constexpr Cycles kCyclesPerTick = 8;
constexpr std::array<std::uint8_t, 16> kMasks{0xFF, 0x0F, 0xFF, 0x0F, 0xFF, 0x0F, 0x1F, 0xFF,
                                              0x1F, 0x1F, 0x1F, 0xFF, 0xFF, 0x0F, 0xFF, 0xFF};
constexpr unsigned kUsesEnvelope = 0x10;
constexpr unsigned kHold = 1, kAlternate = 2, kAttack = 4, kContinue = 8;
constexpr unsigned kRampSteps = 16;

}  // namespace

void Psg::write(Cycles now, std::uint8_t value) {
  if (address_ >= registers_.size()) return;
  value &= kMasks[address_];
  if (address_ >= kPortA || (value == registers_[address_] && address_ != kEnvelopeShape)) {
    registers_[address_] = value;
    return;
  }
  run_to(now);

  registers_[address_] = value;
  if (address_ == kEnvelopeShape) {
    envelope_step_ = 0;
    stepped_[kEnvelope] = now_;
  }
  output(now);
}

std::uint8_t Psg::read(std::uint8_t port_pins) const {
  if (address_ >= registers_.size()) return 0xFF;
  return address_ == kPortA ? port_pins & port_output() : registers_[address_];
}

void Psg::set_dac(Cycles now, std::int8_t value) {
  if (value == dac_) return;
  resampler_.step(now, (value - dac_) * kDacGain);
  dac_ = value;
}

void Psg::end_frame(Cycles now) {
  run_to(now);
  resampler_.end_frame(now);
}

unsigned Psg::volume(unsigned channel) const {
  const unsigned value = registers_[kVolumeA + channel];
  return (value & kUsesEnvelope) != 0 ? envelope() : value & 15;
}

Psg::Ticks Psg::period(unsigned generator) const {
  const auto pair = [this](unsigned low) {
    return std::max(registers_[low] | registers_[low + 1] << 8, 1);
  };
  if (generator == kNoise) return Ticks{2} * std::max<int>(registers_[kNoisePeriod], 1);
  return generator == kEnvelope ? Ticks{2} * pair(kEnvelopePeriod) : pair(kToneA + 2 * generator);
}

bool Psg::envelope_holds() const {
  return (registers_[kEnvelopeShape] & (kContinue | kHold)) != kContinue;
}

unsigned Psg::envelope() const {
  const unsigned shape = registers_[kEnvelopeShape];
  const bool second_ramp = envelope_step_ >= kRampSteps;
  const bool rising = ((shape & kAttack) != 0) != (second_ramp && (shape & kAlternate) != 0);
  if (second_ramp && envelope_holds()) return (shape & kContinue) != 0 && rising ? 15 : 0;
  return (envelope_step_ % kRampSteps) ^ (rising ? 0 : 15);
}

// A bit for each generator whose steps can change the output.
unsigned Psg::audible_generators() const {
  const bool envelope_moves = envelope_step_ < kRampSteps || !envelope_holds();
  const unsigned enabled = ~unsigned{registers_[kMixer]};
  unsigned audible = 0;
  for (unsigned channel = 0; channel < kChannels; ++channel) {
    if ((registers_[kVolumeA + channel] & kUsesEnvelope) != 0 && envelope_moves) {
      audible |= 1U << kEnvelope;
    } else if (volume(channel) == 0) {
      continue;
    }
    audible |= enabled & 1U << channel;
    if ((enabled & 8U << channel) != 0) audible |= 1U << kNoise;
  }
  return audible;
}

inline void Psg::advance(unsigned generator, std::int64_t steps) {
  if (generator == kNoise) {
    // Bits 0 and 3 feed bit 16, so 14 steps need none of their own results.
    for (; steps > 0; steps -= 14) {
      const auto bits = static_cast<int>(std::min<std::int64_t>(steps, 14));
      noise_ = noise_ >> bits | ((noise_ ^ noise_ >> 3) & ((1U << bits) - 1)) << (17 - bits);
    }
  } else if (generator == kEnvelope) {
    const std::int64_t step = envelope_step_ + steps;
    envelope_step_ =
        static_cast<std::uint8_t>(envelope_holds() ? std::min<std::int64_t>(step, kRampSteps)
                                                   : step % (std::int64_t{2} * kRampSteps));
  } else {
    tones_ ^= static_cast<std::uint8_t>((steps & 1) << generator);
  }
}

inline void Psg::output(Cycles now) {
  const unsigned mixer = registers_[kMixer];
  const unsigned high = (tones_ | mixer) & ((noise_ & 1) == 0 ? 7 : mixer >> 3);
  std::int32_t level = 0;
  for (unsigned channel = 0; channel < kChannels; ++channel) {
    level += kLevels[volume(channel)] * static_cast<std::int32_t>(high >> channel & 1);
  }
  if (level == level_) return;
  resampler_.step(now, level - level_);
  level_ = static_cast<std::int16_t>(level);
}

void Psg::run_to(Cycles now) {
  const Ticks end = now / kCyclesPerTick;
  if (end <= now_) return;
  std::array<Ticks, kGenerators> periods{};
  std::array<Ticks, kGenerators> due{};
  for (unsigned i = 0; i < kGenerators; ++i) {
    periods[i] = period(i);
    // A counter counts up to its period, so one that is already past a new period steps at once.
    due[i] = std::max(stepped_[i] + periods[i], now_ + 1);
  }
  now_ = end;
  const unsigned audible = audible_generators();
  while (true) {
    Ticks next = end + 1;
    for (unsigned left = audible; left != 0; left &= left - 1) {
      next = std::min(next, due[std::countr_zero(left)]);
    }
    if (next > end) break;
    for (unsigned left = audible; left != 0; left &= left - 1) {
      const auto i = static_cast<unsigned>(std::countr_zero(left));
      if (due[i] != next) continue;
      stepped_[i] = next;
      due[i] += periods[i];
      advance(i, 1);
    }
    output(next * kCyclesPerTick);
  }
  for (unsigned i = 0; i < kGenerators; ++i) {
    if (due[i] > end) continue;
    const std::int64_t steps = (end - due[i]) / periods[i] + 1;
    stepped_[i] = due[i] + (steps - 1) * periods[i];
    advance(i, steps);
  }
}

bool Psg::valid(Cycles now) const {
  constexpr Ticks kReach = 1 << 18;
  if (!resampler_.valid(now)) return false;
  const auto near = [tick = now / kCyclesPerTick](Ticks each) {
    return each >= 0 && each >= tick - kReach && each <= tick + kReach;
  };
  return near(now_) && std::ranges::all_of(stepped_, near) && envelope_step_ < 2 * kRampSteps &&
         std::ranges::equal(registers_, kMasks,
                            [](unsigned value, unsigned mask) { return (value & ~mask) == 0; });
}

}  // namespace forthrex::psg
