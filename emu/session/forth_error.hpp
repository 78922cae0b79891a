#pragma once

#include <cstddef>
#include <string>

namespace forthrex::host {

// An error that the Forth program did not catch.
struct ForthError {
  std::string source;  // Empty at the prompt.
  std::size_t line = 0;
  std::size_t column = 0;  // In bytes, from 1.
  int code = 0;            // The THROW code.
  std::string message;
  std::string text;  // The offending line.

  // `file:line:column: message`, the line, and a caret under the column, each with a line end.
  // This column counts characters, as editors do.
  [[nodiscard]] std::string describe() const;
  bool operator==(const ForthError&) const = default;
};

}  // namespace forthrex::host
