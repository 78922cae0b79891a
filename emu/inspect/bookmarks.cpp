#include "emu/inspect/bookmarks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>
#include <utility>

#include "emu/files/io/text.hpp"

namespace forthrex::inspect {
namespace {

constexpr std::string_view kBookmarksMark = "forthrex-bookmarks 1";
// In the order of Trigger.
constexpr std::array<std::string_view, 4> kTriggerNames{"run", "read", "write", "access"};

std::pair<std::string_view, std::string_view> first_and_rest(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
  const std::string_view first = line.substr(0, line.find_first_of(" \t"));
  return {first, line.substr(std::min(first.size() + 1, line.size()))};
}

// False if the line means nothing.
bool take_bookmark_line(Bookmarks& all, std::string_view first, std::string_view rest) {
  const auto* const trigger = std::ranges::find(kTriggerNames, first);
  if (first == "watch" && !rest.empty()) {
    all.watches.emplace_back(rest);
  } else if (trigger != kTriggerNames.end() && !rest.empty()) {
    Bookmark& added = all.breakpoints.emplace_back();
    added.trigger = static_cast<Trigger>(trigger - kTriggerNames.begin());
    added.target = rest;
  } else if (all.breakpoints.empty()) {
    return false;
  } else if (first == "if") {
    all.breakpoints.back().condition = rest;
  } else if (first == "off") {
    all.breakpoints.back().enabled = false;
  } else {
    const auto [number, text] = first_and_rest(rest);
    Bookmark& last = all.breakpoints.back();
    last.line_text = text;
    return first == "line" &&
           std::from_chars(number.data(), number.data() + number.size(), last.line).ec ==
               std::errc{} &&
           last.line > 0;
  }
  return true;
}

// The nearest line with the same text, or else the one with the same number.
std::size_t find_marked_line(const Bookmark& bookmark, const std::vector<std::string>& lines) {
  const std::size_t old = std::min(bookmark.line, lines.size());
  for (std::size_t distance = 0; distance < lines.size(); ++distance) {
    for (const std::size_t line : {old + distance, old - distance}) {
      if (line - 1 < lines.size() && lines[line - 1] == bookmark.line_text) {
        return line;
      }
    }
  }
  return old;
}

}  // namespace

std::string format_bookmarks(const Bookmarks& bookmarks) {
  std::string text = std::string(kBookmarksMark) + "\n";
  for (const Bookmark& each : bookmarks.breakpoints) {
    text += fmt::format("{} {}\n", kTriggerNames.at(static_cast<std::size_t>(each.trigger)),
                        each.target);
    text += each.line > 0 ? fmt::format("  line {} {}\n", each.line, each.line_text) : "";
    text += each.condition.empty() ? "" : fmt::format("  if {}\n", each.condition);
    text += each.enabled ? "" : "  off\n";
  }
  for (const std::string& watch : bookmarks.watches) {
    text += fmt::format("watch {}\n", watch);
  }
  return text;
}

Bookmarks parse_bookmarks(const std::string& file, std::string_view text) {
  Bookmarks all;
  bool marked = false;
  for (std::size_t number = 0; const std::string& line : host::split_lines(text)) {
    ++number;
    const auto [first, rest] = first_and_rest(line);
    if (first.empty()) {
      continue;
    }
    if (!std::exchange(marked, true)) {
      if (fmt::format("{} {}", first, first_and_rest(rest).first) != kBookmarksMark) {
        throw host::Error(fmt::format("{}:{}: expected \"{}\"", file, number, kBookmarksMark));
      }
    } else if (!take_bookmark_line(all, first, rest)) {
      throw host::Error(fmt::format("{}:{}: this is not a breakpoint or a watch", file, number));
    }
  }
  return all;
}

std::vector<Bookmark> bookmarks_of(const Breakpoints& breakpoints) {
  std::vector<Bookmark> all;
  for (const Breakpoint& each : breakpoints.all()) {
    all.push_back({each.trigger, each.enabled, each.text ? each.text->key : each.target,
                   each.text ? each.line : 0, each.text ? each.text->lines[each.line - 1] : "",
                   each.condition});
  }
  return all;
}

void restore_breakpoints(const std::vector<Bookmark>& bookmarks, Breakpoints& breakpoints,
                         const Scene& scene) {
  for (const Bookmark& bookmark : bookmarks) {
    Breakpoint breakpoint;
    breakpoint.trigger = bookmark.trigger;
    breakpoint.enabled = bookmark.enabled;
    breakpoint.target = bookmark.target;
    breakpoint.condition = bookmark.condition;
    if (bookmark.line > 0) {
      try {
        breakpoint.text = host::read_source(bookmark.target);
        breakpoint.line = find_marked_line(bookmark, breakpoint.text->lines);
      } catch (const host::Error&) {
        continue;
      }
    }
    if (bookmark.line == 0 || breakpoint.line > 0) {
      breakpoints.restore(std::move(breakpoint), scene);
    }
  }
}

}  // namespace forthrex::inspect
