#include "emu/libretro/frontend.hpp"

#include <cstdio>
#include <vector>

namespace forthrex::libretro {

std::string Frontend::system_folder() const {
  const char* folder = get<const char*>(RETRO_ENVIRONMENT_GET_SYSTEM_DIRECTORY, nullptr);
  return folder != nullptr ? folder : "";
}

void Frontend::complain(const std::string& text) const {
  constexpr unsigned kFramesShown = 300;
  ask(RETRO_ENVIRONMENT_SET_MESSAGE, retro_message{text.c_str(), kFramesShown});
  if (const auto log = get(RETRO_ENVIRONMENT_GET_LOG_INTERFACE, retro_log_callback{}).log) {
    log(RETRO_LOG_ERROR, "%s\n", text.c_str());
  } else {
    std::fprintf(stderr, "%s\n", text.c_str());
  }
}

void Frontend::play(std::span<const std::int16_t> mono) const {
  std::vector<std::int16_t> stereo(2 * mono.size());
  for (std::size_t i = 0; i < stereo.size(); ++i) stereo[i] = mono[i / 2];
  // The frontend may take only a part at a time.
  for (std::size_t done = 0; done < mono.size();) {
    const std::size_t taken = play_samples(&stereo[2 * done], mono.size() - done);
    if (taken == 0) return;
    done += taken;
  }
}

}  // namespace forthrex::libretro
