#include "emu/files/import/strokes.hpp"

#include <algorithm>
#include <utility>

namespace forthrex::host::importing {
namespace {

constexpr double kLongestStep = 124;  // SHAPE takes 126, and rounding adds a little.
constexpr std::size_t kStepsInPart = 48;

Point rounded(Point point) { return {std::round(point.x), std::round(point.y)}; }

double distance_to_line(Point point, Point from, Point to) {
  const Point along = to - from;
  const Point off = point - from;
  const double square = along.x * along.x + along.y * along.y;
  const double share = square > 0 ? (off.x * along.x + off.y * along.y) / square : 0;
  return (off - along * std::clamp(share, 0.0, 1.0)).length();
}

// By the method of Ramer, Douglas and Peucker. Very long stretches are halved, to bound the time.
Chain thinned(const Chain& chain, double tolerance) {
  constexpr std::size_t kLongestStretch = 2048;
  Chain kept{rounded(chain.front())};
  std::size_t from = 0;
  for (std::vector<std::size_t> ends{chain.size() - 1}; !ends.empty();) {
    const std::size_t to = ends.back();
    std::size_t split = to - from > kLongestStretch ? (from + to) / 2 : from;
    double worst = tolerance;
    for (std::size_t i = from + 1; i < to && to - from <= kLongestStretch; ++i) {
      const double distance = distance_to_line(chain[i], chain[from], chain[to]);
      if (distance > worst) std::tie(worst, split) = std::pair(distance, i);
    }
    if (split != from) {
      ends.push_back(split);
      continue;
    }
    if (rounded(chain[to]) != kept.back()) kept.push_back(rounded(chain[to]));
    from = to;
    ends.pop_back();
  }
  return kept;
}

// Takes out the chain that can start nearest to the pen, turned so that it does.
Chain take_nearest(Chains& chains, Point pen) {
  auto best = chains.begin();
  std::size_t start = 0;
  for (auto chain = chains.begin(); chain != chains.end(); ++chain) {
    const std::size_t stride = chain->front() == chain->back() ? 1 : chain->size() - 1;
    for (std::size_t i = 0; i < chain->size(); i += stride) {
      if (((*chain)[i] - pen).length() >= ((*best)[start] - pen).length()) continue;
      best = chain;
      start = i;
    }
  }
  Chain taken = std::move(*best);
  chains.erase(best);
  if (start + 1 == taken.size()) {
    std::ranges::reverse(taken);
  } else if (start > 0) {
    taken.pop_back();
    std::rotate(taken.begin(), taken.begin() + static_cast<std::ptrdiff_t>(start), taken.end());
    taken.push_back(taken.front());
  }
  return taken;
}

void add_steps(std::vector<Step>& path, Point to, bool lit) {
  const Point from = path.empty() ? Point{} : Point{1.0 * path.back().x, 1.0 * path.back().y};
  const int pieces = static_cast<int>(std::ceil((to - from).length() / kLongestStep));
  for (int i = 1; i <= std::max(pieces, lit ? 1 : 0); ++i) {
    const Point end = rounded(from + (to - from) * (1.0 * i / std::max(pieces, 1)));
    path.push_back({static_cast<int>(end.x), static_cast<int>(end.y), lit});
  }
}

}  // namespace

Chains simplify(const Chains& chains, double tolerance) {
  Chains simple;
  for (const Chain& chain : chains) {
    Chain kept = thinned(chain, tolerance);
    // There and back is one line.
    if (kept.size() == 3 && kept.front() == kept.back()) kept.pop_back();
    if (kept.size() > 1 && (kept.size() > 2 || (kept[1] - kept[0]).length() > tolerance)) {
      simple.push_back(std::move(kept));
    }
  }
  return simple;
}

std::size_t count_lines(const Chains& chains) {
  std::size_t lines = 0;
  for (const Chain& chain : chains) lines += chain.size() - 1;
  return lines;
}

std::vector<std::vector<Step>> plan_path(Chains chains) {
  std::vector<std::vector<Step>> parts(1);
  for (Point pen; !chains.empty();) {
    const Chain chain = take_nearest(chains, pen);
    const bool overflows = parts.back().size() + chain.size() > kStepsInPart;
    if (overflows && !parts.back().empty()) parts.emplace_back();
    for (std::size_t i = 1; i < chain.size(); ++i) {
      if (parts.back().size() >= 2 * kStepsInPart) parts.emplace_back();
      add_steps(parts.back(), chain[i - 1], false);
      add_steps(parts.back(), chain[i], true);
    }
    pen = chain.back();
  }
  return parts;
}

}  // namespace forthrex::host::importing
