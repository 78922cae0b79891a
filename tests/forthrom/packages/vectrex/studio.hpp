// A Forth with the vectrex package, and ways to see and hear what it does.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <span>
#include <vector>

#include "emu/files/cartridge_file.hpp"
#include "tests/support/forth.hpp"

namespace forthrex::test {

// In the units of MOVE-TO.
struct Extent {
  int left = 0, bottom = 0, right = 0, top = 0;

  [[nodiscard]] bool near(const Extent& other, int slack) const {
    return std::max({std::abs(left - other.left), std::abs(bottom - other.bottom),
                     std::abs(right - other.right), std::abs(top - other.top)}) <= slack;
  }
};

inline std::string describe(const std::optional<Extent>& e) {
  using std::to_string;
  return e ? to_string(e->left) + " " + to_string(e->bottom) + " " + to_string(e->right) + " " +
                 to_string(e->top)
           : "nothing";
}

inline std::optional<Extent> extent_of(std::span<const vector_display::Segment> segments) {
  constexpr int kUnit = 131;
  std::optional<Extent> all;
  const auto add = [&all](int x, int y) {
    const Extent e = all.value_or(Extent{x, y, x, y});
    all = {std::min(e.left, x), std::min(e.bottom, y), std::max(e.right, x), std::max(e.top, y)};
  };
  for (const vector_display::Segment& s : segments) {
    add(s.x0 / kUnit, s.y0 / kUnit);
    add(s.x1 / kUnit, s.y1 / kUnit);
  }
  return all;
}

// The pitch, from how often the sound rises through its mean.
inline double hertz(std::span<const std::int16_t> sound) {
  const auto [low, high] = std::ranges::minmax_element(sound);
  const int swing = (*high - *low) / 8;
  int rises = 0;
  bool up = true;
  for (const int sample : sound) {
    if (up ? sample < -swing : sample > swing) rises += (up = !up) ? 1 : 0;
  }
  return rises * static_cast<double>(kAudioRate) / static_cast<double>(sound.size());
}

inline bool audible(std::span<const std::int16_t> sound) {
  return std::ranges::any_of(sound, [](int sample) { return std::abs(sample) > 500; });
}

// FORTHREX_BIOS puts another BIOS under the tests.
class Studio : public Forth {
 public:
  Studio() {
    if (const char* bios = std::getenv("FORTHREX_BIOS")) {
      machine = Machine(host::load_bios(bios), builtin_forth_cartridge());
    }
    run("needs vectrex");
  }

  // Lets the Forth wait for so many frames, and gives their sound.
  std::vector<std::int16_t> wait(int frames) {
    std::vector<std::int16_t> sound;
    for (int i = 0; i < frames; ++i) {
      const std::uint64_t end = (machine.frames() + 1) * kCyclesPerFrame;
      while (machine.cycles() < end) session.run_until(machine, end);
      sound.insert(sound.end(), machine.frame_audio().begin(), machine.frame_audio().end());
    }
    return sound;
  }

  // What stays on the screen above the terminal's last two rows.
  std::optional<Extent> picture() {
    wait(8);
    std::vector<vector_display::Segment> segments = machine.screen().picture();
    std::erase_if(segments, [](const auto& segment) { return segment.y0 < -90 * 131; });
    return extent_of(segments);
  }
};

}  // namespace forthrex::test
