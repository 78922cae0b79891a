// The 6522's registers and their bits, named as in the data sheet.
#pragma once

#include <cstdint>

namespace forthrex::via6522 {

enum Register : std::uint8_t {
  kOrb,
  kOra,
  kDdrb,
  kDdra,
  kT1CounterLow,
  kT1CounterHigh,
  kT1LatchLow,
  kT1LatchHigh,
  kT2CounterLow,
  kT2CounterHigh,
  kSr,
  kAcr,
  kPcr,
  kIfr,
  kIer,
  kOraNoHandshake,
};

// IFR and IER.
inline constexpr std::uint8_t kCa2Flag = 0x01;
inline constexpr std::uint8_t kCa1Flag = 0x02;
inline constexpr std::uint8_t kShiftFlag = 0x04;
inline constexpr std::uint8_t kCb2Flag = 0x08;
inline constexpr std::uint8_t kCb1Flag = 0x10;
inline constexpr std::uint8_t kT2Flag = 0x20;
inline constexpr std::uint8_t kT1Flag = 0x40;
inline constexpr std::uint8_t kAnyFlag = 0x80;

inline constexpr std::uint8_t kAcrLatchA = 0x01;
inline constexpr std::uint8_t kAcrLatchB = 0x02;
inline constexpr std::uint8_t kAcrShiftOut = 0x10;
inline constexpr std::uint8_t kAcrT2Pulses = 0x20;
inline constexpr std::uint8_t kAcrT1FreeRunning = 0x40;
inline constexpr std::uint8_t kAcrT1DrivesPb7 = 0x80;

inline constexpr std::uint8_t kPcrCa1Rising = 0x01;
inline constexpr std::uint8_t kPcrCb1Rising = 0x10;

// ACR bits 2 to 4.
enum class ShiftMode : std::uint8_t {
  kDisabled,
  kInT2,
  kInPhi2,
  kInCb1,
  kOutFreeRunning,
  kOutT2,
  kOutPhi2,
  kOutCb1,
};

// The mode of CA2 or CB2 in PCR. An access to the port leaves an independent input's flag alone.
enum class Control : std::uint8_t {
  kFalling,
  kFallingIndependent,
  kRising,
  kRisingIndependent,
  kHandshake,
  kPulse,
  kLow,
  kHigh,
};

constexpr bool is_independent(Control mode) {
  return mode == Control::kFallingIndependent || mode == Control::kRisingIndependent;
}

// Whether a change to this level raises the line's flag.
constexpr bool is_active_edge(Control mode, bool level) {
  return mode < Control::kHandshake && level == (mode >= Control::kRising);
}

constexpr bool is_strobe(Control mode) {
  return mode == Control::kHandshake || mode == Control::kPulse;
}

constexpr bool output_level(Control mode, bool handshake) {
  return is_strobe(mode) ? handshake : mode != Control::kLow;
}

}  // namespace forthrex::via6522
