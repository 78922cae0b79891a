// What the terminal has shown, in rows of a given width.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace forthrex::inspect {

enum class Voice : std::uint8_t { Program, User, Error, Note };

struct Phrase {
  Voice voice = Voice::Program;
  std::string text;

  bool operator==(const Phrase&) const = default;
};

struct Row {
  std::vector<Phrase> phrases;
  bool continues = false;              // The line goes on in the next row.
  std::optional<std::size_t> caret{};  // The column at which an error points.

  [[nodiscard]] std::string text() const;
};

class Transcript {
 public:
  static constexpr std::size_t kMostLines = 2000;

  // Obeys new line, tab, backspace, form feed and the escape sequence that clears the screen. One
  // that moves the cursor starts a line. Other control characters are dropped.
  void write(Voice voice, std::string_view text);
  // The same, on lines of its own.
  void write_line(Voice voice, std::string_view text);
  void clear();

  // All but the last line, which is still being written. They are valid until the next call.
  [[nodiscard]] const std::deque<Row>& finished_rows(std::size_t columns);
  // The last line, with the user's text after it.
  [[nodiscard]] std::vector<Row> open_rows(std::string_view typed, std::size_t columns) const;
  [[nodiscard]] std::size_t open_length() const { return length_; }
  [[nodiscard]] std::string text() const;

 private:
  void put(Voice voice, char c);
  void escape(char c);
  void end_line();

  std::deque<Row> lines_;
  Row open_;
  std::string escape_;      // The sequence that is arriving.
  std::size_t length_ = 0;  // Of open_, in characters.
  std::deque<Row> rows_;
  std::size_t columns_ = 0;
  std::size_t unwrapped_ = 0;  // How many of the newest lines rows_ lacks.
};

}  // namespace forthrex::inspect
