// Which memory a page number selects in a window of the Forth cartridge.
// docs/forth-cartridge.md describes the two boards.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace forthrex {

inline constexpr std::size_t kForthPageSize = 0x2000;
inline constexpr std::size_t kForthRomPages = 128;  // On board 1. Board 2 has these and more.
inline constexpr std::size_t kForthRamPages = 32;
inline constexpr std::size_t kMaxForthRomPages = 168;
inline constexpr std::size_t kMaxForthRamPages = 56;
inline constexpr std::size_t kMaxForthImageSize = kMaxForthRomPages * kForthPageSize;
inline constexpr std::size_t kForthBoardOffset = 0x1FF3;  // An image for board 2 has 2 here.

struct ForthPage {
  bool ram = false;
  std::uint8_t index = 0;

  // Where the page starts in the image, or in the cartridge's RAM.
  [[nodiscard]] constexpr std::size_t offset() const { return index * kForthPageSize; }
  // The lowest page number that selects it.
  [[nodiscard]] constexpr std::uint8_t number() const {
    if (ram) return static_cast<std::uint8_t>(index + (index < kForthRamPages ? 0x80 : 0xA8));
    return static_cast<std::uint8_t>(index + (index < kForthRomPages ? 0 : 0x20));
  }
  bool operator==(const ForthPage&) const = default;
};

struct ForthLayout {
  bool large = false;  // Board 2.

  [[nodiscard]] static constexpr ForthLayout of(std::span<const std::uint8_t> image) {
    return {image.size() > kForthBoardOffset && image[kForthBoardOffset] == 2};
  }
  [[nodiscard]] constexpr std::size_t rom_size() const {
    return (large ? kMaxForthRomPages : kForthRomPages) * kForthPageSize;
  }
  [[nodiscard]] constexpr std::size_t ram_size() const {
    return (large ? kMaxForthRamPages : kForthRamPages) * kForthPageSize;
  }
  [[nodiscard]] constexpr ForthPage page(std::uint8_t number) const {
    if (number < 0x80) return {false, number};
    if (!large || number < 0xA0 || number >= 0xE0) {
      return {true, static_cast<std::uint8_t>(number % kForthRamPages)};
    }
    if (number < 0xC8) return {false, static_cast<std::uint8_t>(number - 0x20)};
    return {true, static_cast<std::uint8_t>(number - 0xA8)};
  }
};

}  // namespace forthrex
