// The user's end of the serial line. Lines wait here until the Forth asks for one, so that each is
// shown just before its own output, however many were pasted.
#pragma once

#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "emu/inspect/debugger.hpp"
#include "emu/inspect/terminal/transcript.hpp"

namespace forthrex::desktop {

class Terminal {
 public:
  inspect::Transcript transcript;
  std::string problem;  // Why the source last failed to load, or "".

  void send_line(std::string line) { lines_.push_back(std::move(line)); }
  void send_first(std::string line) { lines_.push_front(std::move(line)); }
  void send_keys(std::string_view keys) { keys_ += keys; }
  void drop_input();
  [[nodiscard]] bool has_lines() const { return !lines_.empty(); }
  // The lines that the Forth has taken, the oldest first.
  [[nodiscard]] const std::vector<std::string>& lines_taken() const { return taken_; }
  [[nodiscard]] std::uint64_t line_count() const { return line_count_; }  // Forgotten ones too.
  // What has been printed since the last of them, up to some thousands of bytes.
  [[nodiscard]] const host::Output& reply() const { return reply_; }

  // The bytes to give the rig now, which are then shown.
  [[nodiscard]] std::string take_input(const inspect::Rig& rig);
  void show(const host::Output& output);
  // The THROW code of an error that has been shown since the last call.
  [[nodiscard]] std::optional<int> take_error_code() { return std::exchange(error_code_, {}); }
  // Answers a line while the machine is stopped, on a copy of it.
  void ask(const inspect::Debugger& debugger, const std::string& line);

 private:
  std::deque<std::string> lines_;
  std::string keys_;
  host::Output reply_;
  std::optional<int> error_code_;
  std::vector<std::string> taken_;
  std::uint64_t line_count_ = 0;
};

[[nodiscard]] bool has_serial_port(const inspect::Rig& rig);
// Whether keys should go down the line as they are pressed, without editing.
[[nodiscard]] bool wants_keys(const inspect::Rig& rig);

}  // namespace forthrex::desktop
