// Finds the backtrace of an error in a run that has no debugger. By the time that the Forth reports
// an error its stack is unwound, so this keeps a few copies of the run, and plays one again.
#pragma once

#include <cstdint>
#include <string>

#include "emu/inspect/timeline.hpp"

namespace forthrex::inspect {

class ErrorTracer {
 public:
  // Call before the run, and at least once a frame, after setting the controls.
  void follow(const Machine& machine, const host::ForthSession& session);
  // Call after giving the session input.
  void note_input(const Machine& machine, const host::ForthSession& session);

  // A line for each of the user's words that was active, the innermost first. Call it as the error
  // is reported.
  [[nodiscard]] std::string backtrace(const Machine& machine, const host::ForthError& error) const;

 private:
  static constexpr std::size_t kCopies = 3;
  static constexpr std::uint64_t kFramesApart = 100;

  Timeline timeline_{kCopies};
  std::uint64_t due_ = 0;
  Controls controls_;
  bool idle_ = false;
};

}  // namespace forthrex::inspect
