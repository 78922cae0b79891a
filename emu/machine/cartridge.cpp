#include "emu/machine/cartridge.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "emu/machine/names.hpp"

namespace forthrex {
namespace {

constexpr std::size_t kKiB = 1024;
constexpr std::size_t kFlatSize = 48 * kKiB;
constexpr std::array<std::string_view, 1> kSerial{"serial"};

std::size_t capacity_of(const Cartridge& cartridge) {
  switch (cartridge.kind.mapper) {
    case Mapper::Banked64: return 64 * kKiB;
    case Mapper::Banked256: return 256 * kKiB;
    case Mapper::Forth: return ForthLayout::of(cartridge.image).rom_size();
    default: return kFlatSize;
  }
}

}  // namespace

std::string to_string(CartridgeKind kind) {
  std::string name(name_of(kBoardNames, kind.mapper));
  if (kind.eeprom != Eeprom::None) (name += '+') += name_of(kEepromNames, kind.eeprom);
  if (kind.vecfever_serial) (name += '+') += kSerial.front();
  return name;
}

CartridgeKind parse_cartridge_kind(std::string_view name) {
  const std::vector<std::string_view> words = split(name, '+');
  std::optional<Mapper> mapper;
  std::optional<Eeprom> eeprom;
  std::optional<int> serial;
  bool valid = take_name(kBoardNames, words.front(), mapper);
  for (const std::string_view word : std::span(words).subspan(1)) {
    valid = valid && (take_name(kEepromNames, word, eeprom) || take_name(kSerial, word, serial));
  }
  if (!valid || !mapper || eeprom == Eeprom::None) {
    throw MachineError(
        fmt::format("\"{}\" is not a kind of cartridge: use flat, 64k, 256k, ram2000, ram8000 or "
                    "forth, and add +ds2430a, +ds2431, +flash or +serial if need be",
                    name));
  }
  return {*mapper, eeprom.value_or(Eeprom::None), serial.has_value()};
}

void check_cartridge(const Cartridge& cartridge) {
  const CartridgeKind kind = cartridge.kind;
  if (kind.mapper == Mapper::Forth && kind != CartridgeKind{Mapper::Forth}) {
    throw MachineError("the Forth cartridge has its own EEPROM and serial port");
  }
  if (kind.eeprom == Eeprom::Flash && kind.mapper != Mapper::Banked256) {
    throw MachineError("only a 256k cartridge has flash");
  }
  if (cartridge.image.size() > capacity_of(cartridge)) {
    throw MachineError(fmt::format(
        "the image is too large: it has {} bytes, and a {} cartridge holds {}",
        cartridge.image.size(), name_of(kBoardNames, kind.mapper), capacity_of(cartridge)));
  }
}

Cartridge make_cartridge(std::vector<std::uint8_t> image, std::optional<CartridgeKind> kind,
                         Revision revision) {
  if (image.empty()) throw MachineError("the image is empty");
  Cartridge cartridge{kind ? *kind : detect_cartridge_kind(image, revision), std::move(image)};
  // A 48 KiB board is often built with a 64 KiB chip, whose last quarter cannot be reached.
  if (cartridge.kind.mapper == Mapper::Flat && cartridge.image.size() <= 64 * kKiB) {
    cartridge.image.resize(std::min(cartridge.image.size(), kFlatSize));
  }
  if (cartridge.kind.mapper == Mapper::Forth) {
    // Erased pages beyond those of its board are only padding.
    const std::size_t size = capacity_of(cartridge);
    while (cartridge.image.size() > size && cartridge.image.back() == 0xFF) {
      cartridge.image.pop_back();
    }
  }
  check_cartridge(cartridge);
  return cartridge;
}

}  // namespace forthrex
