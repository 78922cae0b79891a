#include "vector_display/gl/afterglow.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numeric>

namespace forthrex::vector_display::gl {
namespace {

// Times are in cycles, 1,500 to the millisecond.
constexpr Cycles kShortestPeriod = 12'000;
constexpr float kPeriodMemory = 200'000;
constexpr float kQuickDecay = 2'000;
constexpr Cycles kSettled = 10'000;
constexpr float kSlowDecay = 14'000;
constexpr float kSlowShare = 0.05F;
constexpr Cycles kLongestTrail = 150'000;
constexpr float kFaintest = 0.004F;

// In beam units, and units a cycle.
constexpr float kSpotWidth = 110;
constexpr float kUsualSpeed = 100;

// Light on each bit of phosphor goes with the beam's current and the time that it spends there.
// The phosphor saturates, so a slow line is brighter by less than that.
float light_of(const Segment& segment) {
  const auto dx = static_cast<float>(segment.x1 - segment.x0);
  const auto dy = static_cast<float>(segment.y1 - segment.y0);
  const float length = std::max(std::sqrt(dx * dx + dy * dy), kSpotWidth);
  const float slowness = kUsualSpeed * static_cast<float>(segment.dwell) / length;
  const float drive = static_cast<float>(segment.intensity) / kMaxIntensity;
  return drive * std::sqrt(drive * std::min(slowness, 60.0F));
}

float decay(Cycles since_hold, float persistence) {
  if (since_hold <= 0) {
    return 1;
  }
  if (persistence <= 0) {
    return 0;
  }
  const float time = static_cast<float>(since_hold) / persistence;
  return (1 - kSlowShare) * std::exp(-time / kQuickDecay) +
         kSlowShare * std::exp(-time / kSlowDecay);
}

std::array<float, 3> tint_of(const Segment& segment, ImagerView view) {
  if (segment.eye != Eye::kBoth) {
    const bool left = segment.eye == Eye::kLeft;
    if (view == ImagerView::Anaglyph) {
      return left ? std::array{1.4F, 0.0F, 0.0F} : std::array{0.0F, 0.8F, 0.8F};
    }
    if (view == (left ? ImagerView::RightEye : ImagerView::LeftEye)) {
      return {};
    }
  }
  switch (segment.colour) {
    case Colour::kRed: return {1.4F, 0.03F, 0.02F};
    case Colour::kGreen: return {0.03F, 1, 0.05F};
    case Colour::kBlue: return {0.05F, 0.14F, 1.6F};
    default: return {1, 1, 1};
  }
}

float distance_to(const Segment& segment, float x, float y) {
  const auto dx = static_cast<float>(segment.x1 - segment.x0);
  const auto dy = static_cast<float>(segment.y1 - segment.y0);
  x -= static_cast<float>(segment.x0);
  y -= static_cast<float>(segment.y0);
  const float along = std::clamp((x * dx + y * dy) / std::max(dx * dx + dy * dy, 1.0F), 0.0F, 1.0F);
  return std::hypot(x - along * dx, y - along * dy);
}

}  // namespace

Stroke outline(const Segment& segment) {
  const auto across = [](std::int32_t x) { return 2 * static_cast<float>(x) / kScreenWidth; };
  const auto up = [](std::int32_t y) { return 2 * static_cast<float>(y) / kScreenHeight; };
  return {.ends = {across(segment.x0), up(segment.y0), across(segment.x1), up(segment.y1)}};
}

void Afterglow::note_recurrence(const Segment& segment) {
  std::uint64_t shape = 0;
  for (const std::int32_t value : {segment.x0, segment.y0, segment.x1, segment.y1}) {
    shape = (shape + static_cast<std::uint32_t>(value >> 6)) * 0x9E3779B97F4A7C15;
  }
  Sighting& last = sightings_[(shape >> 40) % sightings_.size()];
  const Cycles period = segment.start - last.start;
  if (last.shape == shape && period >= 0 && period < kLongestPeriod) {
    if (period < kShortestPeriod) {
      return;
    }
    periods_[period / kBinWidth] += 1;
  }
  last = {shape, segment.start};
}

Cycles Afterglow::period_quantile(float count) const {
  Cycles period = 0;
  for (const float bin : periods_) {
    period += kBinWidth;
    count -= bin;
    if (count <= 0) {
      break;
    }
  }
  return period;
}

void Afterglow::add(std::span<const Segment> segments, Cycles now, Refreshes refreshes) {
  if (segments.empty() && now == now_) {
    return;
  }
  const float kept = std::exp(-static_cast<float>(std::max<Cycles>(now - now_, 0)) / kPeriodMemory);
  for (float& bin : periods_) {
    bin = bin < kFaintest ? 0 : bin * kept;
  }
  now_ = now;
  ++revision_;
  for (const Segment& segment : segments) {
    note_recurrence(segment);
    segments_.push_back(segment);
  }
  const float total = std::reduce(periods_.begin(), periods_.end());
  const Cycles marked = refreshes[1] - refreshes[0];
  const Cycles usual = total > 2 ? period_quantile(total / 2) : marked;
  if (total > 2) {
    // Lines that are meant to blink recur far more slowly than most, and must not lengthen it.
    hold_ = std::min(period_quantile(0.95F * total), usual * 4 / 3) + kBinWidth;
  }
  const bool whole = refreshes[0] >= 0 && marked * 8 > usual * 5 && marked < kLongestPeriod &&
                     now - refreshes[1] < 2 * marked;
  held_ = whole ? refreshes : Refreshes{now - hold_, now + 1};
  while (!segments_.empty() &&
         segments_.front().start + segments_.front().dwell < held_[0] - kLongestTrail) {
    segments_.pop_front();
  }
}

void Afterglow::clear() {
  segments_.clear();
  ++revision_;
}

void Afterglow::strokes(const PhosphorLook& look, std::vector<Stroke>& out) const {
  out.clear();
  for (auto segment = segments_.rbegin(); segment != segments_.rend(); ++segment) {
    if (segment->start >= held_[1]) {
      continue;
    }
    // Behind a whole picture, the one before it has already begun to fade.
    const Cycles since = held_[0] - segment->start - segment->dwell;
    const float left =
        decay(since > 0 && held_[1] <= now_ ? since + kSettled : since, look.persistence);
    if (left < kFaintest) {
      break;
    }
    Stroke stroke = outline(*segment);
    stroke.light = tint_of(*segment, look.view);
    const float light = light_of(*segment) * left * look.brightness;
    for (float& channel : stroke.light) {
      channel *= light;
    }
    out.push_back(stroke);
  }
}

std::vector<Segment> Afterglow::picture() const {
  std::vector<Segment> held;
  std::ranges::copy_if(segments_, std::back_inserter(held), [this](const Segment& segment) {
    return segment.start + segment.dwell >= held_[0] && segment.start < held_[1];
  });
  return held;
}

std::optional<Segment> Afterglow::nearest(float x, float y, float reach) const {
  std::optional<Segment> found;
  for (const Segment& segment : picture()) {
    // The dots where the beam rests at a line's ends must not hide the line.
    const float distance = distance_to(segment, x, y) + (segment.is_dot() ? kSpotWidth : 0);
    if (distance <= reach) {
      reach = distance;
      found = segment;
    }
  }
  return found;
}

}  // namespace forthrex::vector_display::gl
