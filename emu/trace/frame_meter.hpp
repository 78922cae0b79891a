// Measures the work that a program does for each picture: the cycles from the restart of timer 2
// that begins the picture, until the program starts to wait for the next.
#pragma once

#include <cstdint>
#include <optional>

#include "emu/machine/observer.hpp"

namespace forthrex::host::trace {

class FrameMeter {
 public:
  explicit FrameMeter(std::uint64_t now = 0) : started_(now) {}

  // `opcode` is the byte at the PC.
  void before_instruction(std::uint16_t pc, std::uint8_t opcode, std::uint64_t cycle);
  // Gives the work of a picture that this access has ended.
  std::optional<std::uint64_t> on_access(Access access, std::uint16_t address, std::uint64_t cycle);

  // The work so far for the picture under way. Before the first restart, the time since the meter
  // was made.
  [[nodiscard]] std::uint64_t work_so_far(std::uint64_t now) const;
  [[nodiscard]] bool has_seen_a_picture() const { return seen_; }

 private:
  // A program waits by reading the VIA's flags again and again at one place, or in CWAI or SYNC.
  struct Waiting {
    std::uint16_t pc;
    std::uint64_t since;
    std::optional<std::uint64_t> ended{};  // When it went on to write to the VIA.
  };

  void wait(std::uint64_t cycle);

  std::uint64_t started_;
  bool seen_ = false;
  std::optional<std::uint64_t> last_restart_;  // Whether or not it began a picture.
  std::uint16_t pc_ = 0;
  std::optional<Waiting> waiting_;
};

}  // namespace forthrex::host::trace
