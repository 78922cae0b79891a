// Which registers and stack cells hold an address in one piece of data, and how an instruction
// changes that.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>

#include "emu/export/machine_code.hpp"

namespace forthrex::exporting {

// Marks for the cells about a stack pointer, by their offset in bytes.
class StackMarks {
 public:
  [[nodiscard]] bool at(int offset) const { return (bits_ & bit(offset)) != 0; }
  [[nodiscard]] bool any() const { return bits_ != 0; }
  void set(int offset, bool marked);
  void move(int bytes);  // The pointer moves.
  void forget_below();

  auto operator<=>(const StackMarks&) const = default;

 private:
  static constexpr int kBelow = 16;
  static std::uint64_t bit(int offset);

  std::uint64_t bits_ = 0;
};

struct Marks {
  std::uint8_t registers = 0;  // A bit for each of D, X, Y and U, by its number in TFR.
  StackMarks data;
  StackMarks returns;
  // Machine code may save U, and use it as a pointer meanwhile.
  bool u_is_stack = true;
  StackMarks saved_data;

  [[nodiscard]] bool any() const;
  auto operator<=>(const Marks&) const = default;
};

// What an instruction does with a marked address, besides moving it.
struct Effect {
  bool writes = false;           // Through it.
  bool loses = false;            // It stores it through a pointer.
  std::optional<Address> keeps;  // It stores it in this variable.
};

// What is known of an instruction's operand.
enum class Operand : std::uint8_t {
  kPlain,
  kAddress,  // Its 16 bits are an address in the data.
  kHolder,   // It is a variable that holds such an address.
};

Effect apply(const Compilation& compilation, const Instruction& instruction, Operand operand,
             Marks& marks);

}  // namespace forthrex::exporting
