// The SST39SF020A flash chip of a 256 KiB cartridge, which a game can rewrite to keep its scores.
// The image is never changed: a sector that the game touches is copied here, and shown in its
// place. Erasing and programming take no time.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace forthrex {

class Flash {
 public:
  static constexpr std::size_t kSectorSize = 0x1000;
  static constexpr std::size_t kSlots = 4;  // Further sectors stay as they are.
  static constexpr std::size_t kMemorySize = kSlots + kSlots * kSectorSize;

  Flash() = default;
  explicit Flash(bool fitted);

  // The address is within the image. Returns true if a sector has moved here.
  bool write(std::size_t address, std::uint8_t value, std::span<const std::uint8_t> image);
  // Whether reads give the chip's identity in place of its contents.
  [[nodiscard]] bool identifying() const { return identifying_; }
  // The SST39SF010A is the same chip with 128 KiB.
  [[nodiscard]] static std::uint8_t identity(std::size_t address, bool half_size) {
    if (address % 2 == 0) return 0xBF;
    return half_size ? 0xB5 : 0xB6;
  }
  // The byte that replaces the image's at this address, or null.
  [[nodiscard]] const std::uint8_t* rewritten(std::size_t address) const;

  // Each slot's sector number, or $FF, and then each slot's sector. Empty if no chip is fitted.
  [[nodiscard]] std::span<const std::uint8_t> memory() const { return memory_; }
  [[nodiscard]] std::span<std::uint8_t> memory() { return memory_; }
  [[nodiscard]] std::uint32_t writes() const { return writes_; }

  template <class V>
  void visit(V& v) {
    v(memory_, writes_, unlocked_, command_, identifying_);
  }

 private:
  [[nodiscard]] std::size_t slot_of(std::size_t sector) const;

  std::vector<std::uint8_t> memory_;
  std::uint32_t writes_ = 0;
  std::uint8_t unlocked_ = 0;  // How many of the two writes that lead a command have come.
  std::uint8_t command_ = 0;   // One that needs more writes, or 0.
  bool identifying_ = false;
};

}  // namespace forthrex
