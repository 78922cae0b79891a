#include "emu/desktop/model/folders.hpp"

#include <fmt/core.h>

#include <cstdlib>

#include "emu/files/io/paths.hpp"

namespace forthrex::desktop {

std::string settings_file() {
#if !defined(_WIN32) && !defined(__APPLE__)
  // NOLINTBEGIN(concurrency-mt-unsafe): the program never changes its environment.
  if (const char* config = std::getenv("XDG_CONFIG_HOME"); config != nullptr && *config == '/') {
    return fmt::format("{}/forthrex/settings.json", config);
  }
  if (const char* home = std::getenv("HOME"); home != nullptr) {
    return fmt::format("{}/.config/forthrex/settings.json", home);
  }
  // NOLINTEND(concurrency-mt-unsafe)
#endif
  return host::user_data_folder() + "/settings.json";
}

std::string states_folder() { return host::user_data_folder() + "/states"; }

std::string screenshots_folder() { return host::user_data_folder() + "/screenshots"; }

std::string thumbnails_folder() { return host::user_data_folder() + "/thumbnails"; }

std::string unused_path(std::string_view start, std::string_view extension) {
  for (int number = 1;; ++number) {
    if (std::string path = fmt::format("{}-{}{}", start, number, extension);
        !host::file_exists(path)) {
      return path;
    }
  }
}

std::uint32_t fingerprint(std::span<const std::uint8_t> bytes) {
  std::uint32_t hash = 0x811C9DC5;
  for (const std::uint8_t byte : bytes) {
    hash = (hash ^ byte) * 0x01000193;
  }
  return hash;
}

}  // namespace forthrex::desktop
