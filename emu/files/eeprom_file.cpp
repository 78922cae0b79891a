#include "emu/files/eeprom_file.hpp"

#include <fmt/core.h>

#include <charconv>
#include <sstream>
#include <utility>

#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"
#include "emu/machine/hash.hpp"

namespace forthrex::host {
namespace {

constexpr std::string_view kMagic = "forthrex-eeprom";
// Version 2 has the registers of a DS2431 too. It is written only once a game has changed them.
constexpr std::size_t kSizeWithRegisters = 136;
constexpr std::size_t kBytesPerLine = 16;

Bytes read_eeprom(const std::string& path) {
  std::istringstream words(read_text(path, 64 * kKiB));
  std::string word;
  if (!(words >> word) || word != kMagic) throw Error(path, "not a Forthrex EEPROM save");
  if (!(words >> word) || (word != "1" && word != "2")) {
    throw Error(path, "the save is not of version 1 or 2; it may need a later Forthrex");
  }
  Bytes bytes;
  while (words >> word) {
    const char* end = word.data() + word.size();
    if (word.size() != 2 ||
        std::from_chars(word.data(), end, bytes.emplace_back(), 16).ptr != end) {
      throw Error(path, fmt::format("'{}' is not a byte in hexadecimal", word));
    }
  }
  return bytes;
}

}  // namespace

EepromFile::EepromFile(std::string path, Machine& machine) : path_(std::move(path)) {
  if (!machine.eeprom().empty() && file_exists(path_)) {
    try {
      machine.load_eeprom(read_eeprom(path_));
    } catch (const MachineError& error) {
      throw Error(path_, error.what());
    }
  }
  writes_ = machine.eeprom_writes();
}

void EepromFile::update(const Machine& machine) {
  if (std::exchange(writes_, machine.eeprom_writes()) == machine.eeprom_writes()) return;
  std::string text =
      fmt::format("{} {}", kMagic, machine.eeprom().size() == kSizeWithRegisters ? 2 : 1);
  std::size_t index = 0;
  for (const std::uint8_t byte : machine.eeprom()) {
    text += fmt::format("{}{:02X}", index++ % kBytesPerLine == 0 ? '\n' : ' ', byte);
  }
  make_parent_folder(path_);
  write_file(path_, text + '\n');
}

std::string default_eeprom_path(const Machine& machine) {
  return fmt::format("{}/saves/{:016x}.eeprom", user_data_folder(),
                     hash_bytes(machine.cartridge_rom()));
}

}  // namespace forthrex::host
