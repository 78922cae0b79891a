// The 6809's arithmetic, and the flags that it sets.
#pragma once

#include <cstdint>
#include <limits>

#include "cpu6809/registers.hpp"

// The core is fast only when it is one function whose state sits in the host's registers. Builds
// that are not for speed leave the choice to the compiler, which is much quicker for them.
#ifdef __has_feature
#define FORTHREX_SANITIZED __has_feature(address_sanitizer)
#else
#define FORTHREX_SANITIZED 0
#endif
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__) && \
    !FORTHREX_SANITIZED
#define FORTHREX_INLINE [[gnu::always_inline]] inline
#else
#define FORTHREX_INLINE inline
#endif

namespace forthrex::cpu6809 {

using Byte = std::uint8_t;
using Word = std::uint16_t;

FORTHREX_INLINE constexpr Byte low(unsigned value) { return static_cast<Byte>(value); }
FORTHREX_INLINE constexpr Byte high(unsigned value) { return static_cast<Byte>(value >> 8); }
FORTHREX_INLINE constexpr Word word(unsigned value) { return static_cast<Word>(value); }
FORTHREX_INLINE constexpr Word word(Byte top, Byte bottom) { return word(top * 0x100U + bottom); }
FORTHREX_INLINE constexpr int sign_extend(Byte value) { return static_cast<std::int8_t>(value); }

// Each flag is kept in the form that is cheapest to produce, since few of them are ever tested.
// H is undefined after a subtraction or shift, and is left as it was.
class Alu {
 public:
  static constexpr Byte kFlags = kHalfCarry | kNegative | kZero | kOverflow | kCarry;

  FORTHREX_INLINE void set_flags(Byte cc) {
    result_ = ((cc & kNegative) != 0 ? kSign : 0) | ((cc & kZero) != 0 ? 0 : 1);
    overflow_ = (cc & kOverflow) * 0x40U;
    carry_ = cc & kCarry;
    half_carry_ = (cc & kHalfCarry) / 2U;
  }
  [[nodiscard]] FORTHREX_INLINE Byte flags() const {
    return low((half_carry_ & 0x10) * 2 | (n() ? kNegative : 0) | (z() ? kZero : 0) |
               (v() ? kOverflow : 0) | carry_);
  }
  [[nodiscard]] FORTHREX_INLINE bool n() const { return result_ < 0; }
  [[nodiscard]] FORTHREX_INLINE bool z() const { return (result_ & 0xFFFF) == 0; }
  [[nodiscard]] FORTHREX_INLINE bool v() const { return (overflow_ & 0x80) != 0; }
  [[nodiscard]] FORTHREX_INLINE bool c() const { return carry_ != 0; }

  // The condition in the low four bits of a branch opcode. Odd ones are the opposites of even ones.
  [[nodiscard]] FORTHREX_INLINE bool holds(unsigned condition) const {
    const bool odd = (condition & 1) != 0;
    switch (condition & 0xE) {
      case 0x0: return !odd;                       // BRA, BRN
      case 0x2: return (c() || z()) == odd;        // BHI, BLS
      case 0x4: return c() == odd;                 // BCC, BCS
      case 0x6: return z() == odd;                 // BNE, BEQ
      case 0x8: return v() == odd;                 // BVC, BVS
      case 0xA: return n() == odd;                 // BPL, BMI
      case 0xC: return (n() != v()) == odd;        // BGE, BLT
      default: return (z() || n() != v()) == odd;  // BGT, BLE
    }
  }

  // Loads, stores and logic.
  FORTHREX_INLINE Byte test(unsigned value) {
    overflow_ = 0;
    return set_nz(value);
  }
  FORTHREX_INLINE Word test16(unsigned value) {
    overflow_ = 0;
    return set_nz16(value);
  }
  FORTHREX_INLINE Word set_z(unsigned value) {
    result_ = (result_ & kSign) | word(value);
    return word(value);
  }

