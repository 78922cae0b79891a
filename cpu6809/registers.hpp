#pragma once

#include <cstdint>

namespace forthrex::cpu6809 {

// The bits of the condition code register.
inline constexpr std::uint8_t kCarry = 0x01;
inline constexpr std::uint8_t kOverflow = 0x02;
inline constexpr std::uint8_t kZero = 0x04;
inline constexpr std::uint8_t kNegative = 0x08;
inline constexpr std::uint8_t kIrqMask = 0x10;
inline constexpr std::uint8_t kHalfCarry = 0x20;
inline constexpr std::uint8_t kFirqMask = 0x40;
inline constexpr std::uint8_t kEntire = 0x80;

// The registers that a program sees.
struct Registers {
  std::uint16_t pc = 0;
  std::uint16_t s = 0;
  std::uint16_t u = 0;
  std::uint16_t x = 0;
  std::uint16_t y = 0;
  std::uint8_t a = 0;
  std::uint8_t b = 0;
  std::uint8_t dp = 0;
  std::uint8_t cc = 0;

  [[nodiscard]] constexpr std::uint16_t d() const { return static_cast<std::uint16_t>(a << 8 | b); }
  bool operator==(const Registers&) const = default;
};

// What the processor does between instructions.
enum class Mode : std::uint8_t {
  Running,
  Sync,      // In SYNC, until any interrupt line falls.
  Cwai,      // In CWAI with its registers stacked, until an interrupt that is not masked.
  LockedUp,  // After $14, $15 or $CD, until reset. PC stays at that opcode.
};

// All that the processor remembers.
struct State {
  Registers registers;
  Mode mode = Mode::Running;
  bool nmi_armed = false;            // /NMI is ignored from reset until S is loaded.
  std::uint16_t lockup_address = 0;  // The next of the rising addresses that a lock-up reads.

  bool operator==(const State&) const = default;
};

// The interrupt inputs as the processor has sampled them. True means asserted.
struct Lines {
  bool nmi = false;  // A falling edge that has not been taken yet.
  bool firq = false;
  bool irq = false;

  [[nodiscard]] constexpr bool any() const { return nmi || firq || irq; }
  [[nodiscard]] constexpr bool firq_wins(std::uint8_t cc) const {
    return firq && (cc & kFirqMask) == 0;
  }
  [[nodiscard]] constexpr bool interrupts(std::uint8_t cc) const {
    return nmi || firq_wins(cc) || (irq && (cc & kIrqMask) == 0);
  }
};

}  // namespace forthrex::cpu6809
