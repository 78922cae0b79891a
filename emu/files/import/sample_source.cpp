// A recording as a sample.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "emu/files/import/import.hpp"
#include "emu/files/import/wav.hpp"
#include "emu/files/io/error.hpp"
#include "emu/files/io/path_parts.hpp"

namespace forthrex::host::importing {
namespace {

constexpr std::size_t kLevelsInLine = 44;

template <class Levels>
double peak_of(const Levels& levels) {
  double peak = 0;
  for (const double level : levels) peak = std::max(peak, std::abs(level));
  return peak;
}

// Takes away any steady level, and the silence at both ends.
std::span<const float> audible_part(std::vector<float>& levels) {
  const double mean =
      std::accumulate(levels.begin(), levels.end(), 0.0) / static_cast<double>(levels.size());
  for (float& level : levels) level -= static_cast<float>(mean);
  const double quiet = std::max(peak_of(levels) / 100, 1e-6);
  std::span<const float> part = levels;
  while (!part.empty() && std::abs(part.front()) < quiet) part = part.subspan(1);
  while (!part.empty() && std::abs(part.back()) < quiet) part = part.first(part.size() - 1);
  return part;
}

// A windowed sinc filter keeps out the pitches that the new rate cannot hold.
std::vector<double> resampled(std::span<const float> levels, double step, std::size_t count) {
  constexpr double kLobes = 8;
  const double width = std::max(step, 1.0) / 0.9;
  const double last = static_cast<double>(levels.size() - 1);
  std::vector<double> out(count);
  for (std::size_t i = 0; i < count; ++i) {
    const double centre = static_cast<double>(i) * step;
    const auto from = static_cast<std::size_t>(std::max(std::ceil(centre - kLobes * width), 0.0));
    const auto to = static_cast<std::size_t>(std::min(centre + kLobes * width, last));
    for (std::size_t j = from; j <= to; ++j) {
      const double phase = (static_cast<double>(j) - centre) / width * std::numbers::pi;
      const double sinc = phase == 0 ? 1 : std::sin(phase) / phase;
      out[i] += levels[j] * sinc * (1 + std::cos(phase / kLobes)) / 2 / width;
    }
  }
  return out;
}

}  // namespace

Imported import_sound(std::string_view file, std::span<const std::uint8_t> contents,
                      const ImportOptions& options) {
  Recording recording = read_wav(file, contents);
  const std::span<const float> part = audible_part(recording.levels);
  if (part.empty()) throw Error(file, "the sound is silent");
  const double seconds = static_cast<double>(part.size()) / recording.rate;
  const double count = std::ceil(seconds * options.rate);
  if (count > kMostLevels) {
    const int lower = static_cast<int>(kMostLevels / seconds) / 100 * 100;
    throw Error(
        fmt::format("{}: after {:.2f} seconds", file, 1.0 * kMostLevels / options.rate),
        fmt::format("the sample is over {} bytes; shorten its {:.2f} seconds{}", kMostLevels,
                    seconds, lower < kLowestRate ? "" : fmt::format(", or use --rate {}", lower)));
  }
  const std::vector<double> levels =
      resampled(part, 1.0 * recording.rate / options.rate, static_cast<std::size_t>(count));
  const double gain = 127 / std::max(peak_of(levels), 1e-9);

  Imported out;
  out.source = fmt::format(
      "\\ Imported from {}: {:.2f} seconds, in {} bytes.\n\n[undefined] draw-at [if] needs vectrex "
      "[then]\n\n{} sample {}\n",
      printable(file_name_of(file)), seconds, levels.size(), options.rate, options.name);
  for (std::size_t start = 0; start < levels.size(); start += kLevelsInLine) {
    out.source += "  levels\" ";
    for (std::size_t i = start; i < std::min(start + kLevelsInLine, levels.size()); ++i) {
      out.source += fmt::format("{:02X}", std::lround(levels[i] * gain) & 0xFF);
    }
    out.source += "\"\n";
  }
  out.source += "end-sample\n";
  return out;
}

}  // namespace forthrex::host::importing
