#include "emu/machine/cartridge.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <initializer_list>
#include <utility>

namespace forthrex {
namespace {

using Image = std::span<const std::uint8_t>;

constexpr std::size_t kKiB = 1024;
constexpr std::size_t kFlatSize = 48 * kKiB;

struct Board {
  std::string_view name;
  std::size_t capacity;
};
// In the order of the enumerations.
constexpr std::array<Board, 6> kBoards{{{"flat", kFlatSize},
                                        {"64k", 64 * kKiB},
                                        {"256k", 256 * kKiB},
                                        {"ram2000", kFlatSize},
                                        {"ram8000", kFlatSize},
                                        {"forth", kMaxCartridgeSize}}};
constexpr std::array<std::string_view, 4> kEeproms{"", "+ds2430a", "+ds2431", "+flash"};
constexpr std::string_view kSerial = "+serial";

const Board& board_of(Mapper mapper) { return kBoards.at(static_cast<std::size_t>(mapper)); }

bool has_text_at(Image image, std::size_t offset, std::string_view text) {
  return image.size() >= offset + text.size() &&
         std::ranges::equal(image.subspan(offset, text.size()), text);
}

// The first line of the title follows the copyright, the music pointer, and its size and place.
bool has_title(Image image, std::string_view title) { return has_text_at(image, 17, title); }

// Takes LDA # or LDB # and a call off the front of the code, and gives the byte that it passes.
std::optional<std::uint8_t> take_call_with_byte(Image& code) {
  if (code.size() < 5 || (code[0] != 0x86 && code[0] != 0xC6)) return std::nullopt;
  const bool is_bsr = code[2] == 0x8D;
  if (!is_bsr && code[2] != 0xBD && code[2] != 0x17) return std::nullopt;
  return std::exchange(code, code.subspan(is_bsr ? 4 : 5))[1];
}

// A driver sends Skip ROM and then Copy Scratchpad. Only the DS2430A's is followed by a fixed key.
Eeprom detect_eeprom(Image image) {
  Eeprom found = Eeprom::None;
  for (; !image.empty(); image = image.subspan(1)) {
    Image code = image;
    if (take_call_with_byte(code) != 0xCC || take_call_with_byte(code) != 0x55) continue;
    if (take_call_with_byte(code) == 0xA5) return Eeprom::Ds2430a;
    found = Eeprom::Ds2431;
  }
  return found;
}

bool has_instruction(Image image, std::initializer_list<std::uint8_t> opcodes, unsigned address) {
  return std::ranges::any_of(opcodes, [&](std::uint8_t opcode) {
    const std::array<unsigned, 3> code{opcode, address >> 8, address & 0xFF};
    return std::search(image.begin(), image.end(), code.begin(), code.end()) != image.end();
  });
}

// STA or STB to the sending register, and LDA or LDB from the receiving one.
bool uses_vecfever_serial(Image image) {
  return has_instruction(image, {0xB7, 0xF7}, 0x7FFB) &&
         has_instruction(image, {0xB6, 0xF6}, 0x7FFD);
}

// STA or STB to the two addresses that unlock the chip.
bool uses_flash(Image image) {
  return has_instruction(image, {0xB7, 0xF7}, 0x5555) &&
         has_instruction(image, {0xB7, 0xF7}, 0x2AAA);
}

Mapper detect_mapper(Image image) {
  if (has_text_at(image, 0x1FF8, "FORTHREX")) return Mapper::Forth;
  if (image.size() > board_of(Mapper::Banked64).capacity) return Mapper::Banked256;
  if (image.size() > kFlatSize) {
    // The console boots in the upper half. With no header there, this is a padded flat image.
    const bool padded = has_text_at(image, 0, "g GCE") && !has_text_at(image, 0x8000, "g GCE");
    return padded ? Mapper::Flat : Mapper::Banked64;
  }
  if (has_title(image, "ANIMACTION")) return Mapper::Ram2000;
  return has_title(image, "SPECTRUM I+") ? Mapper::Ram8000 : Mapper::Flat;
}

// Takes a prefix off the text, if it is there.
bool take(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

}  // namespace

std::string to_string(CartridgeKind kind) {
  if (static_cast<std::size_t>(kind.mapper) >= kBoards.size() ||
      static_cast<std::size_t>(kind.eeprom) >= kEeproms.size()) {
    return "unknown";
  }
  return fmt::format("{}{}{}", board_of(kind.mapper).name,
                     kEeproms.at(static_cast<std::size_t>(kind.eeprom)),
                     kind.vecfever_serial ? kSerial : "");
}

CartridgeKind parse_cartridge_kind(std::string_view name) {
  std::string lower(name);
  for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  std::string_view rest = lower;
  const auto* board =
      std::ranges::find_if(kBoards, [&](const Board& each) { return take(rest, each.name); });
  CartridgeKind kind;
  kind.vecfever_serial = take(rest, kSerial);
  for (std::size_t i = 1; i < kEeproms.size() && kind.eeprom == Eeprom::None; ++i) {
    if (take(rest, kEeproms[i])) kind.eeprom = static_cast<Eeprom>(i);
  }
  kind.vecfever_serial = kind.vecfever_serial || take(rest, kSerial);
  if (board == kBoards.end() || !rest.empty()) {
    throw MachineError(
        fmt::format("\"{}\" is not a kind of cartridge: use flat, 64k, 256k, ram2000, ram8000 or "
                    "forth, and add +ds2430a, +ds2431, +flash or +serial if need be",
                    name));
  }
  kind.mapper = static_cast<Mapper>(board - kBoards.begin());
  return kind;
}

CartridgeKind detect_cartridge_kind(Image image, Revision /*revision*/) {
  const Mapper mapper = detect_mapper(image);
  if (mapper == Mapper::Forth) return {mapper};
  const bool flash = mapper == Mapper::Banked256 && uses_flash(image);
  return {mapper, flash ? Eeprom::Flash : detect_eeprom(image), uses_vecfever_serial(image)};
}

Imager detect_imager(Image image, Revision /*revision*/) {
  if (has_title(image, "3D MINE STORM")) return Imager::MineStorm;
  const bool other = has_title(image, "CRAZY COASTER") || has_title(image, "ROCKET SLEDGE") ||
                     (has_title(image, "NARROW") && has_text_at(image, 28, "ESCAPE"));
  return other ? Imager::NarrowEscape : Imager::None;
}

void check_cartridge(const Cartridge& cartridge) {
  const CartridgeKind kind = cartridge.kind;
  if (kind.mapper == Mapper::Forth && kind != CartridgeKind{Mapper::Forth}) {
    throw MachineError("the Forth cartridge has no EEPROM or VecFever port");
  }
  if (kind.eeprom == Eeprom::Flash && kind.mapper != Mapper::Banked256) {
    throw MachineError("only a 256k cartridge has flash");
  }
  const Board& board = board_of(kind.mapper);
  const std::size_t capacity =
      kind.mapper == Mapper::Forth ? ForthLayout::of(cartridge.image).rom_size() : board.capacity;
  if (cartridge.image.size() > capacity) {
    throw MachineError(
        fmt::format("the image is too large: it has {} bytes, and a {} cartridge holds {}",
                    cartridge.image.size(), board.name, capacity));
  }
}

Cartridge make_cartridge(std::vector<std::uint8_t> image, std::optional<CartridgeKind> kind,
                         Revision revision) {
  if (image.empty()) throw MachineError("the image is empty");
  Cartridge cartridge{kind ? *kind : detect_cartridge_kind(image, revision), std::move(image)};
  // A 48 KiB board is often built with a 64 KiB chip, whose last quarter cannot be reached.
  if (cartridge.kind.mapper == Mapper::Flat &&
      cartridge.image.size() <= board_of(Mapper::Banked64).capacity) {
    cartridge.image.resize(std::min(cartridge.image.size(), kFlatSize));
  }
  if (cartridge.kind.mapper == Mapper::Forth) {
    const std::size_t size = ForthLayout::of(cartridge.image).rom_size();
    while (cartridge.image.size() > size && cartridge.image.back() == 0xFF) {
      cartridge.image.pop_back();
    }
  }
  check_cartridge(cartridge);
  return cartridge;
}

}  // namespace forthrex
