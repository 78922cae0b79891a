// Plays a cartridge one picture at a time, with input that depends on the program's progress and
// not on the clock. So two BIOS images that differ a little in speed get the same game.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "emu/machine/machine.hpp"
#include "tests/support/random.hpp"

namespace forthrex::compatibility {

using Picture = std::vector<vector_display::Segment>;

struct Step {
  Picture picture;
  std::array<std::uint8_t, 14> sound{};  // The PSG's registers at the end.
  bool audible = false;
};

class Player : private Observer {
 public:
  // `other_bios` must outlive the player.
  Player(std::span<const std::uint8_t> bios, std::span<const std::uint8_t> other_bios,
         const Cartridge& cartridge, std::uint64_t seed);

  // Runs the start-up screen. False if the BIOS never enters the cartridge.
  bool start();
  // Runs to the next restart of the frame timer. In a program that has no use for the timer, a
  // step is a number of writes to the VIA or, failing that, a time. If the program restarts the
  // console, the start-up screen is passed over again.
  Step step();

  [[nodiscard]] const Machine& machine() const { return machine_; }
  [[nodiscard]] std::uint64_t time_played() const { return time_played_; }
  // The first byte that the cartridge's own code read from the BIOS where the two images differ.
  [[nodiscard]] std::optional<std::uint16_t> telling_read() const { return telling_read_; }

 private:
  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t cycle) override;
  bool on_access(Access access, std::uint16_t address, std::uint8_t value,
                 std::uint64_t cycle) override;
  void move_controls();
  Picture take_picture(std::uint64_t end);

  Machine machine_;
  std::span<const std::uint8_t> other_bios_;
  test::Random random_;
  Controls controls_;
  std::uint16_t cold_start_;
  std::uint16_t warm_start_;
  bool started_ = false;
  bool restarting_ = false;
  bool first_step_ = true;
  std::uint64_t time_played_ = 0;
  bool in_cartridge_ = false;
  unsigned writes_ = 0;
  std::optional<std::uint8_t> last_port_b_;  // If the last write to the VIA was to port B.
  std::optional<std::uint16_t> telling_read_;
  Picture waiting_;
  std::uint64_t step_end_ = 0;
};

}  // namespace forthrex::compatibility
