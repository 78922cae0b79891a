#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace forthrex::inspect {

// An error that has a place.
struct Problem {
  std::string path;
  std::size_t line = 0;
  std::size_t column = 0;  // In characters, from 1. It is 0 for a whole line.
  std::string message;

  bool operator==(const Problem&) const = default;
};

// The lines of a report that start "file:line:" or "file:line:column:".
[[nodiscard]] std::vector<Problem> find_problems(std::string_view report);

}  // namespace forthrex::inspect
