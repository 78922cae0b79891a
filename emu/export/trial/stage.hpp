// Runs a game a picture at a time, and takes down what it tells the hardware.
//
// The beam and the sound chip are driven through the VIA alone, so two runs that write the same
// values to it show the same picture and play the same sound, however fast each of them is.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "emu/export/program.hpp"
#include "emu/machine/machine.hpp"

namespace forthrex::exporting {

struct Stroke {
  std::uint8_t port = 0;  // The VIA's register.
  std::uint8_t value = 0;
  Address word = 0;  // Where the game's own code last was.

  bool operator==(const Stroke& other) const { return port == other.port && value == other.value; }
};

struct Picture {
  std::vector<Stroke> strokes;
  bool whole = false;  // Otherwise the time ran out, or the game stopped.
};

class Stage : public Observer {
 public:
  // Runs until the frame timer is restarted, or for so many cycles.
  Picture play(const Controls& controls, std::uint64_t most_cycles);

  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t cycle) override;
  bool on_access(Access access, std::uint16_t address, std::uint8_t value,
                 std::uint64_t cycle) override;

 protected:
  [[nodiscard]] virtual Machine& machine() = 0;
  // Runs the machine with this as its observer. Gives false once the game has stopped.
  virtual bool run_until(std::uint64_t cycle) = 0;

  Address own_code_ = 0;

 private:
  void note_write(std::uint8_t port, std::uint8_t value);
  void replace_reading();
  [[nodiscard]] std::uint8_t steady_reading(int port) const;

  Picture picture_;
  cpu6809::Registers before_{};  // The instruction under way.
  std::optional<int> reading_;   // The register that it has read, if that tells the time.
  int readings_ = 0;             // In this picture.
  std::uint64_t counter_read_at_ = 0;
  std::optional<Machine> other_;
};

}  // namespace forthrex::exporting
