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
// Two games that have parted stay so.
constexpr unsigned kEnoughDifferences = 100;
constexpr unsigned kMostStepsForHint = 200;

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
  if (player.processor().mode != cpu6809::Mode::LockedUp) return "";
  return fmt::format("locks up at ${:04X} under the {}; ", player.processor().registers.pc, role);
}

// Finds the first byte that the cartridge's own code reads from the BIOS where the images differ.
class TellingRead : public Observer {
 public:
  explicit TellingRead(std::span<const std::uint8_t> other_bios) : other_bios_(other_bios) {}

  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t /*cycle*/) override {
    in_bios_ = registers.pc >= bios::kBase;
    return false;
  }
  bool on_access(Access access, std::uint16_t at, std::uint8_t value,
                 std::uint64_t /*cycle*/) override {
    if (access == Access::Read && at >= bios::kBase && at < kVectors && !in_bios_ && !address &&
        value != other_bios_[at - bios::kBase]) {
      address = at;
    }
    return false;
  }

  std::optional<std::uint16_t> address;

 private:
  static constexpr std::uint16_t kVectors = 0xFFF0;

  std::span<const std::uint8_t> other_bios_;
  bool in_bios_ = false;
};

// Plays again, and watches the steps that lead up to this one.
std::string describe_telling_read(Player& player, std::span<const std::uint8_t> other_bios,
                                  unsigned step) {
  TellingRead read(other_bios);
  player.start();
  for (unsigned i = 0; i <= step && !read.address; ++i) {
    player.step(i + kMostStepsForHint >= step ? &read : nullptr);
  }
  return read.address ? fmt::format("reads ${:04X}; ", *read.address) : "";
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
  Player first(reference, cartridge, seed);
  Player second(candidate, cartridge, seed);
  if (!first.start()) return {false, true, "does not start under the reference", {}};
  const bool second_starts = second.start();

  Tally picture;
  Tally sound;
  // Some programs restart the timer for each sound sample, so their steps are very short.
  const Cycles start_up = first.time_passed();
  const auto least_time = static_cast<Cycles>(steps * kCyclesPerFrame / 2);
  for (unsigned i = 0; i < steps || first.time_played() < least_time; ++i) {
    // A program that restarts at once would otherwise sit through its title screen at each step.
    const Cycles restarting = first.time_passed() - first.time_played() - start_up;
    if (picture.count >= kEnoughDifferences || restarting > 4 * least_time) break;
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
  result.runs = first.processor().mode != cpu6809::Mode::LockedUp;

  std::string& text = result.difference;
  if (!second_starts) text += "does not start under the candidate; ";
  text += describe_lock_up(first, "reference") + describe_lock_up(second, "candidate");
  text += picture.describe("picture") + sound.describe("sound");
  const double time =
      static_cast<double>(second.time_played() + 1) / static_cast<double>(first.time_played() + 1);
  if (std::abs(time - 1) > kSpeedTolerance)
    text += fmt::format("takes {:.2f} times as long; ", time);
  if (!text.empty()) {
    Player again(reference, cartridge, seed);
    text +=
        describe_telling_read(again, candidate, picture.count > 0 ? picture.first : sound.first);
    text.resize(text.size() - 2);
  }
  return result;
}

}  // namespace forthrex::compatibility
