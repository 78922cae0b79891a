#include "tests/emu/bios/compatibility/comparison.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <string_view>
#include <utility>

#include "emu/bios/bios.hpp"
#include "tests/emu/bios/compatibility/picture.hpp"

namespace forthrex::compatibility {
namespace {

constexpr double kSpeedTolerance = 0.02;

// How many steps differ in one respect, and the first of them.
struct Tally {
  unsigned count = 0;
  unsigned first = 0;

  void add(unsigned step) {
    if (count++ == 0) first = step;
  }
  [[nodiscard]] std::string describe(std::string_view what) const {
    return count == 0 ? "" : fmt::format("{} differs in {} steps from {}; ", what, count, first);
  }
};

std::string describe_lock_up(const Player& player, std::string_view role) {
  const Machine& machine = player.machine();
  if (!machine.locked_up()) return "";
  return fmt::format("locks up at ${:04X} under the {}; ", machine.registers().pc, role);
}

}  // namespace

std::vector<std::uint8_t> with_artwork_of(std::span<const std::uint8_t> candidate,
                                          std::span<const std::uint8_t> reference) {
  constexpr std::pair<std::string_view, std::ptrdiff_t> kArtwork[] = {
      {"Char_Table", 7 * 80}, {"music1", 0xFF9F - 0xFD0D}, {"Sweep_Sound", 0xED9F - 0xED5A},
      {"Star_Table", 64},     {"Spark_Shape", 13},         {"Left_Wing_Shape", 55 + 55 + 31}};
  std::vector<std::uint8_t> image(reference.begin(), reference.end());
  for (const auto& [name, size] : kArtwork) {
    const int offset = bios::address_of(name) - bios::kBase;
    std::copy_n(candidate.begin() + offset, size, image.begin() + offset);
  }
  return image;
}

Comparison compare(const Cartridge& cartridge, std::span<const std::uint8_t> reference,
                   std::span<const std::uint8_t> candidate, unsigned steps, std::uint64_t seed) {
  Comparison result;
  Player first(reference, candidate, cartridge, seed);
  Player second(candidate, reference, cartridge, seed);
  if (!first.start()) return {false, true, "does not start under the reference", {}};
  const bool second_starts = second.start();

  Tally picture;
  Tally sound;
  // Some programs restart the timer for each sound sample, so their steps are very short.
  for (unsigned i = 0; i < steps || first.time_played() < steps * kCyclesPerFrame / 2; ++i) {
    Step one = first.step();
    Step other = second.step();
    result.blank = result.blank && one.picture.empty() && !one.audible;
    if (one.sound != other.sound) sound.add(i);
    const bool alike = look_alike(one.picture, other.picture);
    if (picture.count == 0 && (!alike || !one.picture.empty())) {
      result.pictures = {std::move(one.picture), std::move(other.picture)};
    }
    if (!alike) picture.add(i);
  }
  result.runs = !first.machine().locked_up();

  std::string& text = result.difference;
  if (!second_starts) text += "does not start under the candidate; ";
  text += describe_lock_up(first, "reference") + describe_lock_up(second, "candidate");
  text += picture.describe("picture") + sound.describe("sound");
  const double time =
      static_cast<double>(second.time_played() + 1) / static_cast<double>(first.time_played() + 1);
  if (std::abs(time - 1) > kSpeedTolerance)
    text += fmt::format("takes {:.2f} times as long; ", time);
  if (!text.empty()) {
    if (const auto address = first.telling_read()) text += fmt::format("reads ${:04X}; ", *address);
    text.resize(text.size() - 2);
  }
  return result;
}

}  // namespace forthrex::compatibility
