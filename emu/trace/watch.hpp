// What a trace can wait for, other than time.
#pragma once

#include <cstdint>
#include <optional>

#include "emu/trace/memory_test.hpp"
#include "emu/trace/names.hpp"

namespace forthrex::host::trace {

// Stops a run before the first instruction at which a condition holds.
class Watch : public Observer {
 public:
  // For `until pc`, the instruction that the machine is at does not count.
  Watch(const Machine& machine, Check condition, Spot spot);

  [[nodiscard]] bool met() const;
  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t cycle) override;
  bool on_access(Access access, std::uint16_t address, std::uint8_t value,
                 std::uint64_t cycle) override;

  Observer* also = nullptr;  // It sees all that does run.

 private:
  [[nodiscard]] bool holds(std::uint16_t pc, std::uint64_t cycle) const;

  const Machine* machine_;
  Spot spot_;
  std::optional<MemoryTest> memory_;
  std::uint64_t start_;
  bool stopped_ = false;
};

// Counts the pictures that a program begins, by looking now and then.
class PictureCounter {
 public:
  // A program reads the controls later than this after it begins a picture.
  static constexpr std::uint64_t kLatest = 64;

  PictureCounter() = default;
  explicit PictureCounter(const Machine& machine) : last_(machine.screen().refreshes()[1]) {}

  // Gives true if one has begun since the last look.
  bool look(const Machine& machine);
  [[nodiscard]] std::uint64_t count() const { return count_; }
  // The cycle at which to look again, so as to miss none, or so as to be on time for the next.
  [[nodiscard]] std::uint64_t next_look(const Machine& machine, bool on_time) const;

 private:
  std::int64_t last_ = -1;
  std::uint64_t count_ = 0;
};

}  // namespace forthrex::host::trace
