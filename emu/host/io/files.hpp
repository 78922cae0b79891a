// Bounded reads and atomic writes. Paths are UTF-8. Failures throw Error, naming the file.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "emu/host/io/error.hpp"

namespace forthrex::host {

using Bytes = std::vector<std::uint8_t>;

inline constexpr std::size_t kKiB = 1024;
inline constexpr std::size_t kMiB = 1024 * kKiB;

// Refuses a file of more than `limit` bytes without reading the rest.
Bytes read_file(const std::string& path, std::size_t limit);

// Whatever stops the program, the path holds either its old contents or all of the new.
// A device or a pipe is written directly.
void write_file(const std::string& path, std::span<const std::uint8_t> bytes);
void write_file(const std::string& path, std::string_view text);

// "48 KiB" or "4 MiB" where that is exact, else "100 bytes".
std::string describe_size(std::size_t bytes);

}  // namespace forthrex::host
