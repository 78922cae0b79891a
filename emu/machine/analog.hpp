#pragma once

#include "emu/machine/profile.hpp"
#include "vector_display/beam.hpp"

namespace forthrex {

// The figures behind each profile. docs/chips.md says where they come from.
[[nodiscard]] constexpr vector_display::Analog analog_of(Profile profile) {
  vector_display::Analog analog;
  if (profile.wear == Wear::kTypical) analog = {.offset = 32, .leak = {6, -4}};
  if (profile.wear == Wear::kWorn) analog = {.offset = 128, .leak = {24, -16}, .zero_pace = 3};
  if (profile.delays == Delays::kEarly) analog.timing = {.delay = 21, .overrun = 4};
  if (profile.delays == Delays::kLate) analog.timing = {.delay = 27, .overrun = 6};
  if (profile.revision == Revision::kFirst) analog.dead_band = vector_display::kStep * 9 / 10;
  return analog;
}

}  // namespace forthrex
