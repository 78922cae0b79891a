// line_editor.hpp on Windows, which has no libedit: the app's editor, on one row of the console.
#ifdef _WIN32

#include <algorithm>
#include <cstdio>
#include <utility>

#include "emu/cli/terminal/history_file.hpp"
#include "emu/cli/terminal/interrupt.hpp"
#include "emu/cli/terminal/line_editor.hpp"
#include "emu/cli/terminal/windows_keys.hpp"
#include "emu/files/io/windows.hpp"
#include "emu/inspect/terminal/completion.hpp"
#include "emu/inspect/terminal/line_editor.hpp"

namespace forthrex::cli {
namespace {

using inspect::Edit;

constexpr char ctrl(char letter) { return static_cast<char>(letter - '@'); }

HANDLE screen() { return GetStdHandle(STD_OUTPUT_HANDLE); }

void write(std::wstring_view text) {
  DWORD count = 0;
  WriteConsoleW(screen(), text.data(), static_cast<DWORD>(text.size()), &count, nullptr);
}

// It errs on the wide side, since a row that wrapped could not be drawn again.
int columns_of(wchar_t unit) { return unit >= 0x1100 ? 2 : 1; }

// Draws over the cursor's row. A line that is too long for it scrolls sideways.
void draw_row(std::wstring_view before, std::wstring_view after) {
  CONSOLE_SCREEN_BUFFER_INFO console{};
  GetConsoleScreenBufferInfo(screen(), &console);
  int room = console.dwSize.X - 1;
  std::size_t start = before.size();
  while (start > 0 && room >= columns_of(before[start - 1])) room -= columns_of(before[--start]);
  std::size_t end = 0;
  while (end < after.size() && room >= columns_of(after[end])) room -= columns_of(after[end++]);
  const std::wstring left = L"\r" + std::wstring(before.substr(start));
  write(L"\r" + std::wstring(std::max(console.dwSize.X - 1, 0), L' ') + left +
        std::wstring(after.substr(0, end)) + (end > 0 ? left : L""));
}

std::optional<Edit> edit_of(const ConsoleKey& key) {
  switch (key.code) {
    case VK_LEFT: return key.control ? Edit::WordLeft : Edit::Left;
    case VK_RIGHT: return key.control ? Edit::WordRight : Edit::Right;
    case VK_HOME: return Edit::Home;
    case VK_END: return Edit::End;
    case VK_DELETE: return Edit::Delete;
    case VK_BACK: return key.control ? Edit::DeleteWord : Edit::Backspace;
    default: break;
  }
  switch (key.text.empty() ? '\0' : key.text.front()) {
    case ctrl('A'): return Edit::Home;
    case ctrl('E'): return Edit::End;
    case ctrl('D'): return Edit::Delete;
    case ctrl('K'): return Edit::DeleteToEnd;
    case ctrl('U'): return Edit::DeleteToStart;
    case ctrl('W'): return Edit::DeleteWord;
    default: return std::nullopt;
  }
}

void complete(inspect::LineEditor& line, const WordNames& names) {
  const std::string typed = line.text().substr(0, line.cursor());
  // A tab between words, as in pasted source, is a blank.
  if (!names || typed.empty() || typed.ends_with(' ')) return line.insert(" ");
  const auto completion = inspect::complete_word(typed, names());
  line.insert(completion.insert);
  if (!completion.insert.empty() || completion.matches.empty()) return;
  std::string list;
  for (const std::string& match : completion.matches) list += match + "  ";
  write(host::to_utf16("\r\n" + list + "\r\n"));
}

}  // namespace

struct LineEditor::State {
  HistoryFile file;
  inspect::LineEditor::History history = file.read();
};

LineEditor::LineEditor(std::string history_path)
    : state_(std::make_unique<State>(HistoryFile(std::move(history_path)))) {}

LineEditor::~LineEditor() = default;

std::optional<std::string> LineEditor::read_line(const std::string& shown, const WordNames& names) {
  std::fflush(stdout);
  inspect::LineEditor line;
  while (!interrupted()) {
    const std::optional<ConsoleKey> key = read_console_key();
    if (!key) continue;
    const char letter = key->text.empty() ? '\0' : key->text.front();
    if (line.text().empty() && (letter == ctrl('D') || letter == ctrl('Z'))) return std::nullopt;
    if (letter == '\r' || letter == '\n') {
      draw_row({}, {});
      write(host::to_utf16(shown + line.text() + "\r\n"));
      return line.text() + "\n";
    }
    if (const std::optional<Edit> edit = edit_of(*key)) {
      line.edit(*edit);
    } else if (key->code == VK_UP || key->code == VK_DOWN) {
      line.recall(state_->history, key->code == VK_UP ? 1 : -1);
    } else if (key->code == VK_ESCAPE) {
      line = {};
    } else if (letter == '\t') {
      complete(line, names);
    } else if (static_cast<unsigned char>(letter) >= ' ') {
      line.insert(key->text);
    }
    draw_row(host::to_utf16(shown + line.text().substr(0, line.cursor())),
             host::to_utf16(line.text().substr(line.cursor())));
  }
  return "";
}

void LineEditor::remember(const std::string& line) {
  const std::string text = line.substr(0, line.find_last_not_of(" \r\n") + 1);
  if (text.empty() || (!state_->history.empty() && state_->history.back() == text)) return;
  state_->history.push_back(text);
  state_->file.append(text);
}

}  // namespace forthrex::cli

#endif
