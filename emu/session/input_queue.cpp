#include "emu/session/input_queue.hpp"

#include <algorithm>

#include "emu/session/serial_request.hpp"

namespace forthrex::host {

void InputQueue::push(std::string_view bytes) {
  if (dropping_) {
    const std::size_t end = bytes.find('\n');
    if (end == std::string_view::npos) return;
    bytes.remove_prefix(end + 1);
    dropping_ = false;
  }
  bytes_.erase(0, next_).append(bytes);
  next_ = 0;
}

void InputQueue::clear() {
  next_ = bytes_.size();
  dropping_ = false;
}

bool InputQueue::has_line() const {
  const std::string_view rest = std::string_view(bytes_).substr(next_);
  // One more byte than the limit may be the CR of a CRLF.
  return (closed_ && !rest.empty()) || rest.size() > kMaxLineLength + 1 ||
         rest.find('\n') != std::string_view::npos;
}

std::optional<char> InputQueue::take_key() {
  if (empty()) return std::nullopt;
  if (bytes_[next_] == '\n') ++lines_;
  return bytes_[next_++];
}

std::optional<std::string> InputQueue::take_line() {
  if (!has_line()) return std::nullopt;
  const std::size_t end = std::min(bytes_.find('\n', next_), bytes_.size());
  std::string line = bytes_.substr(next_, end - next_);
  dropping_ = end == bytes_.size();
  next_ = std::min(end + 1, bytes_.size());
  ++lines_;
  if (line.ends_with('\r')) line.pop_back();
  return line;
}

}  // namespace forthrex::host
