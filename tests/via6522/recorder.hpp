#pragma once

#include <cstdint>
#include <vector>

#include "via6522/via.hpp"

namespace forthrex::via6522 {

enum class Pin : std::uint8_t { kPortA, kPortB, kCa2, kCb2 };

struct Change {
  HalfCycles time;
  Pin pin;
  unsigned level;
  bool operator==(const Change&) const = default;
};

// Pins that log each change, and that the outside can pull low.
struct Recorder {
  std::vector<Change> changes;
  std::uint8_t outside_a = 0xFF;
  std::uint8_t outside_b = 0xFF;

  void port_a(HalfCycles time, std::uint8_t levels) {
    changes.push_back({time, Pin::kPortA, levels});
  }
  void port_b(HalfCycles time, std::uint8_t levels) {
    changes.push_back({time, Pin::kPortB, levels});
  }
  void ca2(HalfCycles time, bool level) { changes.push_back({time, Pin::kCa2, level ? 1U : 0U}); }
  void cb2(HalfCycles time, bool level) { changes.push_back({time, Pin::kCb2, level ? 1U : 0U}); }
  [[nodiscard]] std::uint8_t read_port_a(Cycles /*now*/, std::uint8_t driven) const {
    return driven & outside_a;
  }
  [[nodiscard]] std::uint8_t read_port_b(Cycles /*now*/, std::uint8_t driven) const {
    return driven & outside_b;
  }
};

}  // namespace forthrex::via6522
