#include <doctest/doctest.h>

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
  CHECK(editor.complete([](auto) {
                return LineEditor::History{"set-order", "SET-current"};
              })
            .size() == 2);
  CHECK(editor.text() == "1 set-");
  CHECK(editor.complete([](auto) { return LineEditor::History{"set-order"}; }).empty());
  CHECK(editor.text() == "1 set-order ");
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
