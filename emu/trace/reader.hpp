// Reads a trace an event at a time, so that a long one takes no more memory than a short one.
// Faults throw Error, with the file and the line.
#pragma once

#include <cstddef>
#include <cstdint>
#include <istream>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "emu/files/io/text.hpp"
#include "emu/trace/trace.hpp"

namespace forthrex::host::trace {

class Reader {
 public:
  // Reads as far as the end of the set-up.
  explicit Reader(std::string path);

  [[nodiscard]] const Setup& setup() const { return setup_; }
  std::optional<Event> next();

  // Finds a file that the trace names, in another letter case if need be.
  [[nodiscard]] std::string locate(const std::string& name) const;
  // The same for a file to write, from `folder` if one is given. Throws Error if the name leads
  // out.
  [[nodiscard]] std::string locate_output(const std::string& name,
                                          const std::string& folder = {}) const;
  [[nodiscard]] Error error_at(std::size_t line, std::string_view cause) const;
  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  bool read_line();
  void advance();
  void check_time(const Time& time);
  void continue_text(Event& event);

  std::string path_;
  std::unique_ptr<std::istream> file_;
  TextDecoder decoder_;
  std::string decoded_;  // What follows line_.
  std::string line_;     // The next that has words, or empty at the end.
  std::size_t number_ = 0;
  std::uint64_t earliest_ = 0;  // The last event cannot be before this cycle.
  Setup setup_;
};

// What a whole trace amounts to. Reading it through finds every fault of form before anything runs.
struct Summary {
  std::size_t checks = 0;
  std::size_t expected_errors = 0;
  std::size_t last_line = 0;
};
Summary summarise(const std::string& path);

}  // namespace forthrex::host::trace
