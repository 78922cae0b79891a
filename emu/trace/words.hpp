// Takes one line of a trace apart. Faults throw SyntaxError, to which the reader adds the place.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace forthrex::host::trace {

struct SyntaxError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

class Words {
 public:
  explicit Words(std::string_view line);

  // Nothing is left but spaces and a comment.
  [[nodiscard]] bool at_end() const { return next_ == line_.size() || line_[next_] == '#'; }
  [[nodiscard]] bool at_text() const { return !at_end() && line_[next_] == '"'; }
  // The next word in lower case, or nothing.
  [[nodiscard]] std::string peek() const;

  // `what` names the expected thing in a message.
  std::string word(std::string_view what);
  bool accept(std::string_view keyword);
  // The position of the next word among these.
  std::size_t choice(std::initializer_list<std::string_view> keywords);
  // Decimal, or hexadecimal after $ or 0x.
  std::int64_t number(std::string_view what, std::int64_t low, std::int64_t high);
  std::string text();
  // In quotes, or else the rest of the line.
  std::string path();
  // In quotes, or else one word, with its letter case.
  std::string name(std::string_view what);
  void finish() const;

  [[nodiscard]] std::string_view taken() const { return line_.substr(0, taken_); }
  [[nodiscard]] std::string_view rest() const { return line_.substr(taken_); }
  [[noreturn]] void expected(std::string_view what) const;

 private:
  void take(std::size_t count);
  [[nodiscard]] std::string_view raw_word() const;

  std::string_view line_;
  std::size_t taken_ = 0;
  std::size_t next_ = 0;  // After the spaces that follow what is taken.
};

// Gives false unless all of `digits` is a number that fits.
bool parse_digits(std::string_view digits, int base, std::uint64_t& value);
// Decimal, or hexadecimal after $ or 0x, with a sign if it likes, and of at most 32 bits.
std::optional<std::int64_t> parse_integer(std::string_view text);

}  // namespace forthrex::host::trace
