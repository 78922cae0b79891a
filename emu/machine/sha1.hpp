#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace forthrex {

// As `sha1sum` prints it. Public lists of cartridges name images by this hash.
[[nodiscard]] std::string sha1(std::span<const std::uint8_t> bytes);

}  // namespace forthrex
