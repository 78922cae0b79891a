#include <doctest/doctest.h>

#include <array>
#include <filesystem>
#include <random>
#include <string>
#include <tuple>

#include "emu/files/io/text.hpp"
#include "emu/inspect/editor/draft.hpp"
#include "emu/inspect/editor/editing.hpp"
#include "emu/inspect/editor/problem.hpp"
#include "emu/inspect/editor/shape_cost.hpp"
#include "emu/inspect/editor/word_lookup.hpp"
#include "emu/inspect/source/line_map.hpp"
#include "tests/emu/inspect/bench.hpp"

#include "tests/support/scratch_folder.hpp"

namespace forthrex::test {
namespace {

using inspect::Document;
using inspect::Motion;
using inspect::TextBuffer;

Document fixed_document(const std::string& text, const std::string& name = "a.fs") {
  return Document(*host::make_source(name, text));
}

std::string raw_text(const std::string& path) {
  const host::Bytes bytes = host::read_file(path, host::kMiB);
  return {bytes.begin(), bytes.end()};
}

TEST_CASE("typing is undone a word at a time") {
  TextBuffer text(": a\n");
  text.move(Motion::kLineEnd);
  break_line(text);
  for (const char* key : {"d", "u", "p", " ", "é", "x"}) text.type(key);
  CHECK(text.whole() == ": a\n  dup éx\n");
  text.undo();
  CHECK(text.whole() == ": a\n  dup \n");
  text.redo();
  text.erase(Motion::kLeft);
  text.erase(Motion::kLeft);
  text.erase(Motion::kWordLeft);
  CHECK(text.whole() == ": a\n  \n");
}

TEST_CASE("any run of edits can be undone and done again") {
  std::mt19937 random(16);
  const std::string start = "one two\n\tthree ü\n\nfour";
  for (int trial = 0; trial < 30; ++trial) {
    TextBuffer text(start);
    for (int edit = 0; edit < 40; ++edit) {
      const auto motion = static_cast<Motion>(random() % 10);
      switch (random() % 8) {
        case 0: text.type(std::array{"a", "ß", "\n", "x\ny "}[random() % 4]); break;
        case 1: text.erase(motion); break;
        case 2: indent_lines(text, random() % 2 == 0); break;
        case 3: toggle_comment(text, inspect::Language::kForth); break;
        case 4: replace_all(text, "E", "ee"); break;
        default: text.move(motion, random() % 3 == 0);
      }
    }
    const std::string edited = text.whole();
    while (text.undo()) {
    }
    CHECK(text.whole() == start);
    while (text.redo()) {
    }
    CHECK(text.whole() == edited);
  }
}

TEST_CASE("search goes round the end, either way") {
  TextBuffer text("Dup x\ny dup");
  for (const std::size_t line : {0, 1, 0}) {
    CHECK(find_text(text, "dUP", true));
    CHECK(text.selection().from.line == line);
  }
  CHECK(find_text(text, "dup", false));
  CHECK(text.selection() == inspect::TextRange{{1, 2}, {1, 5}});
  CHECK_FALSE(find_text(text, "swap", true));
}

TEST_CASE("Forth and assembly are coloured by their spelling") {
  const auto kinds = [](const std::string& text, const std::string& name) {
    const Document document = fixed_document(text, name);
    std::string letters;
    for (const auto& line : document.lexemes()) {
      for (const inspect::Lexeme& each : line) letters += "wkdnsc"[static_cast<int>(each.kind)];
    }
    return letters;
  };
  CHECK(kinds(": a ( x\ny ) -1 if .\" ; \\ \" create [char] \" ; \\ z\n$F value v", "a.fs") ==
        "kdccnkswwwkcnkd");
  CHECK(kinds("top: lda #$10 ; go\n* all\n fcc \"a;b\"", "a.asm") == "dwkwnccks");
}

TEST_CASE("lines are followed through edits") {
  const Names before{"a", "", "b 1", "c", "", "d", "e"};
  const Names after{"new", "a", "", "other", "b 2", "c", "", "e"};
  CHECK(inspect::map_lines(before, after) == std::vector<std::size_t>{1, 2, 4, 5, 6, 7, 7});
  CHECK(inspect::map_lines(before, {}) == std::vector<std::size_t>(7));
}

TEST_CASE("an error's place is read from its report") {
  CHECK(inspect::find_problems("C:/a b.fs:3:14: no: x\n  text\nb.asm:7: bad") ==
        std::vector<inspect::Problem>{{"C:/a b.fs", 3, 14, "no: x"}, {"b.asm", 7, 0, "bad"}});
}

TEST_CASE("a file is saved as it was written") {
  const ScratchFolder folder;
  using namespace std::string_literals;
  for (const auto& [old, saved] : {std::pair{"\xEF\xBB\xBF"
                                             "a\r\n"s,
                                             "\xEF\xBB\xBFé\r\na\r\n"s},
                                   {"\xFF\xFE"
                                    "a\0\n\0"s,
                                    "\xFF\xFE\xE9\0\n\0a\0\n\0"s},
                                   {"caf\xE9"s, "é\ncaf\xE9"s}}) {
    host::write_file(folder / "a.fs", old);
    Document document(folder / "a.fs", folder / "drafts");
    document.text.type("é\n");
    document.save();
    CHECK(raw_text(folder / "a.fs") == saved);
  }
}

TEST_CASE("neither text is lost to an outside editor") {
  const ScratchFolder folder;
  const std::string path = folder / "a.fs";
  host::write_file(path, "one");
  Document document(path, folder / "drafts");
  host::write_file(path, "two");
  document.tend();
  CHECK(document.text.whole() == "two");
  CHECK_FALSE(document.unsaved());

  document.text.type("my ");
  host::write_file(path, "three");
  SUBCASE("saved before the change is noticed") {
    CHECK(host::read_text(document.save()) == "three");
    CHECK(host::read_text(path) == "my two");
  }
  SUBCASE("theirs is taken") {
    document.tend();
    CHECK(document.concern() == Document::Concern::kConflict);
    CHECK(host::read_text(document.revert()) == "my two");
    CHECK(document.text.whole() == "three");
  }
  SUBCASE("the file vanishes") {
    std::filesystem::remove(path);
    document.tend();
    CHECK(document.concern() == Document::Concern::kLost);
    CHECK(Document(path, folder / "drafts").text.whole() == "my two");
    document.save();
    CHECK(host::read_text(path) == "my two");
  }
  CHECK(inspect::drafted_files(folder / "drafts").empty());
}

TEST_CASE("unsaved text comes back, and a huge or binary file is refused") {
  const ScratchFolder folder;
  const std::string path = folder / "a.fs";
  host::write_file(path, "saved");
  {
    Document killed(path, folder / "drafts");
    killed.text.type("un");
    killed.tend();
  }
  Document again(path, folder / "drafts");
  CHECK(again.concern() == Document::Concern::kRestored);
  CHECK(again.text.whole() == "unsaved");
  host::write_file(path, "newer");
  CHECK(Document(path, folder / "drafts").concern() == Document::Concern::kConflict);
  CHECK(inspect::parse_draft("forthrex-draft 1 4 1 2\na.fsxyz") ==
        inspect::Draft{"a.fs", "x", "yz"});

  host::write_file(folder / "b.fs", std::string(2 * host::kMiB, 'x'));
  CHECK_THROWS_WITH(Document(folder / "b.fs", folder / "drafts"), doctest::Contains("1 MiB"));
  host::write_file(folder / "b.fs", std::string("ELF\1\0\0\0\0", 8));
  CHECK_THROWS_WITH(Document(folder / "b.fs", folder / "drafts"), doctest::Contains("not a text"));
}

TEST_CASE("a shape is edited in place, and weighed") {
  Document document = fixed_document(
      "shape a  0 10 move, \\ nose\n  5 -5 line,  close, end-shape\nshape b w 0 line, end-shape");
  const auto shape = [&] { return find_shapes(document).at(0); };
  CHECK(find_shapes(document).at(1).obstacle == "w");
  const inspect::ShapeScales scales;
  const inspect::ShapeCost before = scales.weigh(shape());
  move_point(document.text, shape().points[0], -12, 7, false);
  add_point(document.text, shape(), 2, {inspect::ShapePoint::Kind::kLine, -5, -5});
  CHECK(document.text.whole().starts_with(
      "shape a  -12 7 move, \\ nose\n  5 -5 line,  -5 -5 line,  close, end"));
  CHECK(shape().points.back().x == -12);
  const inspect::ShapeCost after = scales.weigh(shape());
  CHECK(after.error == "");
  CHECK(before.plain > 100);
  CHECK(after.plain > before.plain);
  CHECK(after.bytes > before.bytes);
  remove_point(document.text, shape().points[1]);
  CHECK(document.text.lines()[1] == "  -5 -5 line,  close, end-shape");
  const std::string name = add_shape(document);
  CHECK(name == find_shapes(document).at(2).name);
}

TEST_CASE("a name has help and a definition, in the text or in the ROM") {
  Bench bench = Bench::forth();
  const Document document = fixed_document(": twice ( n -- 2n ) \\ Double it.\n  2* ;\n3 twice");
  const inspect::NameLookup lookup(document, 2, bench.scene(), bench.rig().session.sources());
  CHECK(lookup.help("TWICE") == "TWICE ( n -- 2n )\nDouble it.\nDefined on line 1.");
  CHECK(lookup.help("catch").starts_with("catch ( i*x xt -- "));
  CHECK(lookup.help("move-to").ends_with("It needs the package vectrex."));
  CHECK(lookup.help("frobnicate") == "");
  for (const char* name : {"twice", "move-to", "list+"}) {
    const auto site = lookup.definition(name);
    REQUIRE_MESSAGE(site, name);
    CHECK(site->token() == name);
  }
}

}  // namespace
}  // namespace forthrex::test
