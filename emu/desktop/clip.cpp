#include "emu/desktop/clip.hpp"

#include <cstdlib>

namespace forthrex::desktop {

void Clip::follow(const Emulation& emulation, Tube& tube, const Settings& settings) {
  constexpr int kHeight = 500;
  constexpr int kHundredthsInFrame = 100 * kCyclesPerFrame / kCyclesPerSecond;
  constexpr std::int64_t kFramesInPicture = 2;
  constexpr std::int64_t kLongestStall = 15;
  const std::uint64_t frame = emulation.machine().frames();
  std::int64_t passed =
      last_frame_ ? static_cast<std::int64_t>(frame - *last_frame_) : kFramesInPicture;
  if (std::abs(passed) < kFramesInPicture) {
    return;
  }
  // After a rewind or a jump, and in fast-forward, the console's time is no guide.
  if (passed < 0 || passed > kLongestStall || emulation.pace() != Pace::Normal) {
    passed = kFramesInPicture;
  }
  const int hundredths = static_cast<int>(passed) * kHundredthsInFrame;
  gif_.add(tube.photograph(emulation.afterglow(), settings, kHeight), hundredths);
  hundredths_ += hundredths;
  last_frame_ = frame;
}

}  // namespace forthrex::desktop
