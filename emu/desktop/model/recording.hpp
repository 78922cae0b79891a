#pragma once

#include <string>
#include <utility>

#include "emu/trace/recorder.hpp"

namespace forthrex::desktop {

// A trace on its way to a file.
class Recording : public host::trace::Recorder {
 public:
  Recording(std::string destination, host::trace::Setup setup, const Machine& machine)
      : Recorder(std::move(setup), machine),
        path(std::move(destination)),
        first_cycle(machine.cycles()) {}

  std::string path;
  std::uint64_t first_cycle;
};

}  // namespace forthrex::desktop
