// Plays a cartridge one picture at a time, with input that depends on the program's progress and
// not on the clock. So two BIOS images that differ a little in speed get the same game.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "emu/machine/console.hpp"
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
  Player(std::span<const std::uint8_t> bios, const Cartridge& cartridge, std::uint64_t seed);

  // Runs the start-up screen. False if the BIOS never enters the cartridge.
  bool start();
  // Runs to the next restart of the frame timer. In a program that has no use for the timer, a
  // step is a number of writes to the VIA or, failing that, a time. If the program restarts the
  // console, the start-up screen is passed over again.
  Step step(Observer* observer = nullptr);

  [[nodiscard]] const cpu6809::State& processor() const { return console_.state.cpu; }
  [[nodiscard]] Cycles time_played() const { return time_played_; }
  [[nodiscard]] Cycles time_passed() const { return console_.state.cycles; }

 private:
  bool on_access(Access access, std::uint16_t address, std::uint8_t value,
                 std::uint64_t cycle) override;
  [[nodiscard]] bool has_entered_cartridge() const;
  void move_controls();
  Picture take_picture(Cycles end);

  // A Machine could stop at the same places only on its slow path.
  Console console_;
  test::Random random_;
  Controls plugged_in_;
  Controls controls_;
  bool started_ = false;
  bool restarting_ = false;
  bool step_over_ = false;
  bool first_step_ = true;
  bool start_read_ = false;  // The first byte of Cold_Start or Warm_Start has just been read.
  Cycles time_played_ = 0;
  unsigned writes_ = 0;
  Picture waiting_;
  Cycles step_end_ = 0;
};

}  // namespace forthrex::compatibility
