#include "emu/inspect/editor/text_buffer.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "emu/inspect/terminal/utf8.hpp"

namespace forthrex::inspect {
namespace {

constexpr std::size_t kTabWidth = 8;
constexpr std::string_view kLineBlanks = " \t";

std::size_t column_after(std::size_t column, char c) {
  return c == '\t' ? column + kTabWidth - column % kTabWidth
                   : column + (continues_character(c) ? 0 : 1);
}

TextPoint point_after(TextPoint from, std::string_view text) {
  const std::size_t last = text.rfind('\n');
  return last == std::string_view::npos
             ? TextPoint{from.line, from.byte + text.size()}
             : TextPoint{from.line + static_cast<std::size_t>(std::ranges::count(text, '\n')),
                         text.size() - last - 1};
}

}  // namespace

std::size_t column_of(std::string_view line, std::size_t byte) {
  std::size_t column = 0;
  for (const char c : line.substr(0, byte)) {
    column = column_after(column, c);
  }
  return column;
}

std::size_t byte_in_column(std::string_view line, std::size_t column) {
  std::size_t byte = 0;
  for (std::size_t at = 0; byte < line.size() && (at = column_after(at, line[byte])) <= column;) {
    ++byte;
  }
  return byte;
}

TextBuffer::TextBuffer(std::string_view text) {
  splice({}, "", text);
  place({});
}

std::string TextBuffer::text(TextRange range) const {
  std::string text;
  for (std::size_t line = range.from.line; line <= range.to.line; ++line) {
    const std::size_t from = line == range.from.line ? range.from.byte : 0;
    const bool last = line == range.to.line;
    text.append(lines_[line], from, last ? range.to.byte - from : std::string::npos);
    text += last ? "" : "\n";
  }
  return text;
}

TextRange TextBuffer::selection() const {
  return {std::min(anchor_, cursor_), std::max(anchor_, cursor_)};
}

TextPoint TextBuffer::nearest(TextPoint point) const {
  point = std::min(point, end());
  const std::string& line = lines_[point.line];
  point.byte = std::min(point.byte, line.size());
  while (point.byte > 0 && point.byte < line.size() && continues_character(line[point.byte])) {
    --point.byte;
  }
  return point;
}

void TextBuffer::place(TextPoint point, bool extend) {
  cursor_ = nearest(point);
  anchor_ = extend ? anchor_ : cursor_;
  goal_column_ = column_of(lines_[cursor_.line], cursor_.byte);
  typing_ = false;
}

void TextBuffer::select(TextRange range) {
  place(range.from);
  place(range.to, true);
}

TextPoint TextBuffer::moved(Motion motion) const {
  const auto [row, byte] = cursor_;
  const std::string_view line = lines_[row];
  const bool left = motion == Motion::kLeft || motion == Motion::kWordLeft;
  const bool right = motion == Motion::kRight || motion == Motion::kWordRight;
  if (left && byte == 0) {
    return row == 0 ? cursor_ : TextPoint{row - 1, lines_[row - 1].size()};
  }
  if (right && byte == line.size()) {
    return std::min({row + 1, 0}, end());
  }
  const std::string_view before = line.substr(0, byte);
  const std::size_t indent = std::min(line.find_first_not_of(kLineBlanks), line.size());
  switch (motion) {
    case Motion::kLeft: return nearest({row, byte - 1});
    case Motion::kRight: return {row, byte + bytes_of(line.substr(byte), 1)};
    case Motion::kWordLeft:
      return {
          row,
          before.substr(0, before.find_last_not_of(kLineBlanks) + 1).find_last_of(kLineBlanks) + 1};
    case Motion::kWordRight:
      return nearest(
          {row, line.find_first_of(kLineBlanks, line.find_first_not_of(kLineBlanks, byte))});
    case Motion::kUp:
      return row == 0 ? TextPoint{}
                      : TextPoint{row - 1, byte_in_column(lines_[row - 1], goal_column_)};
    case Motion::kDown:
      return row == end().line ? end()
                               : TextPoint{row + 1, byte_in_column(lines_[row + 1], goal_column_)};
    case Motion::kLineStart: return {row, byte == indent ? 0 : indent};
    case Motion::kLineEnd: return {row, line.size()};
    case Motion::kTextStart: return {};
    default: return end();
  }
}

void TextBuffer::move(Motion motion, bool extend) {
  const std::size_t goal = goal_column_;
  if (!extend && !selection().empty() && (motion == Motion::kLeft || motion == Motion::kRight)) {
    place(motion == Motion::kLeft ? selection().from : selection().to);
  } else {
    place(moved(motion), extend);
  }
  goal_column_ = motion == Motion::kUp || motion == Motion::kDown ? goal : goal_column_;
}

void TextBuffer::splice(TextPoint at, std::string_view removed, std::string_view inserted) {
  static std::uint64_t revisions = 0;
  const TextPoint to = point_after(at, removed);
  const std::string joined =
      lines_[at.line].substr(0, at.byte).append(inserted).append(lines_[to.line], to.byte);
  std::vector<std::string> fresh(1);
  for (const char c : joined) {
    if (c == '\n') {
      fresh.emplace_back();
    } else {
      fresh.back() += c;
    }
  }
  const auto first = lines_.begin() + static_cast<std::ptrdiff_t>(at.line);
  lines_.insert(lines_.erase(first, first + static_cast<std::ptrdiff_t>(to.line - at.line + 1)),
                std::make_move_iterator(fresh.begin()), std::make_move_iterator(fresh.end()));
  revision_ = ++revisions;
  place(point_after(at, inserted));
}

void TextBuffer::replace(TextRange range, std::string_view inserted, bool joined) {
  if (range.empty() && inserted.empty()) {
    return;
  }
  done_.push_back({range.from, text(range), std::string(inserted), joined});
  undone_.clear();
  splice(range.from, done_.back().removed, inserted);
}

void TextBuffer::type(std::string_view text) {
  const bool same_word = typing_ && !done_.empty() && !done_.back().inserted.empty() &&
                         done_.back().inserted.find_first_of(" \n") == std::string::npos;
  replace(selection(), text, same_word && text.size() == bytes_of(text, 1) && text != "\n");
  typing_ = true;
}

void TextBuffer::erase(Motion motion) {
  if (selection().empty()) {
    move(motion, true);
  }
  replace(selection(), "");
}

void TextBuffer::replace_whole(std::string_view text) {
  const std::string old = whole();
  const auto start = static_cast<std::size_t>(std::ranges::mismatch(old, text).in1 - old.begin());
  std::size_t end = 0;
  while (start + end < std::min(old.size(), text.size()) &&
         old[old.size() - 1 - end] == text[text.size() - 1 - end]) {
    ++end;
  }
  const TextPoint cursor = cursor_;
  const std::string_view view = old;
  replace(
      {point_after({}, view.substr(0, start)), point_after({}, view.substr(0, old.size() - end))},
      text.substr(start, text.size() - start - end));
  place(cursor);
}

bool TextBuffer::undo() {
  const bool any = !done_.empty();
  for (bool more = any; more; more = undone_.back().joined && !done_.empty()) {
    undone_.push_back(std::move(done_.back()));
    done_.pop_back();
    splice(undone_.back().at, undone_.back().inserted, undone_.back().removed);
  }
  return any;
}

bool TextBuffer::redo() {
  const bool any = !undone_.empty();
  for (bool more = any; more; more = !undone_.empty() && undone_.back().joined) {
    done_.push_back(std::move(undone_.back()));
    undone_.pop_back();
    splice(done_.back().at, done_.back().removed, done_.back().inserted);
  }
  return any;
}

}  // namespace forthrex::inspect
