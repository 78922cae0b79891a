// The layout is that of CompuServe's GIF89a specification.
#include "emu/files/gif_file.hpp"

#include <algorithm>
#include <cstdlib>

#include "emu/files/io/binary.hpp"

namespace forthrex::host {
namespace {

constexpr std::uint8_t kUnchanged = 255;  // The transparent index.
constexpr int kUnseenChange = 2;
constexpr int kLongestDelay = 0xFFFF;

// LZW, with codes of 9 to 12 bits packed from the low end.
Bytes compress(const Bytes& indices) {
  constexpr unsigned kClear = 256;
  constexpr unsigned kEnd = 257;
  constexpr unsigned kCodes = 4096;
  constexpr std::uint32_t kSlots = 4 * kCodes;
  Bytes out;
  std::uint32_t bits = 0;
  int bit_count = 0;
  int width = 9;
  unsigned next = kEnd + 1;
  const auto put = [&](unsigned code) {
    bits |= code << bit_count;
    for (bit_count += width; bit_count >= 8; bit_count -= 8, bits >>= 8) {
      out.push_back(static_cast<std::uint8_t>(bits));
    }
    if (next >= 1U << width && width < 12) ++width;
  };
  // Each slot holds a string, as its prefix's code and its last index, and then its own code.
  std::vector<std::uint32_t> table(kSlots);
  put(kClear);
  unsigned prefix = indices.front();
  for (const std::uint8_t index : std::span(indices).subspan(1)) {
    const std::uint32_t string = prefix << 8 | index;
    std::uint32_t slot = string * 0x9E3779B1U >> 18;
    while (table[slot] != 0 && table[slot] >> 12 != string) slot = (slot + 1) % kSlots;
    if (table[slot] != 0) {
      prefix = table[slot] % kCodes;
      continue;
    }
    put(prefix);
    prefix = index;
    if (next < kCodes) {
      table[slot] = string << 12 | next++;
    } else {
      put(kClear);
      std::fill(table.begin(), table.end(), 0);
      width = 9;
      next = kEnd + 1;
    }
  }
  put(prefix);
  put(kEnd);
  if (bit_count > 0) out.push_back(static_cast<std::uint8_t>(bits));
  return out;
}

void write_blocks(BinaryWriter& out, std::span<const std::uint8_t> data) {
  while (!data.empty()) {
    const std::size_t size = std::min<std::size_t>(data.size(), 255);
    out.number(size, 1);
    out.raw(data.first(size));
    data = data.subspan(size);
  }
  out.number(0, 1);
}

}  // namespace

void GifFile::start(int width, int height) {
  BinaryWriter out;
  out.raw("GIF89a");
  out.number(width, 2);
  out.number(height, 2);
  out.number(0x70, 3);  // Eight bits a channel, and no colour table for the whole file.
  out.raw(
      "\x21\xFF\x0B"
      "NETSCAPE2.0\x03\x01");
  out.number(0, 3);  // Repeat without end.
  file_.append(out.bytes);
}

void GifFile::add(const vector_display::Image& picture, int hundredths) {
  const bool first = shown_.rgb.empty();
  if (first) {
    start(picture.width, picture.height);
    shown_ = picture;
  }
  if (picture.width != shown_.width || picture.height != shown_.height || picture.rgb.empty()) {
    throw Error(path(), "the pictures of a clip must have one size");
  }
  std::vector<std::size_t> changed;
  std::vector<Pixel> colours;
  for (std::size_t at = 0; at < picture.rgb.size(); at += 3) {
    const std::uint8_t* now = &picture.rgb[at];
    std::uint8_t* old = &shown_.rgb[at];
    if (first || std::abs(now[0] - old[0]) > kUnseenChange ||
        std::abs(now[1] - old[1]) > kUnseenChange || std::abs(now[2] - old[2]) > kUnseenChange) {
      std::copy_n(now, 3, old);
      changed.push_back(at / 3);
      colours.push_back({now[0], now[1], now[2]});
    }
  }
  if (changed.empty()) {
    held_hundredths_ = std::min(held_hundredths_ + hundredths, kLongestDelay);
    return;
  }
  write_held_frame();

  const Paletted paletted = palettes_.reduce(colours, kUnchanged);
  const auto width = static_cast<std::size_t>(picture.width);
  const std::size_t top = changed.front() / width;
  const std::size_t rows = changed.back() / width + 1 - top;
  Bytes indices(rows * width, kUnchanged);
  for (std::size_t each = 0; each < changed.size(); ++each) {
    indices[changed[each] - top * width] = paletted.indices[each];
  }
  BinaryWriter out;
  out.number(0x2C, 1);
  for (const std::size_t field : {std::size_t{0}, top, width, rows}) out.number(field, 2);
  out.number(0x87, 1);  // A table of 256 colours follows.
  for (std::size_t index = 0; index < 256; ++index) {
    out.raw(index < paletted.palette.size() ? paletted.palette[index] : Pixel{});
  }
  out.number(8, 1);  // Bits in an index.
  write_blocks(out, compress(indices));
  held_ = std::move(out.bytes);
  held_hundredths_ = hundredths;
}

void GifFile::write_held_frame() {
  if (held_.empty()) return;
  BinaryWriter control;
  control.raw("\x21\xF9\x04\x05");  // The frame stays under the next, and has a transparent index.
  control.number(held_hundredths_, 2);
  control.number(kUnchanged, 2);
  file_.append(control.bytes);
  file_.append(held_);
  held_.clear();
}

void GifFile::finish() {
  if (held_.empty()) throw Error(path(), "the clip has no pictures");
  write_held_frame();
  file_.append(bytes_of(";"));
  file_.commit();
}

}  // namespace forthrex::host
