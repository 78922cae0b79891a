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
[[nodiscard]] std::string thumbnails_folder();

// "START-1.ext", or the first higher number that no file has.
[[nodiscard]] std::string unused_path(std::string_view start, std::string_view extension);

// File names hold it, so it must stay as it is: 32-bit FNV-1a.
[[nodiscard]] std::uint32_t fingerprint(std::span<const std::uint8_t> bytes);

}  // namespace forthrex::desktop
