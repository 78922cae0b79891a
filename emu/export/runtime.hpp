// The part of the run-time that a game needs. It is in the Forth's ROM and cannot be compiled
// again, so what is kept stays at its address, and other code fills the holes.
#pragma once

#include <set>
#include <vector>

#include "emu/export/instruction.hpp"

namespace forthrex::exporting {

class RuntimePart {
 public:
  RuntimePart(const System& system, const Bytes& page);

  // Keeps the code at this address, and all that it leads to.
  void keep_code(Address entry);
  // The same if the value is the xt of one of its words.
  void keep_if_xt(Address value);
  // Keeps the bytes of the word that has this address, which may be a table.
  void keep_around(Address address);

  [[nodiscard]] bool has(Address address) const { return kept_[address]; }
  [[nodiscard]] int size() const;

  // The addresses in the console's RAM that the code kept since the last call has in it.
  std::set<Address> take_variables();

 private:
  [[nodiscard]] Range extent(Address address) const;
  void keep_bytes(const Range& range);
  void follow(const Instruction& instruction);

  const System& system_;
  const Bytes& page_;
  std::vector<bool> kept_;
  std::set<Address> decoded_;
  std::set<Address> variables_;
};

}  // namespace forthrex::exporting
