// The words of each package in ROM, by name. It is made once, since the ROM cannot change.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <string>

#include "emu/inspect/forth/descriptor.hpp"
#include "emu/inspect/forth/word.hpp"

namespace forthrex::inspect {

// Positions are among the ROM's words. Where two have one name, it is the older's.
struct PackageWords {
  std::uint8_t number = 0;
  std::size_t first = 0;
  std::size_t count = 0;
  std::map<std::string, std::size_t, std::less<>> positions;
  NamedValues values;  // Of its constants, and the addresses of its variables.
};

struct PackageIndex {
  explicit PackageIndex(std::span<const Word> rom_words);

  std::map<std::string, PackageWords, std::less<>> packages;
};

}  // namespace forthrex::inspect
