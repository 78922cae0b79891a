#pragma once

#include <cstdint>
#include <span>

namespace forthrex {

// Tells ROMs apart and finds damage in a saved state, whose format fixes it for good. Each step
// is invertible, so any change within eight aligned bytes changes the hash.
[[nodiscard]] std::uint64_t hash_bytes(std::span<const std::uint8_t> bytes);

}  // namespace forthrex
