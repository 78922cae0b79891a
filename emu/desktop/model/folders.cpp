#include "emu/desktop/model/folders.hpp"

#include <fmt/core.h>

#include <cstdlib>

#include "emu/files/io/paths.hpp"

namespace forthrex::desktop {
namespace {

std::size_t name_start(std::string_view path) { return path.find_last_of("/\\") + 1; }

}  // namespace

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

std::string file_name_of(std::string_view path) {
  return std::string(path.substr(name_start(path)));
}

std::string stem_of(std::string_view path) {
  const std::string name = file_name_of(path);
  return name.substr(0, name.rfind('.'));
}

std::string folder_of(std::string_view path) {
  return std::string(path.substr(0, name_start(path)));
}

std::string with_extension(std::string_view path, std::string_view extension) {
  return fmt::format("{}{}{}", folder_of(path), stem_of(path), extension);
}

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
