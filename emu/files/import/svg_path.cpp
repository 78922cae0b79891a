#include "emu/files/import/svg_path.hpp"

#include <algorithm>
#include <numbers>
#include <utility>

#include "emu/files/import/svg_syntax.hpp"
#include "emu/files/io/letter_case.hpp"

namespace forthrex::host::importing {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;
constexpr int kCurveSteps = 24;
constexpr int kStepsInTurn = 96;

// Adds an arc of an ellipse, without its first point.
void add_arc(Chain& chain, const Transform& ellipse, double from, double sweep) {
  const int steps =
      std::max(1, static_cast<int>(std::ceil(std::abs(sweep) / kTurn * kStepsInTurn)));
  for (int i = 1; i <= steps; ++i) {
    const double angle = from + sweep * i / steps;
    chain.push_back(ellipse({std::cos(angle), std::sin(angle)}));
  }
}

class PathReader {
 public:
  explicit PathReader(std::string_view data) : in_(data) {}

  Chains read() {
    char command = 0;
    while (!in_.done() && points_ < kMostPoints) {
      const Scanner at_command = in_;
      if (!in_.at_number()) command = in_.letter();
      const char kind = to_upper(command);
      if (chains_.empty() && kind != 'M') at_command.expected("M");
      origin_ = command == kind ? Point{} : pen_;
      if (!segment(kind)) at_command.expected("a command of a path");
      last_kind_ = kind;
      if (kind == 'M') command = command == 'M' ? 'L' : 'l';
      if (kind == 'Z') command = 0;
    }
    if (points_ >= kMostPoints) throw BadValue("the path has too many points");
    return std::move(chains_);
  }

 private:
  Point point() { return origin_ + in_.point(); }
  void line(Point to) {
    chains_.back().push_back(pen_ = to);
    ++points_;
  }
  void start(Point at) {
    chains_.emplace_back();
    line(at);
  }
  // A smooth curve mirrors the last control point of one of its own kind.
  [[nodiscard]] Point mirrored(char plain, char smooth) const {
    return last_kind_ == plain || last_kind_ == smooth ? pen_ * 2 - control_ : pen_;
  }

  bool segment(char kind) {
    switch (kind) {
      case 'M': start(point()); break;
      case 'L': line(point()); break;
      case 'H': line({origin_.x + in_.number(), pen_.y}); break;
      case 'V': line({pen_.x, origin_.y + in_.number()}); break;
      case 'C': cubic(point()); break;
      case 'S': cubic(mirrored('C', 'S')); break;
      case 'Q': quadratic(point()); break;
      case 'T': quadratic(mirrored('Q', 'T')); break;
      case 'A': arc(); break;
      case 'Z':
        line(chains_.back().front());
        start(pen_);
        break;
      default: return false;
    }
    return true;
  }

  void curve(Point first, Point second, Point end) {
    const Point from = pen_;
    for (int i = 1; i <= kCurveSteps; ++i) {
      const double t = static_cast<double>(i) / kCurveSteps;
      const double u = 1 - t;
      line(from * (u * u * u) + first * (3 * u * u * t) + second * (3 * u * t * t) +
           end * (t * t * t));
    }
  }
  void cubic(Point first) {
    control_ = point();
    curve(first, control_, point());
  }
  void quadratic(Point control) {
    control_ = control;
    const Point end = point();
    curve(pen_ + (control - pen_) * (2.0 / 3), end + (control - end) * (2.0 / 3), end);
  }

  // Seen in the ellipse's own frame, where it is a circle of radius 1, the centre is on the
  // chord's bisector.
  void arc() {
    const Point given = in_.point();
    const double tilt = in_.number() * kTurn / 360;
    const bool large = in_.flag();
    const bool rising = in_.flag();
    const Point end = point();
    Point radii{std::abs(given.x), std::abs(given.y)};
    const Point turned = Transform::turn(-tilt)((pen_ - end) * 0.5);
    Point half{turned.x / radii.x, turned.y / radii.y};
    if (!std::isnormal(half.length()) || half.length() < 1e-9) return line(end);
    if (const double excess = half.length(); excess > 1) {
      radii = radii * excess;
      half = half * (1 / excess);
    }
    const double length = std::min(half.length(), 1.0);
    const double side = std::sqrt(1 - length * length) / length * (large != rising ? 1 : -1);
    const Point centre{half.y * side, -half.x * side};
    const double small_sweep = 2 * std::asin(length);
    const double sweep = (large ? kTurn - small_sweep : small_sweep) * (rising ? 1 : -1);
    const Transform ellipse = Transform::shift((pen_ + end) * 0.5) * Transform::turn(tilt) *
                              Transform{.a = radii.x, .d = radii.y} * Transform::shift(centre);
    Chain points;
    add_arc(points, ellipse, std::atan2(half.y - centre.y, half.x - centre.x), sweep);
    points.back() = end;
    for (const Point each : points) line(each);
  }

  Scanner in_;
  Chains chains_;
  Point pen_, origin_, control_;
  char last_kind_ = 0;
  std::size_t points_ = 0;
};

Chains rounded_box(Point corner, Point size, Point radii) {
  if (size.x <= 0 || size.y <= 0) return {};
  const Point r{std::clamp(radii.x, 0.0, size.x / 2), std::clamp(radii.y, 0.0, size.y / 2)};
  Chain chain;
  for (int quarter = 0; quarter < 4; ++quarter) {
    const Point centre{quarter == 0 || quarter == 3 ? size.x - r.x : r.x,
                       quarter < 2 ? size.y - r.y : r.y};
    const Transform ellipse = Transform::shift(corner + centre) * Transform{.a = r.x, .d = r.y};
    const double from = quarter * kTurn / 4;
    chain.push_back(ellipse({std::cos(from), std::sin(from)}));
    if (r.x > 0 && r.y > 0) add_arc(chain, ellipse, from, kTurn / 4);
  }
  chain.push_back(chain.front());
  return {chain};
}

}  // namespace

Chains outline_of(const Element& element, Point page) {
  const std::string& name = element.name;
  const auto point = [&](std::string_view x, std::string_view y) {
    return Point{parse_length(element.attribute(x), page.x),
                 parse_length(element.attribute(y), page.y)};
  };
  // One radius stands for both.
  const auto radii = [&] {
    const Point r = name == "circle" ? point("r", "") : point("rx", "ry");
    return Point{element.attribute("rx").empty() && name != "circle" ? r.y : r.x,
                 element.attribute("ry").empty() ? r.x : r.y};
  };
  if (name == "path") return PathReader(element.attribute("d")).read();
  if (name == "line") return {{point("x1", "y1"), point("x2", "y2")}};
  if (name == "rect") return rounded_box(point("x", "y"), point("width", "height"), radii());
  if (name == "circle" || name == "ellipse") {
    return rounded_box(point("cx", "cy") - radii(), radii() * 2, radii());
  }
  if (name != "polyline" && name != "polygon") return {};
  Chain chain;
  for (Scanner in(element.attribute("points")); !in.done();) chain.push_back(in.point());
  if (name == "polygon" && !chain.empty()) chain.push_back(chain.front());
  return {chain};
}

}  // namespace forthrex::host::importing
