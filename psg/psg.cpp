#include "psg/psg.hpp"

#include <algorithm>
#include <utility>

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

// The output for each state of the three tones, in bits 0-2, and of the noise, in bit 3.
Psg::Mix Psg::mix() const {
  const unsigned mixer = registers_[kMixer];
  std::array<std::int32_t, 1U << kChannels> sums{};  // For each set of channels that are high.
  for (unsigned channel = 0; channel < kChannels; ++channel) {
    const std::int32_t level = kLevels[volume(channel)];
    for (unsigned lower = 0; lower < 1U << channel; ++lower) {
      sums[1U << channel | lower] = sums[lower] + level;
    }
  }
  Mix levels{};
  for (unsigned tones = 0; tones < sums.size(); ++tones) {
    levels[tones] = static_cast<std::int16_t>(sums[(tones | mixer) & 7]);
    levels[tones | 8] = static_cast<std::int16_t>(sums[(tones | mixer) & mixer >> 3 & 7]);
  }
  return levels;
}

void Psg::output(Cycles now) {
  const std::int16_t level = mix()[(tones_ & 7) | (noise_ & 1) << 3];
  if (level != level_) resampler_.step(now, level - std::exchange(level_, level));
}

// Goes from edge to edge of the audible generators. Which of them comes next is as good as random,
// so the loop is arithmetic and not branches.
void Psg::play_to(Ticks end, const Timers& periods, Timers& due, unsigned audible) {
  // In ticks from now_. A frame is far shorter than kSilent.
  constexpr std::int32_t kSilent = 1 << 30;
  std::array<std::int32_t, kGenerators> at{};
  std::array<std::int32_t, kGenerators> step{};
  for (unsigned i = 0; i < kGenerators; ++i) {
    at[i] = (audible >> i & 1) != 0 ? static_cast<std::int32_t>(due[i] - now_) : kSilent;
    step[i] = static_cast<std::int32_t>(periods[i]);
  }
  const auto last = static_cast<std::int32_t>(end - now_);
  Mix levels = mix();
  unsigned tones = tones_ & 7U;
  std::uint32_t noise = noise_;
  std::int16_t level = level_;
  std::array<Resampler::Step, 64> steps;  // NOLINT(*-member-init): written before it is read.
  std::size_t count = 0;
  for (;;) {
    const std::int32_t next = std::min({at[0], at[1], at[2], at[kNoise], at[kEnvelope]});
    if (next > last) break;
    const auto steps_now = [&](unsigned generator) {
      const std::int32_t all = -static_cast<std::int32_t>(at[generator] == next);
      at[generator] += step[generator] & all;
      return static_cast<std::uint32_t>(all);
    };
    tones ^= (steps_now(0) & 1) | (steps_now(1) & 2) | (steps_now(2) & 4);
    noise ^= (noise ^ (noise >> 1 | ((noise ^ noise >> 3) & 1) << 16)) & steps_now(kNoise);
    if (at[kEnvelope] == next) {
      at[kEnvelope] += step[kEnvelope];
      advance(kEnvelope, 1);
      levels = mix();
    }
    const std::int16_t was = std::exchange(level, levels[tones | (noise & 1) << 3]);
    steps[count] = {next * static_cast<std::int32_t>(kCyclesPerTick), level - was};
    count += level != was ? 1 : 0;
    if (count == steps.size()) {
      resampler_.steps(now_ * kCyclesPerTick, steps);
      count = 0;
    }
  }
  resampler_.steps(now_ * kCyclesPerTick, std::span(steps).first(count));
  tones_ = static_cast<std::uint8_t>(tones);
  noise_ = noise;
  level_ = level;
  for (unsigned i = 0; i < kGenerators; ++i) {
    if (at[i] == kSilent || now_ + at[i] == due[i]) continue;
    due[i] = now_ + at[i];
    stepped_[i] = due[i] - periods[i];
  }
}

void Psg::run_to(Cycles now) {
  const Ticks end = now / kCyclesPerTick;
  if (end <= now_) return;
  Timers periods{};
  Timers due{};
  for (unsigned i = 0; i < kGenerators; ++i) {
    periods[i] = period(i);
    // A counter counts up to its period, so one that is already past a new period steps at once.
    due[i] = std::max(stepped_[i] + periods[i], now_ + 1);
  }
  if (const unsigned audible = audible_generators()) play_to(end, periods, due, audible);
  now_ = end;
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
