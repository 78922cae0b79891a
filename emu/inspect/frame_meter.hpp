// Splits each of a game's frames into logic, drawing and waiting.
//
// It goes by the bus alone, so it suits any cartridge. A frame starts when timer 2 is set. Waiting
// is the polling of the VIA just before that, and drawing is all other close work with the VIA.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>

#include "emu/machine/observer.hpp"

namespace forthrex::inspect {

struct FrameCost {
  std::uint64_t start = 0;
  std::uint64_t cycles = 0;
  std::uint64_t drawing = 0;
  std::uint64_t waiting = 0;

  [[nodiscard]] std::uint64_t busy() const { return cycles - waiting; }
  [[nodiscard]] std::uint64_t logic() const { return busy() - drawing; }
};

class FrameMeter : public Observer {
 public:
  static constexpr std::size_t kMostFrames = 250;

  // The oldest first.
  [[nodiscard]] const std::deque<FrameCost>& frames() const { return frames_; }

  // Call when the next cycle does not follow from the last.
  void break_off() { open_.reset(); }
  // Call after each run, so that a program that never waits has frames too.
  void pass_time(std::uint64_t cycle);

  bool on_access(Access access, std::uint16_t address, std::uint8_t /*value*/,
                 std::uint64_t cycle) final {
    constexpr std::uint16_t kViaMask = 0xF000;
    constexpr std::uint16_t kVia = 0xD000;
    if ((address & kViaMask) == kVia && (access == Access::Read || access == Access::Write)) {
      note_via(access == Access::Write, address & 0x0F, cycle);
    }
    return false;
  }

 private:
  void note_via(bool write, int number, std::uint64_t cycle);
  void start_frame(std::uint64_t cycle);

  std::deque<FrameCost> frames_;
  std::optional<FrameCost> open_;
  std::uint64_t last_access_ = 0;
  std::uint64_t polled_ = 0;  // Cycles of polling that have just gone by.
  bool polling_ = false;
  bool whole_ = false;  // The open frame was seen from its start.
};

}  // namespace forthrex::inspect
