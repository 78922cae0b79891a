#include "emu/cli/terminal/line_editor.hpp"

#ifndef _WIN32

#include <fmt/core.h>
#include <histedit.h>

#include <cerrno>
#include <clocale>
#include <utility>

#include "emu/cli/terminal/history_file.hpp"
#include "emu/inspect/terminal/completion.hpp"

namespace forthrex::cli {

struct LineEditor::State {
  std::unique_ptr<History, void (*)(History*)> lines{history_init(), history_end};
  std::unique_ptr<EditLine, void (*)(EditLine*)> editor{nullptr, el_end};
  HistoryFile file;
  std::string shown;
  WordNames names;

  static State& of(EditLine* editor) {
    void* state = nullptr;
    el_get(editor, EL_CLIENTDATA, &state);
    return *static_cast<State*>(state);
  }

  static char* prompt(EditLine* editor) { return of(editor).shown.data(); }

  static unsigned char complete(EditLine* editor, int /*key*/) {
    const WordNames& names = of(editor).names;
    const LineInfo* line = el_line(editor);
    const std::string_view typed(line->buffer, line->cursor);
    // A tab between words, as in pasted source, is a blank.
    if (!names || typed.empty() || typed.ends_with(' ')) {
      el_insertstr(editor, " ");
      return CC_REFRESH;
    }
    const auto completion = inspect::complete_word(typed, names());
    if (completion.matches.empty()) return CC_REFRESH_BEEP;
    if (el_insertstr(editor, completion.insert.c_str()) == 0) return CC_REFRESH;
    fmt::print("\n");
    for (const std::string& match : completion.matches) fmt::print("{}  ", match);
    fmt::print("\n");
    return CC_REDISPLAY;
  }

  void enter(const std::string& line) const {
    HistEvent event;
    history(lines.get(), &event, H_ENTER, line.c_str());
  }
};

LineEditor::LineEditor(std::string history_path) : state_(std::make_unique<State>()) {
  // In the C locale, libedit drops every character that is not ASCII.
  const char* locale = std::setlocale(LC_CTYPE, "");
  if (locale == nullptr || std::string_view(locale) == "C") std::setlocale(LC_CTYPE, "C.UTF-8");

  HistEvent event;
  history(state_->lines.get(), &event, H_SETSIZE, HistoryFile::kLines);
  history(state_->lines.get(), &event, H_SETUNIQUE, 1);
  state_->file = HistoryFile(std::move(history_path));
  for (const std::string& line : state_->file.read()) state_->enter(line);

  EditLine* editor = el_init("forthrex", stdin, stdout, stderr);
  state_->editor.reset(editor);
  el_set(editor, EL_CLIENTDATA, state_.get());
  el_set(editor, EL_EDITOR, "emacs");
  el_set(editor, EL_SIGNAL, 1);
  el_set(editor, EL_PROMPT, &State::prompt);
  el_set(editor, EL_HIST, history, state_->lines.get());
  el_set(editor, EL_ADDFN, "complete-word", "Complete a word's name", &State::complete);
  el_set(editor, EL_BIND, "^I", "complete-word", nullptr);
  el_set(editor, EL_BIND, "^R", "em-inc-search-prev", nullptr);
  el_set(editor, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
  el_set(editor, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
  el_source(editor, nullptr);
}

LineEditor::~LineEditor() = default;

std::optional<std::string> LineEditor::read_line(const std::string& shown, const WordNames& names) {
  // libedit must draw the whole line to know where the cursor is.
  if (!shown.empty()) fmt::print("\r");
  state_->shown = shown;
  state_->names = names;
  int count = 0;
  errno = 0;
  if (const char* line = el_gets(state_->editor.get(), &count)) return line;
  if (count < 0 && errno == EINTR) return "";
  return std::nullopt;
}

void LineEditor::remember(const std::string& line) {
  const std::string text = line.substr(0, line.find_last_not_of(" \r\n") + 1);
  if (text.empty()) return;
  state_->enter(text);
  state_->file.append(text);
}

}  // namespace forthrex::cli

#endif
