// Any text can be coloured, searched for shapes and errors, and tried as a draft or as bookmarks.
#include "emu/files/io/text.hpp"
#include "emu/inspect/bookmarks.hpp"
#include "emu/inspect/editor/draft.hpp"
#include "emu/inspect/editor/problem.hpp"
#include "emu/inspect/editor/shape_text.hpp"
#include "emu/inspect/source/line_map.hpp"
#include "emu/learn/manual.hpp"
#include "tests/fuzz/support/fuzzer.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace forthrex;
  const std::string text = host::decode_text({data, size});
  const std::vector<std::string> lines = host::split_lines(text);
  for (const char* name : {"a.fs", "a.asm"}) {
    inspect::Document document(host::Source{name, name, lines});
    for (std::size_t line = 0; line < lines.size(); ++line) {
      for (const inspect::Lexeme& lexeme : document.lexemes()[line]) {
        test::require(lexeme.start + lexeme.size <= lines[line].size(), "a piece lies in its line");
      }
    }
    const std::vector<inspect::ShapeText> shapes = find_shapes(document);
    if (!shapes.empty() && !shapes[0].points.empty()) {
      remove_point(document.text, shapes[0].points[0]);
    }
    for (const std::size_t line : inspect::map_lines(lines, document.text.lines())) {
      test::require(line < document.text.lines().size(), "each line goes to one that is there");
    }
  }
  for (const inspect::Problem& problem : inspect::find_problems(text)) {
    test::require(problem.line > 0, "an error has a line");
  }
  test::require(learn::read_markdown(text).size() <= lines.size(), "a block takes a line or more");
  if (const auto draft = inspect::parse_draft(text)) {
    test::require(inspect::parse_draft(format_draft(*draft)) == draft, "a draft is read back");
  }
  try {
    const inspect::Bookmarks bookmarks = inspect::parse_bookmarks("in", text);
    test::require(inspect::parse_bookmarks("in", format_bookmarks(bookmarks)) == bookmarks,
                  "bookmarks are read back");
  } catch (const host::Error& error) {
    test::require(std::string_view(error.what()).starts_with("in:"), "an error names the file");
  }
  return 0;
}
