// The compiler's record: what the Forth's compiler wrote down about the code that it made.
// docs/forth-record.md gives its layout in the cartridge's RAM.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "emu/machine/machine.hpp"

namespace forthrex::host::record {

using NameToken = std::uint16_t;

// A token of source text. `source` is the host's number for it; lines and columns count from 1.
// Inside an inlined word of the ROM, all three are 0.
struct Token {
  NameToken inside = 0;  // the word whose text holds the token
  std::uint16_t source = 0, line = 0, column = 0;
};

// Where a cell is: what the holder has, plus `addend`.
struct Cell {
  // A constant has no holder.
  enum class Holder : std::uint8_t { kNothing, kD, kX, kY, kAtU, kAtS, kAtAddress, kUnknown };
  Holder holder = Holder::kUnknown;
  std::uint16_t at = 0;  // the offset from U or S, or the address
  std::uint16_t addend = 0;
};
struct Local {
  NameToken name = 0;
  Cell cell;
};

// The code of one token. It is empty if the token only changed what the compiler knew.
// The cells and the depth are as they are just before it runs, when PC is `start`.
struct Range {
  std::uint8_t page = 0;  // always 0: code in a page has no record
  std::uint16_t start = 0, end = 0;
  std::vector<Token> tokens;      // the definition's own token, then one for each inlined word
  std::optional<NameToken> word;  // the word that it compiles, even if that was folded or inlined
  std::optional<std::uint16_t> number;  // the number that it compiles: typed, or given to LITERAL
  bool machine_code = false;            // laid down by hand, so the compiler knows nothing of it
  std::vector<Cell> stack;              // the top of the data stack, topmost first
  bool stack_known = true;         // false once the record is so full that it leaves the cells out
  std::int16_t rest_of_stack = 0;  // the other cells start at U plus this
  std::optional<std::uint16_t> return_depth;  // the bytes from S to the return address
  std::vector<Local> locals;
};

struct Definition {
  NameToken name = 0;
  std::vector<Range> ranges;
};  // in the order of the code

// Every colon definition and quotation compiled since boot, in any threading model, that has not
// been forgotten. Words in ROM have none, and nor has a state of the first release.
class Record {
 public:
  explicit Record(const Machine& machine);
  [[nodiscard]] const std::vector<Definition>& definitions() const { return definitions_; }
  [[nodiscard]] const Definition* find(NameToken name) const;
  [[nodiscard]] const Range* range_at(std::uint16_t address, std::uint8_t page = 0) const;

 private:
  std::vector<Definition> definitions_;
};

}  // namespace forthrex::host::record
