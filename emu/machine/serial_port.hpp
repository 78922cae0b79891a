// The two queues of a cartridge's serial port. The line has no delay.
#pragma once

#include <cstdint>
#include <deque>
#include <string>

namespace forthrex {

struct SerialPort {
  std::deque<std::uint8_t> input;  // To the program.
  std::string output;              // From the program.
  bool unanswered = false;         // The program has sent since it last found no byte waiting.

  [[nodiscard]] std::uint8_t next() const { return input.empty() ? 0 : input.front(); }
};

}  // namespace forthrex
