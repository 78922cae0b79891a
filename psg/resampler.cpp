#include "psg/resampler.hpp"

#include <algorithm>
#include <numbers>

namespace forthrex::psg {
namespace {

// Four samples take 125 cycles, so a step falls on one of 125 phases of a sample.
constexpr std::int64_t kPhases = 125;
constexpr std::int64_t kPhasesPerCycle = 4;
static_assert(kSampleRate * kPhases == kClockRate * kPhasesPerCycle);

constexpr int kKernelBits = 14;
constexpr double kCutoff = 18'500.0 / kSampleRate;
// The amplifier's coupling capacitor: the sum loses 1/512 a sample, a corner of 15 Hz.
constexpr int kLeakBits = 9;

// The library's cosine is not constexpr, and may round differently from host to host.
constexpr double cos_turns(double turns) {
  turns = turns < 0 ? -turns : turns;
  const double angle = 2 * std::numbers::pi * (turns - static_cast<int>(turns) - 0.5);
  double sum = 0;
  double term = 1;
  for (int n = 1; n < 24; n += 2) {
    sum += term;
    term *= -angle * angle / (n * (n + 1));
  }
  return -sum;
}

using Kernel = std::array<std::int16_t, Resampler::kTaps>;

// A sinc in a Blackman window. Its taps add up exactly, so that steps up and down cancel.
constexpr Kernel make_kernel(std::size_t phase) {
  constexpr std::size_t kMiddle = Resampler::kTaps / 2 - 1;
  Kernel kernel{};
  int total = 0;
  for (std::size_t tap = 0; tap < kernel.size(); ++tap) {
    const double x =
        static_cast<double>(tap) - kMiddle - (static_cast<double>(phase) + 0.5) / kPhases;
    const double sinc = cos_turns(kCutoff * x - 0.25) / (std::numbers::pi * x);
    const double turn = cos_turns(x / Resampler::kTaps);
    const double value = sinc * (0.34 + 0.5 * turn + 0.16 * turn * turn) * (1 << kKernelBits);
    kernel[tap] = static_cast<std::int16_t>(value + (value < 0 ? -0.5 : 0.5));
    total += kernel[tap];
  }
  kernel[kMiddle] = static_cast<std::int16_t>(kernel[kMiddle] + (1 << kKernelBits) - total);
  return kernel;
}

// A step is added to a window of differences that starts at a multiple of kAlignment. The next
// step then finds the vectors that this one stored, and does not wait for them to reach memory.
constexpr std::size_t kAlignment = 8;
constexpr std::size_t kWindow = Resampler::kTaps + kAlignment;

// Each has kAlignment zeros before it and after it.
const auto kKernels = []() noexcept {
  std::array<std::int16_t, kPhases * kWindow + kAlignment> kernels{};
  for (std::size_t phase = 0; phase < kPhases; ++phase) {
    const Kernel kernel = make_kernel(phase);
    std::copy(kernel.begin(), kernel.end(), &kernels[phase * kWindow + kAlignment]);
  }
  return kernels;
}();

}  // namespace

void Resampler::steps(Cycles from, std::span<const Step> steps) {
  if (steps.empty()) return;
  const std::int64_t origin = from * kPhasesPerCycle - first_sample_ * kPhases;
  const auto position_of = [origin](Step step) {
    return static_cast<std::uint32_t>(
        std::max<std::int64_t>(origin + step.delay * kPhasesPerCycle, 0));
  };
  constexpr auto kPerSample = static_cast<std::uint32_t>(kPhases);
  // Growing by many at a time keeps this rare.
  const std::size_t needed = position_of(steps.back()) / kPerSample + kWindow;
  if (differences_.size() < needed) differences_.resize((needed + 255) / 256 * 256);
  std::uint32_t* const differences = differences_.data();
  for (const Step step : steps) {
    const std::uint32_t position = position_of(step);
    const std::size_t index = position / kPerSample;
    const std::int16_t* kernel =
        &kKernels[position % kPerSample * kWindow + kAlignment - index % kAlignment];
    std::uint32_t* out = differences + index / kAlignment * kAlignment;
    const auto height = static_cast<std::int16_t>(step.change);
    for (std::size_t tap = 0; tap < kWindow; ++tap) {
      out[tap] += static_cast<std::uint32_t>(kernel[tap] * height);
    }
  }
}

void Resampler::end_frame(Cycles now) {
  const auto count = static_cast<std::size_t>(
      std::max<std::int64_t>(now * kPhasesPerCycle / kPhases - first_sample_, 0));
  first_sample_ += static_cast<std::int64_t>(count);
  samples_.assign(count, 0);
  // A sum this small rounds to silence, and no longer leaks.
  if (differences_.empty() && sum_ >= 0 && sum_ < 1 << kLeakBits) return;
  differences_.resize(std::max(differences_.size(), count));
  std::int64_t sum = sum_;
  for (std::size_t i = 0; i < count; ++i) {
    sum += static_cast<std::int32_t>(differences_[i]) - (sum >> kLeakBits);
    samples_[i] =
        static_cast<std::int16_t>(std::clamp<std::int64_t>(sum >> kKernelBits, -32768, 32767));
  }
  sum_ = sum;
  while (differences_.size() > count && differences_.back() == 0) differences_.pop_back();
  differences_.erase(differences_.begin(),
                     differences_.begin() + static_cast<std::ptrdiff_t>(count));
}

bool Resampler::valid(Cycles now) const {
  constexpr std::int64_t kLimit = std::int64_t{1} << 48;
  if (now < 0 || now > kLimit) return false;
  const std::int64_t due = now * kPhasesPerCycle / kPhases;
  return first_sample_ >= 0 && first_sample_ >= due - kSampleRate &&
         first_sample_ <= due + kSampleRate && sum_ > -kLimit && sum_ < kLimit;
}

}  // namespace forthrex::psg
