// The line being typed at the terminal, with its history and completion.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace forthrex::inspect {

enum class Edit : std::uint8_t {
  Left,
  Right,
  WordLeft,
  WordRight,
  Home,
  End,
  Backspace,
  Delete,
  DeleteWord,
  DeleteToStart,
  DeleteToEnd,
};

class LineEditor {
 public:
  using History = std::vector<std::string>;  // Oldest first.

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] std::size_t cursor() const { return cursor_; }  // In bytes.

  void insert(std::string_view text);
  void edit(Edit edit);
  // Shows an older line, or for a negative `steps` a newer one, and last the line being typed.
  void recall(const History& history, int steps);
  // Extends the word before the cursor as far as all its completions agree. Returns them if
  // there are several.
  std::vector<std::string> complete(const std::vector<std::string>& names);
  // Empties the line, and adds it to the history.
  std::string take(History& history);

 private:
  [[nodiscard]] std::size_t before() const;
  [[nodiscard]] std::size_t after() const;
  [[nodiscard]] std::size_t word_start() const;
  void erase(std::size_t from, std::size_t to);

  std::string text_;
  std::size_t cursor_ = 0;
  std::string unfinished_;
  std::size_t age_ = 0;  // 1 for the history's newest line, and 0 for the line being typed.
};

}  // namespace forthrex::inspect
