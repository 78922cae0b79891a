// Where the app keeps the user's files, and what it calls them.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace forthrex::desktop {

// In the platform's usual place for settings.
[[nodiscard]] std::string settings_file();
[[nodiscard]] std::string states_folder();
[[nodiscard]] std::string screenshots_folder();

// "game.bin" and "game", of "folder/game.bin".
[[nodiscard]] std::string file_name_of(std::string_view path);
[[nodiscard]] std::string stem_of(std::string_view path);
// "" if the path has no folder.
[[nodiscard]] std::string folder_of(std::string_view path);
// The path with another extension, which includes its dot.
[[nodiscard]] std::string with_extension(std::string_view path, std::string_view extension);
// "START-1.ext", or the first higher number that no file has.
[[nodiscard]] std::string unused_path(std::string_view start, std::string_view extension);

// File names hold it, so it must stay as it is: 32-bit FNV-1a.
[[nodiscard]] std::uint32_t fingerprint(std::span<const std::uint8_t> bytes);

}  // namespace forthrex::desktop
