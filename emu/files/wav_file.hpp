#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "emu/files/io/files.hpp"

namespace forthrex::host {

// Mono, 16 bits. Samples go straight to disk, so a long recording needs no more memory than a
// short one. Failures throw Error.
class WavFile {
 public:
  WavFile(std::string path, std::uint32_t sample_rate);

  void append(std::span<const std::int16_t> samples);
  void commit();

 private:
  OutputFile file_;
  std::uint32_t sample_rate_;
  std::uint64_t data_size_ = 0;
};

}  // namespace forthrex::host
