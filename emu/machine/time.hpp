#pragma once

#include "via6522/via.hpp"

namespace forthrex {

// Inside the machine, time is the number of a bus cycle, counted from power-on.
using via6522::Cycles;
using via6522::HalfCycles;
using via6522::kNever;

}  // namespace forthrex
