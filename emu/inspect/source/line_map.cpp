#include "emu/inspect/source/line_map.hpp"

#include <algorithm>
#include <map>
#include <string_view>

namespace forthrex::inspect {
namespace {

struct LinePair {
  std::size_t before = 0;
  std::size_t after = 0;
};

// The longest run, in order, of the lines that occur just once in each part.
std::vector<LinePair> unique_pairs(std::span<const std::string> before,
                                   std::span<const std::string> after, LinePair from, LinePair to) {
  struct Uses {
    int before = 0;
    int after = 0;
    std::size_t place = 0;
  };
  std::map<std::string_view, Uses> uses;
  for (std::size_t line = from.before; line < to.before; ++line) {
    ++uses[before[line]].before;
  }
  for (std::size_t line = from.after; line < to.after; ++line) {
    Uses& use = uses[after[line]];
    use = {use.before, use.after + 1, line};
  }
  std::vector<LinePair> pairs;
  std::vector<std::size_t> lengths;
  std::vector<std::size_t> ends;  // The least last line of a run of each length.
  for (std::size_t line = from.before; line < to.before; ++line) {
    if (const Uses& use = uses[before[line]]; use.before == 1 && use.after == 1) {
      const auto length =
          static_cast<std::size_t>(std::ranges::lower_bound(ends, use.place) - ends.begin());
      ends.resize(std::max(ends.size(), length + 1));
      ends[length] = use.place;
      pairs.push_back({line, use.place});
      lengths.push_back(length + 1);
    }
  }
  std::vector<LinePair> run(ends.size());
  for (std::size_t pair = pairs.size(), left = run.size(); pair-- > 0 && left > 0;) {
    if (lengths[pair] == left) {
      run[--left] = pairs[pair];
    }
  }
  return run;
}

}  // namespace

std::vector<std::size_t> map_lines(std::span<const std::string> before,
                                   std::span<const std::string> after) {
  std::vector<std::size_t> places(before.size());
  const auto match_ends = [&](LinePair& from, LinePair& to) {
    const auto open = [&] { return from.before < to.before && from.after < to.after; };
    while (open() && before[from.before] == after[from.after]) {
      places[from.before++] = from.after++;
    }
    while (open() && before[to.before - 1] == after[to.after - 1]) {
      places[--to.before] = --to.after;
    }
  };
  LinePair from;
  LinePair end{before.size(), after.size()};
  match_ends(from, end);
  std::vector<LinePair> anchors = unique_pairs(before, after, from, end);
  anchors.push_back(end);
  for (const LinePair anchor : anchors) {
    LinePair to = anchor;
    match_ends(from, to);
    const std::size_t last =
        std::min(std::max(to.after, from.after + 1), std::max<std::size_t>(after.size(), 1)) - 1;
    for (std::size_t line = from.before; line < to.before; ++line) {
      // Among changed lines, the one that starts most like it is taken to be it.
      const auto likeness = [&](std::size_t other) {
        return std::ranges::mismatch(before[line], after[other]).in1 - before[line].begin();
      };
      constexpr std::size_t kMostCompared = 50;
      std::size_t best = std::min(from.after + line - from.before, last);
      for (std::size_t other = from.after; other < std::min(to.after, from.after + kMostCompared);
           ++other) {
        best = likeness(other) > likeness(best) ? other : best;
      }
      places[line] = best;
    }
    if (anchor.before < end.before) {
      places[anchor.before] = anchor.after;
    }
    from = {anchor.before + 1, anchor.after + 1};
  }
  return places;
}

}  // namespace forthrex::inspect
