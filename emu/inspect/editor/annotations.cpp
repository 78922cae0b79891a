#include "emu/inspect/editor/annotations.hpp"

#include <algorithm>
#include <utility>

#include "emu/files/io/paths.hpp"
#include "emu/inspect/source/line_map.hpp"
#include "emu/inspect/terminal/utf8.hpp"

namespace forthrex::inspect {

std::optional<TextRange> Annotator::range_of(const Document& document, const Site& site) {
  constexpr std::size_t kMostMaps = 32;
  if (!site.readable() || site.file->key != document.path()) {
    return std::nullopt;
  }
  const host::SharedSource& now = document.as_source();
  std::erase_if(maps_, [&, all = maps_.size() > kMostMaps](const LineMap& map) {
    return all || map.to != now;
  });
  auto map = std::ranges::find(maps_, site.file, &LineMap::from);
  if (map == maps_.end()) {
    map = maps_.insert(map, {site.file, now, map_lines(site.file->lines, now->lines)});
  }
  const std::size_t line = map->lines[site.line - 1];
  const std::string& text = now->lines[line];
  const std::size_t size = site.token().size();
  if (size > 0 && text == site.file->lines[site.line - 1]) {
    return TextRange{{line, site.column - 1}, {line, site.column - 1 + size}};
  }
  return TextRange{{line, std::min(text.find_first_not_of(" \t"), text.size())},
                   {line, text.size()}};
}

Annotations Annotator::annotate(const Document& document, const Debugger& debugger,
                                const std::vector<Problem>& problems) {
  Annotations marks;
  for (const Breakpoint& each : debugger.breakpoints.all()) {
    if (const auto range = range_of(document, {each.text, each.line, 0, "", 0})) {
      marks.breakpoints.push_back({range->from.line, each.id, each.enabled && each.defined});
    }
  }
  if (problems != problems_ || !problem_text_ || problem_text_->key != document.path()) {
    problems_ = problems;
    problem_text_ = document.as_source();
  }
  for (const Problem& problem : problems) {
    if (!problem_text_->lines.empty() && host::canonical_path(problem.path) == document.path()) {
      const std::size_t line = std::min(problem.line, problem_text_->lines.size());
      const std::size_t column =
          problem.column > 0 ? bytes_of(problem_text_->lines[line - 1], problem.column - 1) + 1 : 0;
      marks.errors.push_back(
          {*range_of(document, {problem_text_, line, column, "", 0}), problem.message});
    }
  }
  if (!debugger.paused()) {
    return marks;
  }
  const Frame* innermost = first_with_source(debugger.calls());
  for (const Frame& frame : debugger.calls()) {
    const auto range = frame.site ? range_of(document, *frame.site) : std::nullopt;
    if (range && &frame != innermost) {
      marks.callers.push_back(*range);
    } else if (range) {
      marks.current = range;
      if (!debugger.failure().empty()) {
        marks.errors.push_back({*range, debugger.failure()});
      }
    }
  }
  return marks;
}

void Annotator::toggle_breakpoint(const Document& document, std::size_t line, Debugger& debugger) {
  std::vector<int> ids;
  for (const Breakpoint& each : debugger.breakpoints.all()) {
    const auto range = range_of(document, {each.text, each.line, 0, "", 0});
    if (range && range->from.line == line) {
      ids.push_back(each.id);
    }
  }
  for (const int id : ids) {
    debugger.breakpoints.remove(id);
  }
  if (ids.empty()) {
    debugger.breakpoints.add_line(document.as_source(), line + 1, debugger.program());
  }
}

}  // namespace forthrex::inspect
