#include <doctest/doctest.h>

#include <string>
#include <utility>
#include <vector>

#include "emu/desktop/model/lesson_shelf.hpp"
#include "emu/files/io/text.hpp"
#include "tests/support/scratch_folder.hpp"

namespace forthrex::test {
namespace {

using Kind = learn::LessonItem::Kind;

std::string refusal(const std::string& text) {
  try {
    return "accepted " + learn::parse_lesson("a.lesson", text).title;
  } catch (const host::Error& error) {
    return error.what();
  }
}

TEST_CASE("a lesson of version 1 is read") {
  const learn::Lesson lesson = desktop::load_lesson(
      FORTHREX_SOURCE_DIR "/tests/emu/desktop/lessons/samples/version1.lesson");
  CHECK(lesson.title == "Doubling");
  CHECK(lesson.summary == "A summary, on two lines.");
  REQUIRE(lesson.pages.size() == 3);
  const auto& items = lesson.pages[0].items;
  REQUIRE(items.size() == 6);
  CHECK(items[0].text == "Prose with `code`, on two lines: café.");
  CHECK(items[1].kind == Kind::Bullet);
  CHECK(items[1].text == "A bullet, on two lines.");
  CHECK(items[2].line == 13);
  CHECK_FALSE(items[2].prints);
  CHECK(items[3].prints == "8 10");
  CHECK(items[4].fails == "trouble");
  CHECK(items[5].kind == Kind::Word);
  CHECK(lesson.pages[1].items[1].kind == Kind::Compare);
}

TEST_CASE("a lesson of version 2 has exercises, where one of version 1 has prose") {
  const learn::Lesson lesson = desktop::load_lesson(
      FORTHREX_SOURCE_DIR "/tests/emu/desktop/lessons/samples/version2.lesson");
  const auto& items = lesson.pages.at(0).items;
  REQUIRE(items.size() == 6);
  CHECK(items[1].text == "Define `side`, on two lines.");
  CHECK(items[2].prints == "8");
  CHECK(items[3].draws == 1);
  CHECK(items[5].kind == Kind::Answer);
  CHECK(learn::parse_lesson("a", "forthrex-lesson 1\n# T\n## P\n? Why").pages[0].items[0].kind ==
        Kind::Paragraph);
}

TEST_CASE("a bad lesson is refused with its line") {
  const std::string start = "forthrex-lesson 1\n# T\n## P\n";
  const std::string second = "forthrex-lesson 2\n# T\n## P\n";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "1: a lesson starts with"},
      {"\n# Title", "2: a lesson starts with"},
      {"forthrex-lesson 3", "1: this lesson is of version 3"},
      {start + "@hint Look", "4: @hint needs \"forthrex-lesson 2\""},
      {second + "@check 1", "4: @check must follow an exercise"},
      {second + "? Do it\n## Q", "4: an exercise needs a @check"},
      {second + "? Do it\n@check a\n? More", "6: a page has one exercise"},
      {second + "? Do it\n@check a\n@draws many", "6: @draws takes a number"},
      {"forthrex-lesson 1\nHello", "2: the title comes first"},
      {"forthrex-lesson 1\n## P", "2: the title comes first"},
      {"forthrex-lesson 1\n# T", "2: the lesson has no page"},
      {"forthrex-lesson 1\n# T\n> 1", "3: only a summary"},
      {start + "# U", "4: a lesson has one title"},
      {start + "##", "4: a heading needs"},
      {start + "= 3", "4: = must follow a line of Forth"},
      {start + ">1 2 +", "4: \">1\" is not"},
      {start + "@step", "4: @step needs a word"},
      {start + "@ fetches", "4: \"@\" is not @show"},
      {start + "caf\xE9 noir", "4: this line is not UTF-8"}};
  for (const auto& each : cases) {
    CHECK_MESSAGE(refusal(each.first).starts_with("a.lesson:" + each.second), refusal(each.first));
  }
}

TEST_CASE("the user's lessons follow the built-in ones, however they were saved") {
  const ScratchFolder folder;
  const std::size_t built_in = desktop::list_lessons(folder / "absent").size();
  host::write_file(folder / "b.lesson", "forthrex-lesson 1\n# Broken\n@frob");
  host::write_file(folder / "a.LESSON",
                   "\xEF\xBB\xBF"
                   "forthrex-lesson 1 \r\n#\tMine\r\n## One");
  host::write_file(folder / "notes.txt", "Not a lesson");
  const auto shelf = desktop::list_lessons(folder / "");
  REQUIRE(shelf.size() == built_in + 2);
  CHECK(shelf[built_in].lesson.value_or(learn::Lesson{}).title == "Mine");
  CHECK(shelf.back().error.find("b.lesson:3: ") != std::string::npos);
  CHECK(desktop::load_lesson("stacks").title == "The stacks");
  CHECK_THROWS_WITH(std::ignore = desktop::load_lesson("stack"),
                    doctest::Contains("stacks, threading"));
}

}  // namespace
}  // namespace forthrex::test
