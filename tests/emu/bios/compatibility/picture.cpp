#include "tests/emu/bios/compatibility/picture.hpp"

#include <algorithm>
#include <array>
#include <bitset>
#include <cstdint>
#include <cstdlib>

namespace forthrex::compatibility {
namespace {

using vector_display::kScreenHeight;
using vector_display::kScreenWidth;
using vector_display::Segment;

constexpr std::int64_t kColumns = 128;
constexpr std::int64_t kRows = 160;
constexpr std::int64_t kCell = kScreenWidth / kColumns;
constexpr std::int64_t kLightTolerance = 50;

struct Grid {
  std::array<std::bitset<kColumns>, kRows> lit{};
  std::int64_t light = 0;

  explicit Grid(std::span<const Segment> segments) {
    for (const Segment& segment : segments) add(segment);
  }

  void add(const Segment& segment) {
    const std::int64_t dx = std::int64_t{segment.x1} - segment.x0;
    const std::int64_t dy = std::int64_t{segment.y1} - segment.y0;
    const std::int64_t steps = std::max(std::abs(dx), std::abs(dy)) / kCell + 1;
    for (std::int64_t i = 0; i <= steps; ++i) {
      const std::int64_t x = segment.x0 + dx * i / steps + kScreenWidth / 2;
      const std::int64_t y = segment.y0 + dy * i / steps + kScreenHeight / 2;
      if (x >= 0 && x < kColumns * kCell && y >= 0 && y < kRows * kCell) {
        lit[y / kCell].set(x / kCell);
      }
    }
    light += std::int64_t{segment.dwell} * segment.intensity;
  }

  // Whether each cell that the other lights is, or touches, one that is lit here.
  [[nodiscard]] bool covers(const Grid& other) const {
    for (std::int64_t row = 0; row < kRows; ++row) {
      auto near = lit[row];
      if (row > 0) near |= lit[row - 1];
      if (row + 1 < kRows) near |= lit[row + 1];
      if ((other.lit[row] & ~(near | near << 1 | near >> 1)).any()) return false;
    }
    return true;
  }
};

bool same_but_for_time(Segment first, const Segment& second) {
  first.start = second.start;
  return first == second;
}

}  // namespace

bool look_alike(std::span<const Segment> first, std::span<const Segment> second) {
  if (std::ranges::equal(first, second, same_but_for_time)) return true;
  const Grid one(first);
  const Grid other(second);
  return std::abs(one.light - other.light) * kLightTolerance <= one.light && one.covers(other) &&
         other.covers(one);
}

}  // namespace forthrex::compatibility
