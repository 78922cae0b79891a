// A simple model of Forth: each piece of a program is its text and what it does.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace forthrex::test::model {

using Cell = std::uint16_t;
using Cells = std::vector<Cell>;

inline constexpr unsigned kMemoryBytes = 18;

enum class Flow : std::uint8_t { kOn, kLeave, kExit, kThrow };

struct State {
  Cells stack;
  Cells returns;
  Cells indexes;
  Cells locals;
  std::array<std::uint8_t, kMemoryBytes> memory{};
  Cell value = 0;
  Flow flow = Flow::kOn;

  Cell pop() {
    const Cell top = stack.back();
    stack.pop_back();
    return top;
  }
  void push(int cell) { stack.push_back(static_cast<Cell>(cell)); }
  [[nodiscard]] Cell fetch(unsigned at) const {
    return static_cast<Cell>(memory.at(at) << 8 | memory.at(at + 1));
  }
  void store(unsigned at, int cell) {
    memory.at(at) = static_cast<std::uint8_t>(cell >> 8);
    memory.at(at + 1) = static_cast<std::uint8_t>(cell);
  }
};

struct Code {
  std::string text;
  std::function<void(State&)> run = [](State&) {};
};

// A piece with a fixed effect on the depth of the stack.
struct Word {
  Code code;
  int takes = 0;
  int gives = 0;
  bool calls = false;  // it compiles to a call, so cells cannot stay in registers
};

// Stack, arithmetic and memory words. They use `m`, a buffer, and `v`, a value.
const std::vector<Word>& basic_words();

}  // namespace forthrex::test::model
