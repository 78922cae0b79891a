// Remembers recent segments, and works out how brightly each one still glows.
//
// A program redraws its picture at its own rate, usually 50 times a second, which beats against
// the display's. So a segment is held at full brightness for one of the program's refresh periods,
// as the eye holds it, and only then decays. The period is measured from the lines that recur.
// Where the program marks its refreshes at about that period, as nearly all do, the last whole
// picture is held instead, so that nothing that moves is seen torn or twice.
#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "vector_display/gl/stroke.hpp"
#include "vector_display/segment.hpp"

namespace forthrex::vector_display::gl {

// How the two eyes of the 3D imager share one display.
enum class ImagerView : std::uint8_t { BothEyes, LeftEye, RightEye, Anaglyph };

struct PhosphorLook {
  float brightness = 1;
  float persistence = 1;
  ImagerView view = ImagerView::BothEyes;

  bool operator==(const PhosphorLook&) const = default;
};

// The segment's place in the picture, with no light.
[[nodiscard]] Stroke outline(const Segment& segment);

// When the last two pictures were begun.
using Refreshes = std::array<Cycles, 2>;
inline constexpr Refreshes kNoRefresh{-1, -1};

class Afterglow {
 public:
  // Adds what the beam drew up to `now`. Times never go back, except after clear().
  void add(std::span<const Segment> segments, Cycles now, Refreshes refreshes = kNoRefresh);
  void clear();

  void strokes(const PhosphorLook& look, std::vector<Stroke>& out) const;
  // The segments that are held at full brightness.
  [[nodiscard]] std::vector<Segment> picture() const;
  // The one of those that passes closest to a point, within `reach`. All are in beam units.
  [[nodiscard]] std::optional<Segment> nearest(float x, float y, float reach) const;

  // The refresh period, with a margin for its jitter.
  [[nodiscard]] Cycles hold() const { return hold_; }
  // Changes whenever the strokes may have.
  [[nodiscard]] std::uint64_t revision() const { return revision_; }

 private:
  static constexpr Cycles kBinWidth = 250;
  static constexpr Cycles kLongestPeriod = 120'000;

  struct Sighting {
    std::uint64_t shape = 0;
    Cycles start = 0;
  };

  void note_recurrence(const Segment& segment);
  [[nodiscard]] Cycles period_quantile(float count) const;

  std::deque<Segment> segments_;
  std::vector<Sighting> sightings_ = std::vector<Sighting>(4096);
  std::array<float, kLongestPeriod / kBinWidth> periods_{};
  Cycles now_ = 0;
  Refreshes held_{};  // From when to when the segments that are held were begun.
  Cycles hold_ = 30'000 + 2 * kBinWidth;
  std::uint64_t revision_ = 0;
};

}  // namespace forthrex::vector_display::gl
