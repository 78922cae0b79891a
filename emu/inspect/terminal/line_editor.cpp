#include "emu/inspect/terminal/line_editor.hpp"

#include <algorithm>
#include <utility>

#include "emu/inspect/terminal/completion.hpp"
#include "emu/inspect/terminal/utf8.hpp"

namespace forthrex::inspect {
namespace {

constexpr std::size_t kLongestHistory = 300;

}  // namespace

void LineEditor::insert(std::string_view text) {
  text_.insert(cursor_, text);
  cursor_ += text.size();
}

std::size_t LineEditor::before() const {
  const std::string_view left = std::string_view(text_).substr(0, cursor_);
  return bytes_of(left, std::max<std::size_t>(count_characters(left), 1) - 1);
}

std::size_t LineEditor::after() const {
  return cursor_ + bytes_of(std::string_view(text_).substr(cursor_), 1);
}

std::size_t LineEditor::word_start() const {
  const std::string_view left = std::string_view(text_).substr(0, cursor_);
  return left.substr(0, left.find_last_not_of(' ') + 1).rfind(' ') + 1;
}

void LineEditor::erase(std::size_t from, std::size_t to) {
  text_.erase(from, to - from);
  cursor_ = from;
}

void LineEditor::edit(Edit edit) {
  switch (edit) {
    case Edit::Left: cursor_ = before(); break;
    case Edit::Right: cursor_ = after(); break;
    case Edit::WordLeft: cursor_ = word_start(); break;
    case Edit::WordRight:
      cursor_ = std::min(text_.find(' ', text_.find_first_not_of(' ', cursor_)), text_.size());
      break;
    case Edit::Home: cursor_ = 0; break;
    case Edit::End: cursor_ = text_.size(); break;
    case Edit::Backspace: erase(before(), cursor_); break;
    case Edit::Delete: erase(cursor_, after()); break;
    case Edit::DeleteWord: erase(word_start(), cursor_); break;
    case Edit::DeleteToStart: erase(0, cursor_); break;
    case Edit::DeleteToEnd: erase(cursor_, text_.size()); break;
  }
}

void LineEditor::recall(const History& history, int steps) {
  if (age_ == 0) {
    unfinished_ = text_;
  }
  age_ = static_cast<std::size_t>(
      std::clamp(static_cast<int>(age_) + steps, 0, static_cast<int>(history.size())));
  text_ = age_ == 0 ? unfinished_ : history[history.size() - age_];
  cursor_ = text_.size();
}

std::vector<std::string> LineEditor::complete(const std::vector<std::string>& names) {
  const Completion completion = complete_word(text_.substr(0, cursor_), names);
  insert(completion.insert);
  return completion.matches.size() > 1 ? completion.matches : std::vector<std::string>{};
}

std::string LineEditor::take(History& history) {
  if (text_.find_first_not_of(' ') != std::string::npos &&
      (history.empty() || history.back() != text_)) {
    history.push_back(text_);
  }
  if (history.size() > kLongestHistory) {
    history.erase(history.begin(), history.end() - kLongestHistory);
  }
  cursor_ = age_ = 0;
  return std::exchange(text_, {});
}

}  // namespace forthrex::inspect
