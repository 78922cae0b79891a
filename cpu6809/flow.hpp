// How an instruction moves control.
#pragma once

#include <cstdint>

namespace forthrex::cpu6809 {

enum class Flow : std::uint8_t {
  kOnward,
  kBranch,  // A conditional one.
  kCall,
  kJump,          // To a fixed address.
  kComputedJump,  // Through a register or memory.
  kReturn,
};

// From an instruction's first two bytes.
[[nodiscard]] constexpr Flow flow_of(std::uint8_t first, std::uint8_t second) {
  constexpr std::uint8_t kPullsPc = 0x80;
  constexpr std::uint8_t kPcNumber = 5;
  const auto is_branch = [](std::uint8_t code) { return code > 0x20 && code <= 0x2F; };
  switch (first) {
    case 0x17:  // LBSR
    case 0x3F:  // SWI
    case 0x8D:  // BSR
    case 0x9D:  // JSR
    case 0xAD:
    case 0xBD: return Flow::kCall;
    case 0x10:  // The long branches and SWI2
      if (is_branch(second)) return Flow::kBranch;
      [[fallthrough]];
    case 0x11: return second == 0x3F ? Flow::kCall : Flow::kOnward;  // SWI3
    case 0x0E:                                                       // JMP
    case 0x7E:
    case 0x16:  // LBRA, BRA
    case 0x20: return Flow::kJump;
    case 0x6E: return Flow::kComputedJump;
    case 0x1E:  // EXG
      if (second >> 4 == kPcNumber) return Flow::kComputedJump;
      [[fallthrough]];
    case 0x1F: return (second & 0x0F) == kPcNumber ? Flow::kComputedJump : Flow::kOnward;  // TFR
    case 0x37: return (second & kPullsPc) != 0 ? Flow::kComputedJump : Flow::kOnward;      // PULU
    case 0x35: return (second & kPullsPc) != 0 ? Flow::kReturn : Flow::kOnward;            // PULS
    case 0x39:  // RTS, RTI
    case 0x3B: return Flow::kReturn;
    default: return is_branch(first) ? Flow::kBranch : Flow::kOnward;
  }
}

}  // namespace forthrex::cpu6809
