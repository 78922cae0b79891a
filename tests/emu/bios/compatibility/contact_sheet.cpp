#include "tests/emu/bios/compatibility/contact_sheet.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>

#include "emu/bios/bios.hpp"

namespace forthrex::compatibility {
namespace {

constexpr int kColumns = 5;
constexpr int kRows = 6;
constexpr int kPictureHeight = 200;
constexpr int kPictureWidth = 160;
constexpr int kLabelHeight = 12;
constexpr int kCellWidth = 2 * kPictureWidth + 8;
constexpr int kCellHeight = kPictureHeight + kLabelHeight;
constexpr std::uint8_t kPaper = 48;

std::ptrdiff_t offset(const vector_display::Image& image, int x, int y) {
  return (std::ptrdiff_t{y} * image.width + x) * 3;
}

}  // namespace

ContactSheet::ContactSheet() : image_{kColumns * kCellWidth, kRows * kCellHeight, {}} {
  image_.rgb.assign(offset(image_, 0, image_.height), kPaper);
}

bool ContactSheet::full() const { return count_ == kColumns * kRows; }

void ContactSheet::add(std::string_view name, const Comparison& comparison) {
  int left = count_ % kColumns * kCellWidth;
  const int top = count_ / kColumns * kCellHeight;
  ++count_;
  label(name, left, top + 3, comparison.runs && comparison.difference.empty());
  for (const Picture& picture : comparison.pictures) {
    paste(vector_display::rasterise(picture, kPictureHeight), left, top + kLabelHeight);
    left += kPictureWidth + 1;
  }
}

void ContactSheet::paste(const vector_display::Image& picture, int left, int top) {
  for (int y = 0; y < picture.height; ++y) {
    std::copy_n(picture.rgb.begin() + offset(picture, 0, y), offset(picture, picture.width, 0),
                image_.rgb.begin() + offset(image_, left, top + y));
  }
}

// In the BIOS's font.
void ContactSheet::label(std::string_view text, int left, int top, bool good) {
  const auto font = builtin_bios().subspan(bios::address_of("Char_Table") - bios::kBase);
  for (const unsigned char letter : text.substr(0, 2 * kPictureWidth / 8)) {
    const int glyph = std::clamp(std::toupper(letter), 0x20, 0x5F) - 0x20;
    for (int dot = 0; dot < 7 * 8; ++dot) {
      if ((font[dot / 8 * 80 + glyph] << dot % 8 & 0x80) == 0) continue;
      const auto pixel = image_.rgb.begin() + offset(image_, left + dot % 8, top + dot / 8);
      std::fill_n(pixel, good ? 3 : 1, 255);
    }
    left += 8;
  }
}

}  // namespace forthrex::compatibility
