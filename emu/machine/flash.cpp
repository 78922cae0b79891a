#include "emu/machine/flash.hpp"

#include <algorithm>
#include <utility>

namespace forthrex {
namespace {

constexpr std::uint8_t kErased = 0xFF;
constexpr std::uint8_t kIdentify = 0x90;
constexpr std::uint8_t kStopIdentifying = 0xF0;
constexpr std::uint8_t kProgram = 0xA0;
constexpr std::uint8_t kErase = 0x80;
constexpr std::uint8_t kEraseSector = 0x30;

}  // namespace

Flash::Flash(bool fitted) : memory_(fitted ? kMemorySize : 0, kErased) {}

// kSlots if there is none.
std::size_t Flash::slot_of(std::size_t sector) const {
  return std::find(memory_.begin(), memory_.begin() + kSlots, sector) - memory_.begin();
}

const std::uint8_t* Flash::rewritten(std::size_t address) const {
  const std::size_t slot = memory_.empty() ? kSlots : slot_of(address / kSectorSize);
  return slot < kSlots ? &memory_[kSlots + slot * kSectorSize + address % kSectorSize] : nullptr;
}

bool Flash::write(std::size_t address, std::uint8_t value, std::span<const std::uint8_t> image) {
  const std::size_t low = address % 0x8000;
  const unsigned unlocked = std::exchange(unlocked_, 0);
  const unsigned command = std::exchange(command_, 0);
  const bool erases = command == kErase && unlocked == 2 && value == kEraseSector;
  if (command != kProgram && !erases) {
    if ((unlocked == 0 && low == 0x5555 && value == 0xAA) ||
        (unlocked == 1 && low == 0x2AAA && value == 0x55)) {
      unlocked_ = static_cast<std::uint8_t>(unlocked + 1);
      command_ = static_cast<std::uint8_t>(command);
    } else if (value == kStopIdentifying) {
      identifying_ = false;
    } else if (unlocked == 2 && low == 0x5555) {
      if (value == kIdentify) identifying_ = true;
      if (value == kProgram || value == kErase) command_ = value;
    }
    return false;
  }

  const std::size_t sector = address / kSectorSize;
  const bool moves = slot_of(sector) == kSlots;
  const std::size_t slot = slot_of(moves ? kErased : sector);
  if (slot == kSlots) return false;
  const auto bytes = memory().subspan(kSlots + slot * kSectorSize, kSectorSize);
  memory_[slot] = static_cast<std::uint8_t>(sector);
  if (moves) std::copy_n(&image[sector * kSectorSize], kSectorSize, bytes.begin());
  if (erases) {
    std::fill(bytes.begin(), bytes.end(), kErased);
  } else {
    bytes[address % kSectorSize] &= value;  // Programming only clears bits.
  }
  ++writes_;
  return moves;
}

}  // namespace forthrex
