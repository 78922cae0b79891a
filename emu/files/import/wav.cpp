#include "emu/files/import/wav.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <optional>
#include <string>

#include "emu/files/io/binary.hpp"

namespace forthrex::host::importing {
namespace {

constexpr std::uint64_t kWholeNumbers = 1;
constexpr std::uint64_t kFloats = 3;
constexpr std::uint64_t kExtensible = 0xFFFE;

struct Format {
  bool floats = false;
  std::size_t channels = 0;
  std::uint32_t rate = 0;
  int bytes = 0;  // Of one channel's level.
};

Format read_format(BinaryReader in) {
  std::uint64_t encoding = in.number(2);
  Format format;
  format.channels = static_cast<std::size_t>(in.number(2));
  format.rate = static_cast<std::uint32_t>(in.number(4));
  in.raw(6);
  const auto bits = static_cast<int>(in.number(2));
  if (encoding == kExtensible) {
    in.raw(8);
    encoding = in.number(2);
  }
  format.floats = encoding == kFloats;
  format.bytes = (bits + 7) / 8;
  if (encoding != kWholeNumbers && !format.floats) {
    throw Error(in.path, fmt::format("encoding {} is compressed; save the sound as PCM", encoding));
  }
  if (format.floats ? bits != 32 && bits != 64 : bits < 1 || bits > 32) {
    throw Error(in.path, fmt::format("levels of {} bits cannot be read", bits));
  }
  if (format.channels == 0) throw Error(in.path, "the sound has no channels");
  if (format.rate < 100 || format.rate > 1'000'000) {
    throw Error(in.path, fmt::format("{} hertz is no rate for sound", format.rate));
  }
  return format;
}

double read_level(BinaryReader& in, const Format& format) {
  const std::uint64_t bits = in.number(format.bytes);
  if (format.floats) {
    const double level = format.bytes == 8 ? std::bit_cast<double>(bits)
                                           : std::bit_cast<float>(static_cast<std::uint32_t>(bits));
    return std::isfinite(level) ? std::clamp(level, -1e6, 1e6) : 0;
  }
  if (format.bytes == 1) return (static_cast<double>(bits) - 128) / 128;  // These have no sign.
  return static_cast<std::int32_t>(bits << (32 - 8 * format.bytes)) / 2147483648.0;
}

Recording read_levels(BinaryReader in, const Format& format) {
  Recording recording{format.rate, {}};
  while (in.rest.size() >= format.channels * format.bytes) {
    double sum = 0;
    for (std::size_t i = 0; i < format.channels; ++i) sum += read_level(in, format);
    recording.levels.push_back(static_cast<float>(sum / static_cast<double>(format.channels)));
  }
  if (recording.levels.empty()) throw Error(in.path, "the sound is empty");
  return recording;
}

}  // namespace

Recording read_wav(std::string_view file, std::span<const std::uint8_t> contents) {
  // A program that writes to a pipe cannot go back to fill in the size.
  constexpr std::uint64_t kUnknownSize = 0x7FFF'0000;
  const auto is = [](std::span<const std::uint8_t> name, std::string_view expected) {
    return std::ranges::equal(name, bytes_of(expected));
  };
  BinaryReader in{file, contents};
  if (!is(in.raw(12).subspan(8), "WAVE")) throw Error(file, "this RIFF file is no WAV file");
  std::optional<Format> format;
  for (;;) {
    const std::string place = fmt::format("{}: at byte {}", file, contents.size() - in.rest.size());
    if (in.rest.size() < 8) throw Error(place, "the file ends before its sound");
    const auto name = in.raw(4);
    std::uint64_t size = in.number(4);
    if (is(name, "data") && (size >= kUnknownSize || size == 0)) size = in.rest.size();
    if (size > in.rest.size()) {
      throw Error(place, fmt::format("the file is cut short by {} bytes", size - in.rest.size()));
    }
    const BinaryReader chunk{place, in.raw(static_cast<std::size_t>(size))};
    if (size % 2 != 0 && !in.rest.empty()) in.raw(1);
    if (is(name, "fmt ")) format = read_format(chunk);
    if (!is(name, "data")) continue;
    if (!format) throw Error(place, "the sound comes before its format");
    return read_levels(chunk, *format);
  }
}

}  // namespace forthrex::host::importing
