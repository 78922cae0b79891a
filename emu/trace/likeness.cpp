#include "emu/trace/likeness.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "emu/files/io/error.hpp"
#include "emu/trace/words.hpp"
#include "vector_display/rasteriser.hpp"

namespace forthrex::host::trace {
namespace {

using vector_display::kScreenHeight;
using vector_display::kScreenWidth;
using vector_display::Segment;

constexpr std::size_t kMaxSegments = 20'000;
constexpr std::int64_t kFurthest = 1 << 20;
constexpr double kSampleSpacing = 45;  // Half the width of the beam.

// A whole number, or one with a fraction, which is dropped.
std::optional<std::int32_t> attribute(std::string_view tag, std::string_view name) {
  for (std::size_t at = tag.find(name); at != std::string_view::npos; at = tag.find(name, at + 1)) {
    std::string_view rest = tag.substr(at + name.size());
    if (at == 0 || tag[at - 1] > ' ' || (!rest.starts_with("=\"") && !rest.starts_with("='")))
      continue;
    rest.remove_prefix(2);
    const auto value = parse_integer(rest.substr(0, rest.find_first_of(".\"'")));
    if (!value || std::abs(*value) > kFurthest) break;
    return static_cast<std::int32_t>(*value);
  }
  return std::nullopt;
}

std::optional<Segment> parse_shape(std::string_view tag, bool is_dot) {
  const auto x0 = attribute(tag, is_dot ? "cx" : "x1");
  const auto y0 = attribute(tag, is_dot ? "cy" : "y1");
  const auto x1 = is_dot ? x0 : attribute(tag, "x2");
  const auto y1 = is_dot ? y0 : attribute(tag, "y2");
  if (!x0 || !y0 || !x1 || !y1) return std::nullopt;
  return Segment{0, *x0, -*y0, *x1, -*y1, 1, vector_display::kMaxIntensity};
}

double length_of(const Segment& s) { return std::hypot(s.x1 - s.x0, s.y1 - s.y0); }

bool is_near(double x, double y, const Segment& s, double tolerance) {
  const double dx = s.x1 - s.x0;
  const double dy = s.y1 - s.y0;
  const double along =
      s.is_dot() ? 0
                 : std::clamp(((x - s.x0) * dx + (y - s.y0) * dy) / (dx * dx + dy * dy), 0.0, 1.0);
  const double off_x = s.x0 + along * dx - x;
  const double off_y = s.y0 + along * dy - y;
  return off_x * off_x + off_y * off_y <= tolerance * tolerance + 1e-6;
}

bool boxes_meet(const Segment& a, const Segment& b, double tolerance) {
  const auto meet = [tolerance](std::int32_t a0, std::int32_t a1, std::int32_t b0,
                                std::int32_t b1) {
    return std::min(a0, a1) <= std::max(b0, b1) + tolerance &&
           std::min(b0, b1) <= std::max(a0, a1) + tolerance;
  };
  return meet(a.x0, a.x1, b.x0, b.x1) && meet(a.y0, a.y1, b.y0, b.y1);
}

// Walks along each segment of `picture`, and gives the stretches that `other` has nothing near.
Picture unmatched(const Picture& picture, const Picture& other, double tolerance) {
  Picture parts;
  Picture neighbours;
  for (const Segment& s : picture) {
    neighbours.clear();
    std::ranges::copy_if(other, std::back_inserter(neighbours),
                         [&](const Segment& each) { return boxes_meet(s, each, tolerance); });
    const int steps = static_cast<int>(std::ceil(length_of(s) / kSampleSpacing));
    bool in_part = false;
    for (int step = 0; step <= steps; ++step) {
      const double along = steps == 0 ? 0 : static_cast<double>(step) / steps;
      const double x = s.x0 + along * (s.x1 - s.x0);
      const double y = s.y0 + along * (s.y1 - s.y0);
      const bool alone = 2 * std::abs(x) <= kScreenWidth && 2 * std::abs(y) <= kScreenHeight &&
                         std::ranges::none_of(neighbours, [&](const Segment& each) {
                           return is_near(x, y, each, tolerance);
                         });
      if (alone) {
        const auto whole_x = static_cast<std::int32_t>(x);
        const auto whole_y = static_cast<std::int32_t>(y);
        if (!in_part)
          parts.push_back({0, whole_x, whole_y, 0, 0, 1, vector_display::kMaxIntensity});
        parts.back().x1 = whole_x;
        parts.back().y1 = whole_y;
      }
      in_part = alone;
    }
  }
  return parts;
}

std::string describe_parts(const Picture& parts, std::string_view what) {
  if (parts.empty()) return fmt::format("nothing {}", what);
  return fmt::format("{} {} {}, the first at {} {}", parts.size(),
                     parts.size() == 1 ? "piece" : "pieces", what, parts[0].x0, parts[0].y0);
}

}  // namespace

Picture parse_svg(const std::string& name, std::string_view text) {
  const std::string view = fmt::format("{} {} {} {}", -kScreenWidth / 2, -kScreenHeight / 2,
                                       kScreenWidth, kScreenHeight);
  if (text.find(view) == std::string_view::npos) {
    throw Error(name, "this is not an SVG screenshot of Forthrex");
  }
  if (text.find("</svg>") == std::string_view::npos) throw Error(name, "the file is cut short");
  Picture picture;
  for (std::size_t at = text.find('<'); at != std::string_view::npos; at = text.find('<', at)) {
    const std::size_t end = text.find(text.substr(at).starts_with("<!--") ? "-->" : ">", at);
    const std::string_view tag = text.substr(at, end - at);
    const std::string_view element = tag.substr(1, tag.find_first_of(" \t\n/") - 1);
    const auto fail = [&](std::string_view cause) {
      return Error(fmt::format("{}:{}", name, std::ranges::count(text.substr(0, at), '\n') + 1),
                   cause);
    };
    if (element == "line" || element == "circle") {
      const auto shape = parse_shape(tag, element == "circle");
      if (!shape) throw fail("a coordinate is missing, or is no number");
      if (picture.size() == kMaxSegments) {
        throw fail(fmt::format("the picture has over {} lines and dots", kMaxSegments));
      }
      picture.push_back(*shape);
    } else if (element == "path" || element == "polyline" || element == "polygon" ||
               tag.find("transform=") != std::string_view::npos) {
      throw fail("only lines and circles, without a transform, can be compared");
    }
    at = end;
  }
  return picture;
}

std::string Difference::describe() const {
  return fmt::format("{}; {}", describe_parts(missing, "missing"), describe_parts(extra, "extra"));
}

Difference compare_pictures(const Picture& expected, const Picture& actual, double tolerance) {
  return {unmatched(expected, actual, tolerance), unmatched(actual, expected, tolerance)};
}

std::string draw_difference(const Picture& actual, const Difference& difference) {
  using vector_display::Colour;
  Picture all;
  const auto add = [&all](const Picture& picture, Colour colour, std::uint8_t intensity) {
    for (Segment s : picture) {
      s.colour = colour;
      s.intensity = intensity;
      s.dwell = static_cast<std::uint32_t>(length_of(s) / 50) + (colour == Colour::kWhite ? 1 : 8);
      all.push_back(s);
    }
  };
  add(actual, Colour::kWhite, 25);
  add(difference.missing, Colour::kRed, vector_display::kMaxIntensity);
  add(difference.extra, Colour::kGreen, vector_display::kMaxIntensity);
  return vector_display::encode_png(vector_display::rasterise(all));
}

}  // namespace forthrex::host::trace
