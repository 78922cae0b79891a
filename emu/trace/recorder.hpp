// Writes down a live run as a trace: its input, what the terminal printed, and a check of the
// picture and the sound each second. A run of the Forth from power-on is saved in the form that
// retime.hpp describes.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "emu/trace/evidence.hpp"

namespace forthrex::host::trace {

class Recorder {
 public:
  // The machine has just been powered on or, if the set-up names a state, is in that state.
  // Give the files' paths as they would be opened; save() makes them relative to the trace.
  Recorder(Setup setup, const Machine& machine);

  // Call these between runs, as the same is done to the machine or its session.
  void set_controls(const Machine& machine, const Controls& controls);
  void add(const Machine& machine, Action input);  // Any input but the controls.
  // Call with each output that is taken from the session or the serial port.
  void add_output(const Machine& machine, const Output& output);
  // Call after every run, and let no run pass the end of a frame.
  void follow(const Machine& machine);
  // The machine has been put back to an earlier moment, as it was before any input in that cycle.
  void rewind(const Machine& machine);

  // Writes the trace up to now, and recording can go on. For the Forth, this plays the whole run
  // twice more, and writes its pictures in the folder NAME.pictures. Throws Error.
  void save(const Machine& machine, const std::string& path) const;

 private:
  struct Frame {
    std::uint64_t cycle = 0;
    Sound sound;
  };
  struct Entry {
    std::uint64_t cycle = 0;
    std::uint64_t time = 0;  // The frame's end, if the cycle is the first stop after it.
    Action action;
  };

  [[nodiscard]] std::uint64_t time_of(const Machine& machine) const;
  [[nodiscard]] std::vector<Event> timed_events(const Machine& machine) const;
  [[nodiscard]] std::vector<Event> retimed_events(const Machine& machine,
                                                  const std::string& path) const;
  void add_checks(const Machine& machine, std::vector<Entry>& entries) const;

  Setup setup_;
  std::optional<Machine> forth_at_power_on_;
  std::uint64_t start_;
  std::vector<Entry> entries_;
  std::vector<Frame> frames_;
  std::uint64_t frame_;
  std::uint64_t last_jump_;  // The frame at which the screen lost its recent past.
  Controls controls_;
};

}  // namespace forthrex::host::trace
