// --profile, which prints where a run's cycles went.
#pragma once

#include <cstdint>
#include <memory>

#include "emu/cli/command.hpp"
#include "emu/files/symbols/debug_info.hpp"
#include "emu/machine/machine.hpp"

namespace forthrex::cli {

class CycleProfile {
 public:
  CycleProfile();
  ~CycleProfile();

  void declare(Options& options);
  [[nodiscard]] bool wanted() const { return wanted_ || first_frame_ != kNotGiven; }

  // Gives the observer to run with, or null if no profile is wanted.
  Observer* start(const Machine& machine, const host::DebugInfo& symbols = {});
  // Call it each frame, so that a Forth's new words get their names.
  void follow(const Machine& machine);
  void print() const;

 private:
  static constexpr std::uint64_t kNotGiven = UINT64_MAX;
  class Counter;

  bool wanted_ = false;
  std::uint64_t first_frame_ = kNotGiven;
  std::unique_ptr<Counter> counter_;
};

}  // namespace forthrex::cli
