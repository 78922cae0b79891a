// A check of memory, made ready to be tried before every instruction.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "emu/machine/machine.hpp"
#include "emu/trace/trace.hpp"

namespace forthrex::host::trace {

class MemoryTest {
 public:
  // The check's subject is kMemory, kByte or kWord, and its address is no longer a name.
  explicit MemoryTest(const Check& check);

  [[nodiscard]] bool holds(const Machine& machine) const;
  // What is there, spelled as the check's value is.
  [[nodiscard]] std::string describe(const Machine& machine) const;

 private:
  [[nodiscard]] std::int64_t number_at(const Machine& machine) const;

  Check check_;
  std::vector<std::optional<std::int64_t>> values_;  // Nothing for one that is to be filled in.
};

}  // namespace forthrex::host::trace
