// An AY-3-8912 made of counters that tick in every cycle.
#pragma once

#include <algorithm>
#include <array>

#include "psg/psg.hpp"

namespace forthrex::psg {

class Oracle {
 public:
  void tick() {
    if (++clock_ % 8 != 0) return;
    for (std::size_t channel = 0; channel < 3; ++channel) {
      if (count(tone_count_.at(channel), pair(2 * channel))) tone_.at(channel) = !tone_.at(channel);
    }
    if (count(noise_count_, 2 * std::max(reg_[6], 1U)))
      noise_ = noise_ >> 1 | ((noise_ ^ noise_ >> 3) & 1) << 16;
    if (count(envelope_count_, 2 * pair(11)) && !holding_) step_envelope();
  }

  void write(unsigned reg, unsigned value) {
    constexpr std::array kBits{8, 4, 8, 4, 8, 4, 5, 8, 5, 5, 5, 8, 8, 4, 8, 8};
    reg_.at(reg) = value % (1U << kBits.at(reg));
    if (reg != 13) return;
    envelope_count_ = 0;
    holding_ = false;
    rising_ = (value & 4) != 0;
    envelope_ = rising_ ? 0 : 15;
  }

  [[nodiscard]] int level() const {
    int sum = 0;
    for (unsigned channel = 0; channel < 3; ++channel) {
      const bool tone = tone_.at(channel) || (reg_[7] >> channel & 1) != 0;
      const bool noise = (noise_ & 1) == 0 || (reg_[7] >> channel & 8) != 0;
      const unsigned volume = reg_.at(8 + channel);
      if (tone && noise) sum += kLevels.at(volume > 15 ? envelope_ : volume);
    }
    return sum;
  }

 private:
  [[nodiscard]] unsigned pair(std::size_t low) const {
    return std::max(reg_.at(low) + 256 * reg_.at(low + 1), 1U);
  }
  static bool count(unsigned& counter, unsigned period) {
    if (++counter >= period) counter = 0;
    return counter == 0;
  }
  void step_envelope() {
    const unsigned shape = reg_[13];
    if (envelope_ != (rising_ ? 15 : 0)) {
      envelope_ += rising_ ? 1 : -1;
    } else if (shape < 8) {
      envelope_ = 0;
      holding_ = true;
    } else if ((shape & 1) != 0) {
      if ((shape & 2) != 0) envelope_ = 15 - envelope_;
      holding_ = true;
    } else if ((shape & 2) != 0) {
      rising_ = !rising_;
    } else {
      envelope_ = 15 - envelope_;
    }
  }

  std::array<unsigned, 16> reg_{};
  std::array<unsigned, 3> tone_count_{};
  std::array<bool, 3> tone_{};
  unsigned clock_ = 0, noise_count_ = 0, envelope_count_ = 0, noise_ = 1, envelope_ = 15;
  bool rising_ = false, holding_ = false;
};

}  // namespace forthrex::psg
