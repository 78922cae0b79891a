// Whether a cartridge behaves the same under two BIOS images. docs/compatibility.md gives the
// method.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "tests/emu/bios/compatibility/player.hpp"

namespace forthrex::compatibility {

// The reference with the candidate's font, sounds and shapes, so that only behaviour can differ.
std::vector<std::uint8_t> with_artwork_of(std::span<const std::uint8_t> candidate,
                                          std::span<const std::uint8_t> reference);

struct Comparison {
  // Under the reference, it starts and does not lock up.
  bool runs = false;
  // Under the reference, it gives neither light nor sound.
  bool blank = true;
  // Empty if it behaves the same.
  std::string difference;
  // Under the reference and the candidate: the first pair that differ, or else the last that shows
  // something.
  std::array<Picture, 2> pictures;
};

Comparison compare(const Cartridge& cartridge, std::span<const std::uint8_t> reference,
                   std::span<const std::uint8_t> candidate, unsigned steps, std::uint64_t seed);

}  // namespace forthrex::compatibility
