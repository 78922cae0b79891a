#include "emu/machine/hash.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace forthrex {
namespace {

std::uint64_t mix(std::uint64_t hash, const std::uint8_t* b) {
  using U = std::uint64_t;
  // Compilers make one load of this.
  const U word = U{b[0]} | U{b[1]} << 8 | U{b[2]} << 16 | U{b[3]} << 24 | U{b[4]} << 32 |
                 U{b[5]} << 40 | U{b[6]} << 48 | U{b[7]} << 56;
  return std::rotl((hash ^ word) * 0x9E3779B97F4A7C15, 29);
}

}  // namespace

std::uint64_t hash_bytes(std::span<const std::uint8_t> bytes) {
  std::uint64_t hash = bytes.size();
  std::array<std::uint8_t, 8> tail{};
  for (; bytes.size() >= tail.size(); bytes = bytes.subspan(tail.size())) {
    hash = mix(hash, bytes.data());
  }
  std::ranges::copy(bytes, tail.begin());
  return mix(hash, tail.data());
}

}  // namespace forthrex
