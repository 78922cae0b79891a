// Standard input, without the C library's buffering.
#pragma once

#include <memory>
#include <optional>
#include <string>

namespace forthrex::cli {

bool input_is_terminal();
bool output_is_terminal();

// Waits a moment for some bytes. Gives none if none came, and nothing at the end of the input.
std::optional<std::string> read_input();

// While one exists, the terminal passes on each key at once, without echo. Ctrl-C still signals.
class RawKeys {
 public:
  RawKeys();
  RawKeys(const RawKeys&) = delete;
  RawKeys& operator=(const RawKeys&) = delete;
  ~RawKeys();

  [[nodiscard]] static bool key_waits();
  // As read_input, but only one byte, which leaves the rest for the line editor.
  [[nodiscard]] static std::optional<std::string> read_key();

 private:
  struct Saved;
  std::unique_ptr<Saved> saved_;
};

}  // namespace forthrex::cli
