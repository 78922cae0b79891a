#include "emu/machine/guess.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>
#include <utility>

namespace forthrex {
namespace {

using Image = std::span<const std::uint8_t>;

bool has_text_at(Image image, std::size_t offset, std::string_view text) {
  return image.size() >= offset + text.size() &&
         std::equal(text.begin(), text.end(), image.subspan(offset).begin());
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
Eeprom guess_eeprom(Image image) {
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
  return std::any_of(opcodes.begin(), opcodes.end(), [&](std::uint8_t opcode) {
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

Mapper guess_mapper(Image image, Revision revision) {
  if (image.size() > 0x10000) return Mapper::Banked256;
  // A console boots in the upper half of a 64 KiB image, which need not be full.
  const bool upper_header = has_text_at(image, 0x8000, "g GCE");
  if (upper_header && revision != Revision::kFirst) return Mapper::Banked64;
  if (image.size() > 0xC000) {
    const bool padded = has_text_at(image, 0, "g GCE") && !upper_header;
    return padded ? Mapper::Flat : Mapper::Banked64;
  }
  if (has_title(image, "ANIMACTION")) return Mapper::Ram2000;
  return has_title(image, "SPECTRUM I+") ? Mapper::Ram8000 : Mapper::Flat;
}

Imager imager_by_title(Image image) {
  if (has_title(image, "3D MINE STORM")) return Imager::MineStorm;
  const bool other = has_title(image, "CRAZY COASTER") || has_title(image, "ROCKET SLEDGE") ||
                     (has_title(image, "NARROW") && has_text_at(image, 28, "ESCAPE"));
  return other ? Imager::NarrowEscape : Imager::None;
}

bool contains(Image image, std::string_view bytes) {
  return std::search(image.begin(), image.end(), bytes.begin(), bytes.end(),
                     [](std::uint8_t ours, char theirs) {
                       return ours == static_cast<std::uint8_t>(theirs);
                     }) != image.end();
}

// Homebrew borrows these from GCE's titles, and a hack that does without the device takes them out.
// LDD #$7E82; STA $CBF8: a jump for the index hole's interrupt, and the value that enables it.
constexpr std::string_view kImagerCode = "\xCC\x7E\x82\xB7\xCB\xF8";
// ANDCC #$EF; LDA #$82; STA <$0E: lets the pen interrupt.
constexpr std::string_view kPenCode = "\x1C\xEF\x86\x82\x97\x0E";
constexpr std::size_t kTitleRoom = 128;

}  // namespace

bool is_forth_image(Image image) { return has_text_at(image, 0x1FF8, "FORTHREX"); }

Needs guess_needs(Image image, Revision revision) {
  if (is_forth_image(image)) return {.kind = {Mapper::Forth}};
  const Mapper mapper = guess_mapper(image, revision);
  const bool flash = mapper == Mapper::Banked256 && uses_flash(image);
  Needs needs{
      .kind = {mapper, flash ? Eeprom::Flash : guess_eeprom(image), uses_vecfever_serial(image)},
      .imager = imager_by_title(image)};
  if (revision == Revision::kFirst) return needs;
  if (!contains(image, kImagerCode)) {
    needs.imager = Imager::None;
  } else if (needs.imager == Imager::None) {
    needs.imager = Imager::NarrowEscape;
  }
  needs.pen = contains(image, kPenCode);
  needs.spinner = contains(image.first(std::min(image.size(), kTitleRoom)), "SPINNER");
  return needs;
}

}  // namespace forthrex
