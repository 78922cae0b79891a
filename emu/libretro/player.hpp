// A console that runs a frame at a time, with save states of one size. docs/retroarch.md gives
// their format.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "emu/machine/machine.hpp"
#include "vector_display/gl/afterglow.hpp"

namespace forthrex::libretro {

class Player {
 public:
  explicit Player(Machine machine);

  void run_frame(const Controls& controls);
  void set_profile(Profile profile) { now_.machine.set_profile(profile); }
  void reset() { now_.machine.reset(); }
  [[nodiscard]] const Machine& machine() const { return now_.machine; }
  void strokes(const vector_display::gl::PhosphorLook& look,
               std::vector<vector_display::gl::Stroke>& out) const;

  [[nodiscard]] std::size_t state_size() const { return state_size_; }
  // These throw MachineError, and then change nothing.
  void save_state(std::span<std::uint8_t> out);
  void load_state(std::span<const std::uint8_t> bytes);

  // Copies that stay at one address. The frontend may change them between frames, to bring back
  // saved scores or to cheat.
  [[nodiscard]] std::span<std::uint8_t> ram() { return ram_; }
  [[nodiscard]] std::span<std::uint8_t> eeprom() { return eeprom_; }

 private:
  struct Moment {
    Machine machine;
    vector_display::gl::Afterglow afterglow{};
    int frames_unseen = 0;  // How many more the afterglow needs to hold a whole picture.

    void run_frame();
  };
  struct Saved {
    std::vector<std::uint8_t> state;
    Moment moment;
  };

  void take_memories();
  void show_memories();

  Moment now_;
  // A state holds no picture, so the last few are also kept whole, for run-ahead to come back to.
  std::deque<Saved> recent_;
  std::size_t state_size_;
  std::vector<std::uint8_t> ram_;
  std::vector<std::uint8_t> eeprom_;
};

}  // namespace forthrex::libretro
