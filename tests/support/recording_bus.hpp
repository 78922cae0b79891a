// A 6809 bus with a flat 64 KiB of RAM, which writes down every cycle.
#pragma once

#include <cstdint>
#include <vector>

#include "cpu6809/registers.hpp"

namespace forthrex::testing {

struct BusCycle {
  std::uint16_t address = 0;
  std::uint8_t value = 0;
  bool write = false;

  bool operator==(const BusCycle&) const = default;
};

struct RecordingBus {
  std::vector<std::uint8_t> memory = std::vector<std::uint8_t>(0x10000);
  std::vector<BusCycle> cycles;

  std::uint8_t read(std::uint16_t address) {
    cycles.push_back({address, memory[address], false});
    return memory[address];
  }
  void write(std::uint16_t address, std::uint8_t value) {
    cycles.push_back({address, value, true});
    memory[address] = value;
  }
  std::uint8_t fetch(std::uint16_t address) { return read(address); }
  void dummy(std::uint16_t address) { read(address); }
  void idle() { read(0xFFFF); }
  static void attention() {}
};

}  // namespace forthrex::testing
