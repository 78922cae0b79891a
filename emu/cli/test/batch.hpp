// Replays many traces at once.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "emu/cli/test/outcome.hpp"

namespace forthrex::cli {

struct Batch {
  std::vector<std::string> paths;
  host::trace::ReplayOptions options;
  std::string picture_folder;  // Empty: a failure's picture goes beside its trace.
  std::size_t jobs = 1;
};

// Prints each outcome in the order of the paths and, on a terminal, the progress.
std::vector<Outcome> run_batch(const Batch& batch);

}  // namespace forthrex::cli
