// Plays the cartridge and the live game side by side, with the same input.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "emu/export/export.hpp"
#include "emu/export/trial/cartridge.hpp"
#include "emu/export/trial/live.hpp"

namespace forthrex::exporting {

struct Difference {
  std::string script;         // Its name, or nothing for random input.
  std::uint64_t picture = 0;  // From 1.
  Address word = 0;           // Where the cartridge's own code was when the two parted.
  std::string what;
};

struct Trial {
  Conduct conduct;
  std::optional<Difference> difference;  // The first.
  std::uint64_t frames = 0;              // Those of the last script that was played.
  std::uint64_t all_frames = 0;
};

[[nodiscard]] Trial try_game(const Study& study, const Reach& reach, const Program& last,
                             const Image& image, LiveGame& live, const ExportOptions& options);

}  // namespace forthrex::exporting
