#include <doctest/doctest.h>

#include "emu/inspect/terminal/completion.hpp"
#include "emu/inspect/terminal/line_editor.hpp"
#include "emu/inspect/terminal/transcript.hpp"

namespace forthrex::inspect {
namespace {

TEST_CASE("the line editor moves by characters and words") {
  LineEditor editor;
  editor.insert("one twö three");
  editor.edit(Edit::WordLeft);
  editor.edit(Edit::Left);
  editor.edit(Edit::Backspace);
  CHECK(editor.text() == "one tw three");
  editor.edit(Edit::DeleteWord);
  editor.edit(Edit::Delete);
  CHECK(editor.text() == "one three");
  editor.edit(Edit::Home);
  editor.edit(Edit::Backspace);
  editor.edit(Edit::WordRight);
  editor.edit(Edit::DeleteToEnd);
  CHECK(editor.text() == "one");
}

TEST_CASE("history skips repeats and gives back the unfinished line") {
  LineEditor editor;
  LineEditor::History history;
  for (const char* line : {"a", "b", "b", " "}) {
    editor.insert(line);
    CHECK(editor.take(history) == line);
  }
  CHECK(history == LineEditor::History{"a", "b"});
  editor.insert("c");
  editor.recall(history, 5);
  CHECK(editor.text() == "a");
  editor.recall(history, -2);
  CHECK(editor.text() == "c");
}

TEST_CASE("completion goes as far as the names agree") {
  LineEditor editor;
  editor.insert("1 se");
  CHECK(editor.complete({"set-order", "SET-current", "dup"}).size() == 2);
  CHECK(editor.text() == "1 set-");
  CHECK(editor.complete({"set-order"}).empty());
  CHECK(editor.text() == "1 set-order ");
}

TEST_CASE("completion keeps the letter case that was typed") {
  const std::vector<std::string> names{"DEFER", "defer@", "Dup", "dup", "2dup"};
  CHECK(inspect::complete_word("1 du", names).insert == "p ");
  CHECK(inspect::complete_word("DE", names).insert == "FER");
  CHECK(inspect::complete_word("defer", names).matches.size() == 2);
  CHECK(inspect::complete_word("x", names).matches.empty());
  CHECK(inspect::complete_word("dup ", names).matches.empty());
}

TEST_CASE("rows break between words, and a caret stays under its word") {
  Transcript transcript;
  transcript.write(Voice::Error, "one three five seven\n          ^\n");
  std::string shown;
  for (const inspect::Row& row : transcript.finished_rows(8)) shown += row.text() + "|";
  CHECK(shown == "one |three |five |^|seven|");
  CHECK(transcript.text() == "one three five seven\n          ^\n");
}

TEST_CASE("the transcript wraps, obeys controls and stays bounded") {
  Transcript transcript;
  transcript.write(Voice::Program, "gone\x1B[2J\x1B[Hab\tcx\b\a\n");
  transcript.write(Voice::User, "éééééé\n");
  CHECK(transcript.text() == "ab      c\néééééé\n");
  CHECK(transcript.finished_rows(5).size() == 4);
  CHECK(transcript.finished_rows(5).back().text() == "é");
  transcript.write(Voice::Program, std::string(5000, '\n') + std::string(50'000, '\x80'));
  CHECK(transcript.finished_rows(5).size() <= 2 * Transcript::kMostLines);
  CHECK(transcript.open_rows("", 80).front().text().size() < 10'000);
}

}  // namespace
}  // namespace forthrex::inspect
