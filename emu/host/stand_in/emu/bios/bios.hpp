#pragma once

#include "embedded/stand_in.hpp"

namespace forthrex {

inline std::span<const std::uint8_t> builtin_bios() { return embedded::stand_in(); }

}  // namespace forthrex
