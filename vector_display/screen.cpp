#include "vector_display/screen.hpp"

#include <algorithm>
#include <utility>

namespace forthrex::vector_display {

void Screen::end_frame(Cycles now) {
  total_ += drawing_.size();
  newest_ = (newest_ + 1) % kFrames;
  frames_[newest_].swap(drawing_);
  ends_[newest_] = now;
  drawing_.clear();
}

void Screen::mark_refresh(Cycles now) {
  // No picture is this short: the program is using the timer for something else.
  constexpr Cycles kShortestPicture = 12000;
  const Cycles previous = std::exchange(last_mark_, now);
  if (previous >= 0 && now - previous < kShortestPicture) return;
  refreshes_ = {refreshes_[1], now};
}

void Screen::clear() {
  const std::uint64_t count = total();
  *this = Screen{};
  total_ = count;
}

std::vector<Segment> Screen::picture() const {
  const auto [from, to] = refreshes_;
  const std::size_t oldest = (newest_ + 1) % kFrames;
  if (from < ends_[oldest]) return frames_[newest_];
  std::vector<Segment> segments;
  const auto take = [&segments, first = from, last = to](std::span<const Segment> part) {
    for (const Segment& segment : part) {
      if (segment.start >= first && segment.start < last) segments.push_back(segment);
    }
  };
  for (std::size_t i = 0; i < kFrames; ++i) take(frames_[(oldest + i) % kFrames]);
  take(drawing_);
  return segments;
}

std::uint64_t hash_picture(std::span<const Segment> segments) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const Segment& s : segments) {
    const int look = s.intensity | static_cast<int>(s.colour) << 8 | static_cast<int>(s.eye) << 16;
    for (const std::int32_t value : {s.x0, s.y0, s.x1, s.y1, look}) {
      hash = (hash ^ static_cast<std::uint32_t>(value)) * 0x100000001B3;
      hash ^= hash >> 29;
    }
  }
  return hash;
}

}  // namespace forthrex::vector_display
