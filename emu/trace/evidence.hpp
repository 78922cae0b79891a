// What a run has shown, printed and played, in the form that checks hold. Traces store these
// hashes, so they never change.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <string>

#include "emu/session/forth_session.hpp"
#include "emu/trace/trace.hpp"

namespace forthrex::host::trace {

std::string describe_picture(const Machine& machine);

// A digest of a stretch of sound, in whole frames.
class Sound {
 public:
  Sound() = default;
  explicit Sound(std::span<const std::int16_t> frame);

  void append(const Sound& frame);
  [[nodiscard]] bool audible() const { return audible_; }
  [[nodiscard]] std::string describe() const;

 private:
  std::uint64_t hash_ = 0;
  bool audible_ = false;
};

struct Finding {
  bool passed = false;
  Check actual;
  bool can_update = false;  // Whether `actual` can stand in for a check that failed.
};

// Gathers output and sound until a check takes them.
class Evidence {
 public:
  void add(const Output& output);
  void add_frame(const Machine& machine) { sound_.append(Sound(machine.frame_audio())); }
  // Any but a check of likeness. Its address is no longer a name.
  Finding examine(const Check& check, const Machine& machine);

  // Errors that no check has taken.
  [[nodiscard]] const std::deque<ForthError>& errors() const { return errors_; }

 private:
  Finding examine_output(const Check& check);
  Finding examine_error(const Check& check);

  std::string output_;
  bool output_cut_ = false;  // Only its last kMaxText bytes or more are kept.
  std::deque<ForthError> errors_;
  Sound sound_;
};

}  // namespace forthrex::host::trace
