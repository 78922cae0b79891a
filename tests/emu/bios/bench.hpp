// Calls one BIOS routine as a black box, and records what a program could notice.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include "emu/machine/machine.hpp"

namespace forthrex::test {

inline constexpr std::uint16_t kRam = 0xC800;
inline constexpr std::uint16_t kData = 0xC900;    // Room for a routine's input,
inline constexpr std::uint16_t kBuffer = 0xCA00;  // and for its output.
inline constexpr std::uint16_t kStack = 0xCBEA;
inline constexpr std::uint16_t kCallback =
    0x0100;  // A routine in the cartridge that adds 1 to kBuffer.

struct State {
  cpu6809::Registers registers{.s = kStack, .dp = 0xD0, .cc = 0x50};
  std::array<std::uint8_t, 0x400> ram{};

  std::uint8_t& operator[](unsigned address) { return ram.at(address - kRam); }
  std::uint8_t& operator[](std::string_view variable);
  void put(unsigned address, std::initializer_list<int> bytes);
  void put(unsigned address, std::string_view text);  // With the end of text.
  void put_word(unsigned address, unsigned word);
  void push(std::uint8_t byte);
};

struct Call : State {
  std::uint8_t scale = 0x7F;
  Controls controls;
  std::vector<std::uint8_t> presses;  // The first pad's buttons, frame by frame.
  std::vector<std::uint8_t> stacked;  // Pushed after the return address.
};

struct ViaWrite {
  std::uint64_t cycle;
  std::uint8_t address;
  std::uint8_t value;
};

struct Outcome : State {
  bool returned = false;
  std::uint64_t cycles = 0;
  int stack_used = 0;
  std::vector<ViaWrite> writes;
};

class Bench {
 public:
  explicit Bench(std::span<const std::uint8_t> bios);

  [[nodiscard]] Outcome call(std::string_view routine, Call call) const;

 private:
  Machine machine_;
};

}  // namespace forthrex::test
