// Keeps a cartridge's EEPROM on disk. docs/cli.md gives the format.
#pragma once

#include <cstdint>
#include <string>

#include "emu/machine/machine.hpp"

namespace forthrex::host {

// For a cartridge without an EEPROM it does nothing. Failures throw Error.
class EepromFile {
 public:
  // Loads the file into the machine, if it exists.
  EepromFile(std::string path, Machine& machine);

  // Saves if the cartridge has written since the last call. It is cheap to call each frame.
  void update(const Machine& machine);

 private:
  std::string path_;
  std::uint32_t writes_ = 0;
};

// In the user's data folder, and named for the cartridge's contents, so it survives a renaming.
std::string default_eeprom_path(const Machine& machine);

}  // namespace forthrex::host
