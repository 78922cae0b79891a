// A cartridge image and the kind of board that it runs on.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "emu/machine/controls.hpp"
#include "emu/machine/forth_pages.hpp"
#include "emu/machine/profile.hpp"

namespace forthrex {

// A BIOS, cartridge or saved state that cannot be used. The message gives the cause, and the
// caller adds the file's name.
class MachineError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// How a board maps its memory into $0000-$BFFF.
enum class Mapper : std::uint8_t {
  Flat,       // "flat": up to 48 KiB of ROM.
  Banked64,   // "64k": two banks of 32 KiB, chosen by PB6.
  Banked256,  // "256k": four banks of 48 KiB, chosen by PB6 and /IRQ.
  Ram2000,    // "ram2000": flat, with 2 KiB of RAM at $2000 (AnimAction).
  Ram8000,    // "ram8000": flat, with 2 KiB of RAM at $8000 (Spectrum I+).
  Forth,      // "forth": see docs/forth-cartridge.md.
};

// Where a game keeps its scores.
enum class Eeprom : std::uint8_t {
  None,
  Ds2430a,  // "+ds2430a": 32 bytes, on PB6.
  Ds2431,   // "+ds2431": 128 bytes and 8 registers, on PB6.
  Flash,    // "+flash": the ROM of a 256 KiB board can be rewritten.
};

struct CartridgeKind {
  Mapper mapper = Mapper::Flat;
  Eeprom eeprom = Eeprom::None;
  bool vecfever_serial = false;  // "+serial": the VecFever port at $7FFB-$7FFD.

  bool operator==(const CartridgeKind&) const = default;
};

// The name of a kind, such as "flat" or "64k+ds2431".
[[nodiscard]] std::string to_string(CartridgeKind kind);
// Reads such a name in any letter case. Throws MachineError, which lists the valid names.
[[nodiscard]] CartridgeKind parse_cartridge_kind(std::string_view name);
// The kind, and the colour wheel that a 3D title needs. catalogue.hpp says how they are found.
[[nodiscard]] CartridgeKind detect_cartridge_kind(std::span<const std::uint8_t> image,
                                                  Revision revision = Revision::kLatest);
[[nodiscard]] Imager detect_imager(std::span<const std::uint8_t> image,
                                   Revision revision = Revision::kLatest);

inline constexpr std::size_t kBiosSize = 0x2000;
inline constexpr std::size_t kMaxCartridgeSize = kMaxForthImageSize;

// A default Cartridge is the empty slot.
struct Cartridge {
  CartridgeKind kind;
  std::vector<std::uint8_t> image;
};

// Throws MachineError if the image is too large for its kind, or the kind cannot exist.
void check_cartridge(const Cartridge& cartridge);

// Detects the kind unless it is given. Throws MachineError if the image is empty, or too large
// for its kind.
[[nodiscard]] Cartridge make_cartridge(std::vector<std::uint8_t> image,
                                       std::optional<CartridgeKind> kind = std::nullopt,
                                       Revision revision = Revision::kLatest);

}  // namespace forthrex
