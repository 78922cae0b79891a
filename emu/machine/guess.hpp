// What an image that is not in the table seems to need, from its size, its title and its code.
#pragma once

#include <cstdint>
#include <span>

#include "emu/machine/catalogue.hpp"

namespace forthrex {

[[nodiscard]] bool is_forth_image(std::span<const std::uint8_t> image);
// Traces of the first revision depend on its guesses, so those stay as they are.
[[nodiscard]] Needs guess_needs(std::span<const std::uint8_t> image, Revision revision);

}  // namespace forthrex
