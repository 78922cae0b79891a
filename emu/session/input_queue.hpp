// What has been typed, for the Forth to take by the key or by the line.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace forthrex::host {

class InputQueue {
 public:
  void push(std::string_view bytes);
  void close() { closed_ = true; }
  void clear();

  [[nodiscard]] bool empty() const { return next_ == bytes_.size(); }
  [[nodiscard]] bool exhausted() const { return closed_ && empty(); }
  [[nodiscard]] bool has_line() const;
  [[nodiscard]] std::size_t line_number() const { return lines_ + 1; }  // Of the next byte.

  std::optional<char> take_key();

  // Without its LF or CRLF. A line over kMaxLineLength may come before its end has been typed;
  // then the rest of it is dropped, so that endless input cannot fill the memory.
  std::optional<std::string> take_line();

  [[nodiscard]] std::size_t footprint() const { return bytes_.size(); }
  bool operator==(const InputQueue&) const = default;

 private:
  std::string bytes_;
  std::size_t next_ = 0;
  std::size_t lines_ = 0;
  bool dropping_ = false;
  bool closed_ = false;
};

}  // namespace forthrex::host
