// Decides whether a game writes to data that it made with a comma, by following the data's address
// through registers, stacks, calls and variables.
#pragma once

#include <cstddef>
#include <cstdint>

#include "emu/export/reach.hpp"

namespace forthrex::exporting {

enum class Fate : std::uint8_t {
  kRead,
  kLost,  // No store was found, but the address goes where it cannot be followed.
  kWritten,
};

[[nodiscard]] Fate find_fate(std::size_t piece, const Compilation& compilation,
                             const System& system, const Instructions& instructions,
                             const References& references, const Reach& reach);

}  // namespace forthrex::exporting
