#include "emu/inspect/editor/editing.hpp"

#include <algorithm>
#include <functional>
#include <string>

#include "emu/files/io/letter_case.hpp"

namespace forthrex::inspect {
namespace {

constexpr std::string_view kIndent = "  ";

std::size_t indent_of(std::string_view line) {
  return std::min(line.find_first_not_of(" \t"), line.size());
}

TextRange selected_lines(const TextBuffer& text) {
  const auto [from, to] = text.selection();
  const std::size_t last = to.line - (to.byte == 0 && to.line > from.line ? 1 : 0);
  return {{from.line, 0}, {last, text.lines()[last].size()}};
}

void change_lines(TextBuffer& text, const std::function<std::string(const std::string&)>& change) {
  const TextRange range = selected_lines(text);
  const bool selected = !text.selection().empty();
  std::string changed;
  for (std::size_t line = range.from.line; line <= range.to.line; ++line) {
    changed += change(text.lines()[line]) + (line < range.to.line ? "\n" : "");
  }
  text.replace(range, changed);
  if (selected) {
    text.select({range.from, text.cursor()});
  }
}

}  // namespace

void break_line(TextBuffer& text) {
  const TextPoint at = text.selection().from;
  const std::string before = text.lines()[at.line].substr(0, at.byte);
  const bool ends = (before + " ").find(" ; ") != std::string::npos;
  const std::string indent = ends                       ? ""
                             : before.starts_with(": ") ? std::string(kIndent)
                                                        : before.substr(0, indent_of(before));
  text.replace(text.selection(), "\n" + indent);
}

void indent_lines(TextBuffer& text, bool inwards) {
  change_lines(text, [inwards](const std::string& line) {
    if (inwards) {
      return line.empty() ? line : std::string(kIndent) + line;
    }
    return line.substr(line.starts_with('\t') ? 1 : std::min(indent_of(line), kIndent.size()));
  });
}

void toggle_comment(TextBuffer& text, Language language) {
  const std::string mark = language == Language::kForth ? "\\ " : "; ";
  const TextRange range = selected_lines(text);
  bool all_marked = true;
  for (std::size_t row = range.from.line; row <= range.to.line; ++row) {
    const std::string& line = text.lines()[row];
    all_marked &= indent_of(line) == line.size() || line.compare(indent_of(line), 2, mark) == 0;
  }
  change_lines(text, [&](std::string line) {
    return indent_of(line) == line.size() ? line
           : all_marked                   ? line.erase(indent_of(line), mark.size())
                                          : mark + line;
  });
}

TextRange word_at(const TextBuffer& text, TextPoint point, Language language) {
  const std::string_view line = text.lines()[point.line];
  const std::string_view ends = language == Language::kForth ? " \t" : " \t,#<>[]()+-*/&|:;=\"'";
  return {{point.line, line.substr(0, point.byte).find_last_of(ends) + 1},
          {point.line, std::min(line.find_first_of(ends, point.byte), line.size())}};
}

std::vector<std::size_t> matches_in(std::string_view line, std::string_view wanted) {
  std::vector<std::size_t> starts;
  const std::string lower = wanted.empty() ? "" : host::lower_case(line);
  const std::string part = host::lower_case(wanted);
  for (std::size_t at = 0; !part.empty() && (at = lower.find(part, at)) != std::string::npos;
       at += part.size()) {
    starts.push_back(at);
  }
  return starts;
}

bool find_text(TextBuffer& text, std::string_view wanted, bool forwards) {
  std::vector<TextPoint> all;
  for (std::size_t line = 0; line < text.lines().size(); ++line) {
    for (const std::size_t byte : matches_in(text.lines()[line], wanted)) {
      all.push_back({line, byte});
    }
  }
  if (all.empty()) {
    return false;
  }
  const auto next = static_cast<std::size_t>(
      std::ranges::lower_bound(all, forwards ? text.selection().to : text.selection().from) -
      all.begin());
  const TextPoint found = all[(next + all.size() - (forwards ? 0 : 1)) % all.size()];
  text.select({found, {found.line, found.byte + wanted.size()}});
  return true;
}

std::size_t replace_all(TextBuffer& text, std::string_view wanted, std::string_view with) {
  const std::string old = text.whole();
  const std::vector<std::size_t> starts = matches_in(old, wanted);
  std::string changed;
  std::size_t done = 0;
  for (const std::size_t start : starts) {
    changed.append(old, done, start - done).append(with);
    done = start + wanted.size();
  }
  text.replace_whole(changed.append(old, done));
  return starts.size();
}

}  // namespace forthrex::inspect
