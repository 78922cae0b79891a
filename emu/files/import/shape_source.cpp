// A drawing as shapes.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "emu/files/import/import.hpp"
#include "emu/files/import/strokes.hpp"
#include "emu/files/import/svg.hpp"
#include "emu/files/import/xml.hpp"
#include "emu/files/io/path_parts.hpp"

namespace forthrex::host::importing {
namespace {

constexpr double kFinestTolerance = 0.6;  // In units: about the width of the beam.
constexpr std::size_t kSourceWidth = 96;
// About what DRAW takes: so many cycles for a step, and one for each unit of its length.
constexpr int kStepCycles = 26;
constexpr int kLeastStepCycles = 38;
constexpr int kSpareCycles = 27'000;

struct Bounds {
  Point low, high;

  [[nodiscard]] double longer_side() const { return std::max(high.x - low.x, high.y - low.y); }
};

Bounds bounds_of(const Chains& chains) {
  Bounds box{chains[0][0], chains[0][0]};
  for (const Chain& chain : chains) {
    for (const Point p : chain) {
      box = {{std::min(box.low.x, p.x), std::min(box.low.y, p.y)},
             {std::max(box.high.x, p.x), std::max(box.high.y, p.y)}};
    }
  }
  return box;
}

// Puts the middle at 0 0, and y upwards.
Chains fitted(Chains chains, double scale) {
  const Bounds box = bounds_of(chains);
  const Transform fit =
      Transform{.a = scale, .d = -scale} * Transform::shift((box.low + box.high) * -0.5);
  for (Chain& chain : chains) std::ranges::transform(chain, chain.begin(), fit);
  return chains;
}

Chains within_limit(const Chains& exact, std::size_t most_lines) {
  Chains simple = simplify(exact, kFinestTolerance);
  double tolerance = kFinestTolerance;
  while (most_lines != 0 && count_lines(simple) > most_lines) {
    simple = simplify(exact, tolerance *= 1.15);
  }
  return simple;
}

int cycles_of(const std::vector<Step>& path) {
  int cycles = 0;
  Step pen;
  for (const Step& step : path) {
    const int length = std::max(std::abs(step.x - pen.x), std::abs(step.y - pen.y));
    cycles += std::max(kLeastStepCycles, kStepCycles + length);
    pen = step;
  }
  return cycles;
}

// Lays phrases out in indented lines.
std::string filled(const std::vector<std::string>& phrases) {
  std::string text;
  std::size_t line_start = 0;
  for (const std::string& phrase : phrases) {
    if (text.size() - line_start + phrase.size() > kSourceWidth) line_start = (text += '\n').size();
    text.append("  ").append(phrase);
  }
  return text;
}

std::string shape_text(const std::string& name, const std::vector<Step>& path) {
  std::vector<std::string> phrases;
  phrases.reserve(path.size());
  for (const Step& step : path) {
    phrases.push_back(fmt::format("{} {} {},", step.x, step.y, step.lit ? "line" : "move"));
  }
  return fmt::format("shape {}\n{}\nend-shape\n", name, filled(phrases));
}

void add_figure(Imported& out, const std::string& place, const std::string& name,
                const Chains& chains) {
  constexpr int kPlacingCycles = 200;
  const std::vector<std::vector<Step>> parts = plan_path(chains);
  std::string shapes;
  std::vector<std::string> calls;
  int cycles = 0;
  for (const std::vector<Step>& path : parts) {
    const std::string part =
        parts.size() == 1 ? name : fmt::format("{}-{}", name, calls.size() + 1);
    shapes += shape_text(part, path);
    calls.push_back(fmt::format("{} 2 pick 2 pick draw-at", part));
    cycles += kPlacingCycles + cycles_of(path);
  }
  const std::string body = parts.size() == 1 ? fmt::format(" {} -rot draw-at", name)
                                             : fmt::format("\n{}  2drop", filled(calls));
  out.source += fmt::format("\n\\ {} lines, in about {} cycles.\n{}: draw-{} ( x y -- ){} ;\n",
                            count_lines(chains), (cycles + 50) / 100 * 100, shapes, name, body);
  if (cycles > kSpareCycles) {
    out.warnings.push_back(fmt::format(
        "{}: warning: {} takes more than a frame to draw, and will flicker; try --lines 300", place,
        name));
  }
}

std::vector<Figure> as_one(const std::vector<Figure>& figures) {
  Figure all{"", figures[0].line, {}};
  for (const Figure& each : figures) {
    all.chains.insert(all.chains.end(), each.chains.begin(), each.chains.end());
  }
  return {all};
}

}  // namespace

Imported import_drawing(std::string_view file, std::string_view text,
                        const ImportOptions& options) {
  const Drawing drawing = read_svg(file, text);
  const std::vector<Figure> figures = options.split ? drawing.figures : as_one(drawing.figures);
  double largest = 0;
  for (const Figure& each : figures)
    largest = std::max(largest, bounds_of(each.chains).longer_side());

  Imported out{
      fmt::format("\\ Imported from {}.\n\n[undefined] draw-at [if] needs vectrex [then]\n",
                  printable(file_name_of(file))),
      drawing.warnings};
  std::set<std::string> names;
  std::size_t lines = 0;
  for (const Figure& figure : figures) {
    const std::string place = place_in(file, figure.line);
    const double scale = largest > 1e-12 ? options.size / largest : 0;
    const Chains chains = within_limit(fitted(figure.chains, scale), options.lines);
    if (chains.empty()) {
      if (options.split) out.warnings.push_back(place + ": warning: this is too small to draw");
      continue;
    }
    if (lines += count_lines(chains); lines > kMostLines) {
      throw Error(place, fmt::format("the drawing needs {} lines or more, and at most {} fit; use "
                                     "--lines to simplify it",
                                     lines, kMostLines));
    }
    // The drawing's name comes first, so that a group named "loop" or "box" hides no word.
    std::string name = options.name;
    if (options.split) name += word_name("x-" + figure.name, "").substr(1);
    if (options.split && (name == options.name || names.contains(name))) {
      name += fmt::format("#{}", names.size() + 1);
    }
    add_figure(out, place, *names.insert(name).first, chains);
  }
  if (lines == 0) {
    throw Error(place_in(file, figures[0].line), "no line is left at this --size and --lines");
  }
  return out;
}

}  // namespace forthrex::host::importing
