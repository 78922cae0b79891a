// Decodes headers by the layout in the descriptor table.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "emu/inspect/forth/descriptor.hpp"
#include "emu/inspect/forth/word.hpp"

namespace forthrex::inspect {

class HeaderReader {
 public:
  HeaderReader(const Machine& machine, const NamedValues& descriptor)
      : machine_(machine), descriptor_(descriptor) {}

  // An entry of the table, or 0.
  [[nodiscard]] std::uint16_t operator[](std::string_view name) const;
  [[nodiscard]] Location place_of(std::uint16_t token) const;

  // Appends the headers from `newest` back for as long as their tokens fall and lie in
  // [first, end), the oldest first. Returns the token at which it stopped.
  std::uint16_t read_chain(std::uint16_t newest, unsigned first, unsigned end,
                           std::vector<Word>& words) const;

 private:
  [[nodiscard]] Word read(std::uint16_t token) const;

  const Machine& machine_;
  const NamedValues& descriptor_;
};

}  // namespace forthrex::inspect