  FORTHREX_INLINE Byte add(unsigned left, unsigned right, bool carry) {
    const unsigned sum = left + right + (carry ? 1 : 0);
    half_carry_ = left ^ right ^ sum;
    overflow_ = (left ^ sum) & (right ^ sum);
    carry_ = sum >> 8;
    return set_nz(sum);
  }
  FORTHREX_INLINE Byte subtract(unsigned left, unsigned right, bool borrow) {
    const unsigned difference = left - right - (borrow ? 1 : 0);
    overflow_ = (left ^ right) & (left ^ difference);
    carry_ = difference >> 31;
    return set_nz(difference);
  }
  FORTHREX_INLINE Word add16(unsigned left, unsigned right) {
    const unsigned sum = left + right;
    overflow_ = ((left ^ sum) & (right ^ sum)) >> 8;
    carry_ = sum >> 16;
    return set_nz16(sum);
  }
  FORTHREX_INLINE Word subtract16(unsigned left, unsigned right) {
    const unsigned difference = left - right;
    overflow_ = ((left ^ right) & (left ^ difference)) >> 8;
    carry_ = difference >> 31;
    return set_nz16(difference);
  }
  FORTHREX_INLINE Word multiply(unsigned left, unsigned right) {
    const unsigned product = left * right;
    carry_ = product >> 7 & 1;
    return set_z(product);
  }
  FORTHREX_INLINE Word extend(Byte value) { return set_nz16(sign_extend(value)); }

  FORTHREX_INLINE Byte decimal_adjust(unsigned value) {
    unsigned sum = value;
    if ((half_carry_ & 0x10) != 0 || (value & 0x0F) > 9) sum += 0x06;
    if (c() || value > 0x99) sum += 0x60;
    carry_ |= sum >> 8;
    overflow_ = sum ^ carry_ << 7;
    return set_nz(sum);
  }

  // The one-operand instruction in this column of opcode rows 0 and 4 to 7.
  FORTHREX_INLINE Byte modify(unsigned column, unsigned value) {
    switch (column) {
      case 0x0:  // NEG
      case 0x1: return subtract(0, value, false);
      case 0x2: return c() ? complement(value) : subtract(0, value, false);
      case 0x3: return complement(value);  // COM
      case 0x4:                            // LSR
      case 0x5: return shift_right(value, 0);
      case 0x6: return shift_right(value, carry_ << 7);   // ROR
      case 0x7: return shift_right(value, value & 0x80);  // ASR
      case 0x8: return shift_left(value, 0);              // ASL
      case 0x9: return shift_left(value, carry_);         // ROL
      case 0xA: return decrement(value);                  // DEC
      case 0xB: carry_ = value != 0 ? 1 : 0; return decrement(value);
      case 0xC: overflow_ = ~value & (value + 1); return set_nz(value + 1);  // INC
      case 0xD: return test(value);                                          // TST
      case 0xE: return test(0);
      default: carry_ = 0; return test(0);  // CLR
    }
  }

 private:
  static constexpr std::int32_t kSign = std::numeric_limits<std::int32_t>::min();

  FORTHREX_INLINE Byte set_nz(unsigned value) {
    result_ = sign_extend(low(value));
    return low(value);
  }
  FORTHREX_INLINE Word set_nz16(unsigned value) {
    result_ = static_cast<std::int16_t>(value);
    return word(value);
  }
  FORTHREX_INLINE Byte complement(unsigned value) {
    carry_ = 1;
    return test(~value);
  }
  FORTHREX_INLINE Byte decrement(unsigned value) {
    overflow_ = value & ~(value - 1);
    return set_nz(value - 1);
  }
  FORTHREX_INLINE Byte shift_right(unsigned value, unsigned top) {
    carry_ = value & 1;
    return set_nz(value >> 1 | top);
  }
  FORTHREX_INLINE Byte shift_left(unsigned value, unsigned bottom) {
    carry_ = value >> 7;
    overflow_ = value ^ value << 1;
    return set_nz(value << 1 | bottom);
  }

  std::int32_t result_ = 1;  // N is its sign. Z is set when its low 16 bits are clear.
  unsigned overflow_ = 0;    // V is bit 7.
  unsigned carry_ = 0;       // C is the whole value.
  unsigned half_carry_ = 0;  // H is bit 4.
};

}  // namespace forthrex::cpu6809
