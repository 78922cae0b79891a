#include "emu/export/settings.hpp"

#include <initializer_list>

namespace forthrex::exporting {
namespace {

constexpr Address kViaPortB = 0xD000;
constexpr Address kViaPortA = 0xD001;
// The BIOS keeps a copy of what it has sent to these.
constexpr Range kSoundRegisters{0xC800, 0xC80E};
constexpr Address kBrightness = 0xC827;

}  // namespace

Bytes encode_settings(const std::map<Address, std::uint8_t>& settings, const Bytes& ram) {
  Bytes writes;
  const auto write = [&](Address address, int value) {
    append_cell(writes, address);
    writes.push_back(static_cast<std::uint8_t>(value));
  };
  // Port A has a value, and port B says what is to take it, and then lets go.
  const auto send = [&](int value, std::initializer_list<int> controls) {
    write(kViaPortA, value);
    for (const int control : controls) write(kViaPortB, control);
    write(kViaPortB, 0x01);
  };
  for (const auto& [address, written] : settings) {
    const int value = kConsoleRam.holds(address) ? ram[address - kConsoleRam.start] : written;
    write(address, value);
    if (address == kBrightness) send(value, {0x04});
    if (kSoundRegisters.holds(address)) {
      send(address - kSoundRegisters.start, {0x19});
      send(value, {0x11});
    }
  }
  return writes;
}

}  // namespace forthrex::exporting
