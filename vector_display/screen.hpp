// The segments of the last few frames. They are output, not state: nothing here feeds back.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "vector_display/segment.hpp"

namespace forthrex::vector_display {

class Screen {
 public:
  static constexpr std::size_t kFrames = 10;

  void add(const Segment& segment) { drawing_.push_back(segment); }
  void end_frame(Cycles now);
  // Says that the program has begun a new picture. Nearly all restart timer 2 when they do.
  void mark_refresh(Cycles now);
  // Forgets the segments and the marks, as after a jump in time. The total stays.
  void clear();

  // The segments of the frame that ended last, and of the one under way.
  [[nodiscard]] std::span<const Segment> frame() const { return frames_[newest_]; }
  [[nodiscard]] std::span<const Segment> drawing() const { return drawing_; }
  // The last whole picture, for a screenshot. Programs draw at their own rate, so this is what lies
  // between the last two refreshes or, without any, the last frame.
  [[nodiscard]] std::vector<Segment> picture() const;
  // When the last two pictures were begun, or -1.
  [[nodiscard]] std::array<Cycles, 2> refreshes() const { return refreshes_; }
  // Whether the picture lies between two refreshes.
  [[nodiscard]] bool refreshing() const { return refreshes_[0] >= ends_[(newest_ + 1) % kFrames]; }
  [[nodiscard]] std::uint64_t total() const { return total_ + drawing_.size(); }

 private:
  Cycles last_mark_ = -1;  // Whether or not it counted as a refresh.
  std::vector<Segment> drawing_;
  std::array<std::vector<Segment>, kFrames> frames_;
  std::array<Cycles, kFrames> ends_{};
  std::size_t newest_ = 0;
  std::array<Cycles, 2> refreshes_{-1, -1};
  std::uint64_t total_ = 0;
};

// A hash of what the segments show, without when they were drawn. Traces store it.
std::uint64_t hash_picture(std::span<const Segment> segments);

}  // namespace forthrex::vector_display
