// The packages' data as short text.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "emu/inspect/packages/package.hpp"

namespace forthrex::inspect {

// A number; or an address and its name, if it has one.
[[nodiscard]] std::string cell_text(std::uint16_t cell, const Program& program);
[[nodiscard]] std::string float_text(const Machine& machine, std::uint16_t address);
// In quotes, with escapes for all but printable ASCII. "..." stands for the end of a long one.
[[nodiscard]] std::string string_text(const Package& package, int address, int length);
// Numbers if they are one or two bytes wide, and otherwise hexadecimal. "..." ends a long run.
[[nodiscard]] std::string elements_text(const Package& package, int address, int count, int width);
// Bytes of no known type: as cells, if there is an even number.
[[nodiscard]] std::string data_text(const Package& package, int address, int bytes);
// "1 byte", "2 bytes"
[[nodiscard]] std::string counted(int count, std::string_view noun);

// The names of the user's constants, values, variables and deferred words, by what they hold.
class Holders {
 public:
  explicit Holders(const Package& package);
  // "" if none holds it.
  [[nodiscard]] std::string name_of(std::uint16_t cell) const;
  [[nodiscard]] std::vector<std::uint16_t> cells() const;

 private:
  std::unordered_map<std::uint16_t, const Word*> words_;
};

}  // namespace forthrex::inspect
