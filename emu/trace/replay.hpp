// Replays one trace from start to end, and judges its checks.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string>

#include "emu/machine/cartridge.hpp"
#include "emu/trace/names.hpp"

namespace forthrex::host::trace {

struct ReplayOptions {
  std::function<Cartridge()> forth{};  // Gives the Forth cartridge.
  WordFinder find_word{};
  std::string bios{};  // These two override the trace's own.
  std::optional<Profile> profile{};
  std::uint64_t max_cycles = std::numeric_limits<std::uint64_t>::max();
  bool update = false;
  std::string picture{};            // Where a failure's picture goes, if anywhere.
  std::string screenshot_folder{};  // In place of the trace's own.
  // Called each frame with how much of the trace is done, from 0 to 1. It may throw.
  std::function<void(double)> on_progress = [](double) {};
};

enum class Verdict : std::uint8_t {
  kPassed,
  kUpdated,
  kFailed,  // A check differed, or the program went wrong.
  kBroken,  // The trace, or a file that it names, cannot be used.
};

struct Result {
  Verdict verdict = Verdict::kPassed;
  std::string message;  // It starts with the file and line, and has no last line end.
  std::size_t checks = 0;
  std::size_t updated = 0;
  std::uint64_t cycles = 0;
  std::uint64_t segments = 0;

  [[nodiscard]] bool succeeded() const { return verdict <= Verdict::kUpdated; }
};

// The file changes only when it is updated and nothing else has failed.
Result replay(const std::string& path, const ReplayOptions& options);

}  // namespace forthrex::host::trace
