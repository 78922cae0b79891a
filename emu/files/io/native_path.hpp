// Converts between UTF-8 paths and std::filesystem, which is too heavy for other headers.
#pragma once

#include <filesystem>
#include <string>

namespace forthrex::host {

inline std::filesystem::path native_path(const std::string& utf8) {
  return {std::u8string(utf8.begin(), utf8.end())};
}

inline std::string utf8_path(const std::filesystem::path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

}  // namespace forthrex::host
