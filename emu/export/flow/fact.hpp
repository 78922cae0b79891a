// A fact says that one byte of the processor or its stacks is made from the high byte of an
// address. Facts do not affect each other, so each can be followed on its own.
#pragma once

#include <compare>
#include <cstdint>
#include <vector>

#include "emu/export/instruction.hpp"

namespace forthrex::exporting::flow {

enum class Place : std::uint8_t {
  // The halves of D, X, Y and U.
  kA,
  kB,
  kXHigh,
  kXLow,
  kYHigh,
  kYLow,
  kUHigh,
  kULow,
  kParkedInX,  // On the data stack, whose pointer has been copied to X.
  kParkedInY,
  kCarry,
  kDataStack,
  kReturnStack,
  kParked,  // On the data stack, while U is saved on the return stack and has other work.
  // These hold only as one instruction begins.
  kAddress,  // In the address that it gives.
  kPointer,  // In the address that it fetches, if it is indirect.
  kOperand,  // In the first byte that it reads.
  kOperandLow,
};

enum class Sign : std::uint8_t {
  kPlain,
  kDifference,  // Something has been subtracted that may be an address too.
  kNegative,    // It has itself been subtracted.
};

struct Fact {
  Place place = Place::kA;
  Sign sign = Sign::kPlain;
  std::int16_t offset = 0;  // From the stack's pointer. If it is parked, that of the saved U.
  std::int16_t parked = 0;  // From the saved U.
  bool has_parked_twin = false;

  [[nodiscard]] Fact at(Place other, int other_offset = 0) const {
    return {other, sign, static_cast<std::int16_t>(other_offset)};
  }
  [[nodiscard]] bool on_return_stack() const {
    return place == Place::kReturnStack || place == Place::kParked;
  }
  // Forth words take and leave nothing in these.
  [[nodiscard]] bool in_scratch() const { return place >= Place::kXHigh && place <= Place::kCarry; }

  auto operator<=>(const Fact&) const = default;
};

// What becomes of the address, besides being moved about.
struct Event {
  enum class Kind : std::uint8_t {
    kLost,   // It goes where it cannot be followed.
    kRead,   // The instruction reads through it.
    kWrite,  // It writes through it; `offset` is 1 if only one of several executed words does.
    kKept,   // It stores it in memory, in the byte `offset` of its operand.
    kRun,    // It is given to EXECUTE.
    kSignTested,
  };

  Kind kind = Kind::kLost;
  Address at = 0;
  Sign sign = Sign::kPlain;
  int offset = 0;  // For kRead: 1 if it is the pointer of an indirect operand that is read.

  auto operator<=>(const Event&) const = default;
};

// What the two bytes that end an instruction are.
enum class Constant : std::uint8_t { kNumber, kAddress, kNegatedAddress };

struct Outcome {
  std::vector<Fact> facts;
  std::vector<Event> events;
};

// How an indexed operand is made.
struct Indexing {
  static constexpr int kU = 3;  // The registers are numbered as in TFR.
  static constexpr int kS = 4;

  explicit Indexing(const Instruction& instruction, int last_byte);

  int base = 0;  // 0 if it has no register.
  int offset = 0;
  int move = 0;  // What it adds to the register.
  bool indirect = false;
  bool by_accumulator = false;
  bool adds_a = false;  // To the high byte, as part of D.
};

// The bytes that a push or a pull moves.
[[nodiscard]] int list_size(int postbyte);

// What one instruction does with a fact. A call or a return does not move the stack here.
[[nodiscard]] Outcome step(const Instruction& instruction, int last_byte, Constant constant,
                           const Fact& fact);

}  // namespace forthrex::exporting::flow
