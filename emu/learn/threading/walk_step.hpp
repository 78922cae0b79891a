// One step of a walk through a word, and the machine as that step left it.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "emu/inspect/forth/stacks.hpp"
#include "emu/learn/threading/diagram.hpp"

namespace forthrex::learn {

enum class Move : std::uint8_t {
  Start,  // Nothing has run yet.
  Enter,  // Machine code starts a threaded word.
  Docol,
  Next,
  Primitive,    // Its body, without the NEXT at its end.
  Resume,       // A word that a primitive called has returned to it.
  Leave,        // A threaded word returns to machine code.
  Instruction,  // With all of any system word that it calls.
};

struct ReturnCell {
  std::uint16_t value = 0;
  std::string meaning;  // "in cube", "caller", "way out"; or "" for a number.

  bool operator==(const ReturnCell&) const = default;
};

struct WalkStep {
  Move move = Move::Start;
  std::string title;  // "NEXT", "dup", "jsr square"
  std::string sentence;
  std::string printed;
  std::uint64_t cycles = 0;
  std::uint64_t total_cycles = 0;

  std::shared_ptr<const Diagram> diagram;  // The definition that is running. Never null.
  std::shared_ptr<const Diagram> caller;   // The nearest one that waits for it, if any.
  std::uint16_t resumes_at = 0;            // Where that will go on.
  std::optional<Routine> routine;
  std::optional<std::uint16_t> at;  // The cell or the instruction that the step came from.

  std::optional<std::uint16_t> ip;  // These two only while the inner interpreter is at work.
  std::optional<std::uint16_t> w;
  std::uint16_t pc = 0;
  // Both have the bottom first. The data stack is unknown if U has left it.
  std::optional<inspect::Cells> data;
  std::vector<ReturnCell> returns;  // Only what the walk has put there.
  bool finished = false;            // The word has returned.
};

}  // namespace forthrex::learn
