// Turns steps in a level, timed in cycles, into band-limited samples. Each step adds a windowed
// sinc to a buffer of differences, whose running sum is the sound. All of it is integer arithmetic,
// so every host gives the same samples.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace forthrex::psg {

using Cycles = std::int64_t;
inline constexpr int kClockRate = 1'500'000;
inline constexpr int kSampleRate = 48'000;

class Resampler {
 public:
  static constexpr std::size_t kTaps = 24;

  struct Step {
    std::int32_t delay;   // In cycles.
    std::int32_t change;  // The level stays within 16 bits.
  };

  // The steps are in order of time, from this cycle.
  void steps(Cycles from, std::span<const Step> steps);
  void step(Cycles now, std::int32_t change) { steps(now, std::array{Step{0, change}}); }
  // Makes the samples from the end of the last frame up to this cycle.
  void end_frame(Cycles now);
  [[nodiscard]] std::span<const std::int16_t> samples() const { return samples_; }

  [[nodiscard]] bool valid(Cycles now) const;

  // The differences that are not yet samples are state too. Their number varies within a frame.
  template <class V>
  void visit(V& v) {
    v(first_sample_);
    v(sum_);
    auto count = static_cast<std::uint16_t>(differences_.size());
    v(count);
    differences_.resize(count);
    for (std::uint32_t& difference : differences_) v(difference);
  }

 private:
  std::int64_t first_sample_ = 0;  // The number, since power-on, of differences_[0].
  std::int64_t sum_ = 0;
  std::vector<std::uint32_t> differences_;  // Signed values, added modulo 2^32.
  std::vector<std::int16_t> samples_;
};

}  // namespace forthrex::psg
