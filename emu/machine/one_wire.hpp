// What the two one-wire EEPROMs have in common, by the names in their data sheets.
#pragma once

#include <cstdint>

#include "emu/machine/time.hpp"

namespace forthrex::one_wire {

inline constexpr std::uint8_t kWriteScratchpad = 0x0F;
inline constexpr std::uint8_t kReadScratchpad = 0xAA;
inline constexpr std::uint8_t kCopyScratchpad = 0x55;
inline constexpr std::uint8_t kReadMemory = 0xF0;

inline constexpr std::uint8_t kPartial = 0x20;  // In E/S: the scratchpad is not a whole row.

constexpr Cycles microseconds(Cycles count) { return count * 3 / 2; }

constexpr unsigned crc_step(unsigned crc, unsigned byte, unsigned polynomial) {
  crc ^= byte;
  for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ ((crc & 1) != 0 ? polynomial : 0);
  return crc;
}

constexpr std::uint16_t crc16(unsigned crc, unsigned byte) {
  return static_cast<std::uint16_t>(crc_step(crc, byte, 0xA001));
}

}  // namespace forthrex::one_wire
