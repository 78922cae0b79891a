// Reads a WAV file of whole numbers or floats, with any number of channels.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace forthrex::host::importing {

struct Recording {
  std::uint32_t rate = 0;
  std::vector<float> levels;  // The mean of the channels, from -1 to 1.
};

// Throws Error, with the file and the offset.
Recording read_wav(std::string_view file, std::span<const std::uint8_t> contents);

}  // namespace forthrex::host::importing
