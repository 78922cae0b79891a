// Records the screen, as the window shows it, to a GIF. It keeps the console's time, so a slow
// computer or a pause leaves no mark on the clip.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include "emu/desktop/model/emulation.hpp"
#include "emu/desktop/tube.hpp"
#include "emu/files/gif_file.hpp"

namespace forthrex::desktop {

// Failures throw host::Error.
class Clip {
 public:
  static constexpr int kLongestSeconds = 60;

  explicit Clip(std::string path) : gif_(std::move(path)) {}

  // Call after each advance. It takes a picture 25 times in each of the console's seconds.
  void follow(const Emulation& emulation, Tube& tube, const Settings& settings);
  void finish() { gif_.finish(); }

  [[nodiscard]] int seconds() const { return hundredths_ / 100; }
  [[nodiscard]] const std::string& path() const { return gif_.path(); }

 private:
  host::GifFile gif_;
  std::optional<std::uint64_t> last_frame_;
  int hundredths_ = 0;
};

}  // namespace forthrex::desktop
