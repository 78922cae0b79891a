// A word's multiple code fields, after Shaw.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "emu/inspect/program.hpp"

namespace forthrex::inspect {

struct CodeField {
  std::optional<int> number;  // Nothing for a field of a word in ROM, which lies apart from it.
  std::string selector;       // "TO", "VECTOR OF" or a number; "" for field 0.
  Location place;
  std::string method;
  std::optional<Location> code;  // The method's, if it has one.
};

struct CodeFields {
  std::vector<CodeField> fields;
  std::optional<std::uint16_t> data;  // The address that each method is given.
  bool per_task = false;              // The data is an offset in a task's USER area.
};

// No fields for a word that has only the usual one.
[[nodiscard]] CodeFields code_fields_of(const Machine& machine, const Program& program,
                                        const Word& word);

}  // namespace forthrex::inspect
