// Turns a recording of the Forth, whose times are cycles since power-on, into one that still holds
// when its source compiles or runs at another speed. Times become `ready` and `next N`, and
// pictures are compared with files and not by their hashes.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "emu/machine/machine.hpp"
#include "emu/trace/trace.hpp"

namespace forthrex::host::trace {

struct TimedInput {
  std::uint64_t cycle = 0;
  Action action;
};

// Plays the input again, as far as `end`, on a machine that has just been powered on. The checks
// of pictures name files in `picture_folder`, which are left for an update to write. Throws Error
// if a source can no longer be read.
std::vector<Event> retime(Machine machine, const Setup& setup, std::span<const TimedInput> inputs,
                          std::uint64_t end, const std::string& picture_folder);

}  // namespace forthrex::host::trace
