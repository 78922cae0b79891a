#pragma once

#include <string>

#include "emu/trace/replay.hpp"

namespace forthrex::cli {

struct Outcome {
  std::string path;
  host::trace::Result result{};
  double seconds = 0;
};

}  // namespace forthrex::cli
