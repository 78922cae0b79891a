// FIPS 180-4, section 6.1.
#include "emu/machine/sha1.hpp"

#include <fmt/core.h>

#include <array>
#include <bit>
#include <vector>

namespace forthrex {
namespace {

using Digest = std::array<std::uint32_t, 5>;
constexpr std::size_t kBlockSize = 64;

std::uint32_t round_function(std::size_t round, std::uint32_t b, std::uint32_t c, std::uint32_t d) {
  if (round < 20) return ((b & c) | (~b & d)) + 0x5A827999;
  if (round < 40) return (b ^ c ^ d) + 0x6ED9EBA1;
  if (round < 60) return ((b & c) | (b & d) | (c & d)) + 0x8F1BBCDC;
  return (b ^ c ^ d) + 0xCA62C1D6;
}

void add_blocks(Digest& digest, std::span<const std::uint8_t> bytes) {
  for (; bytes.size() >= kBlockSize; bytes = bytes.subspan(kBlockSize)) {
    std::array<std::uint32_t, 80> w{};
    for (std::size_t i = 0; i < kBlockSize; ++i) w[i / 4] = w[i / 4] << 8 | bytes[i];
    Digest v = digest;
    for (std::size_t t = 0; t < w.size(); ++t) {
      if (t >= 16) w[t] = std::rotl(w[t - 3] ^ w[t - 8] ^ w[t - 14] ^ w[t - 16], 1);
      v = {std::rotl(v[0], 5) + round_function(t, v[1], v[2], v[3]) + v[4] + w[t], v[0],
           std::rotl(v[1], 30), v[2], v[3]};
    }
    for (std::size_t i = 0; i < v.size(); ++i) digest[i] += v[i];
  }
}

}  // namespace

std::string sha1(std::span<const std::uint8_t> bytes) {
  Digest digest{0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476, 0xC3D2E1F0};
  add_blocks(digest, bytes);
  const auto rest = bytes.last(bytes.size() % kBlockSize);
  std::vector<std::uint8_t> tail(rest.begin(), rest.end());
  tail.push_back(0x80);
  tail.resize(tail.size() + 8 > kBlockSize ? 2 * kBlockSize : kBlockSize);
  for (std::size_t i = 0; i < 8; ++i) {
    tail[tail.size() - 1 - i] = static_cast<std::uint8_t>(std::uint64_t{bytes.size()} * 8 >> 8 * i);
  }
  add_blocks(digest, tail);
  std::string text;
  for (const std::uint32_t word : digest) text += fmt::format("{:08x}", word);
  return text;
}

}  // namespace forthrex
