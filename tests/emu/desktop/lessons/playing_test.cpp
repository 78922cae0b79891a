// Plays lessons on the real machine, as the lesson pane does.
#include <doctest/doctest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "emu/desktop/model/lesson_player.hpp"
#include "emu/desktop/model/lesson_shelf.hpp"
#include "emu/desktop/panes/pane_list.hpp"
#include "emu/files/io/letter_case.hpp"
#include "emu/inspect/forth/word_details.hpp"
#include "emu/learn/threading/study.hpp"

namespace forthrex::test {
namespace {

using learn::LessonItem;

bool is_in_learn(const std::string& title) {
  bool found = false;
#define FORTHREX_MATCH_PANE(make, name, develop, learn) \
  found |= host::equal_ignoring_case(title, name) && std::string_view(#learn) != "Nowhere";
  FORTHREX_PANES(FORTHREX_MATCH_PANE)
  return found;
}

struct Classroom {
  explicit Classroom(learn::Lesson lesson) : player(std::move(lesson)) {}

  void turn_to(std::size_t page) {
    player.advance_to(page);
    for (int turns = 0; turns < 2000 && !player.settled(); ++turns) {
      if (const LessonItem* cue = player.play(emulation)) {
        check_cue(*cue);
      } else if (!player.settled()) {
        emulation.run_frame();
      }
    }
    REQUIRE(player.settled());
  }

  void check_cue(const LessonItem& cue) const {
    INFO(player.lesson().file, ":", cue.line);
    if (cue.kind == LessonItem::Kind::Show) {
      CHECK(is_in_learn(cue.text));
    } else if (cue.kind == LessonItem::Kind::Word) {
      CHECK(inspect::find_anywhere(*emulation.debugger.program().forth(), cue.text) != nullptr);
    } else {
      const inspect::Rig& rig = emulation.debugger.rig();
      const learn::Study study =
          learn::study_word(rig.machine, rig.session, cue.text, emulation.terminal.lines_taken());
      for (const learn::Walk& walk : study.walks) {
        if (cue.kind == LessonItem::Kind::Compare || &walk == &study.of(study.model)) {
          CHECK(walk.remark == "");
          CHECK(walk.cycles);
        }
      }
    }
  }

  // Types a line as the learner, and gives what the lesson makes of it.
  std::string answer(const std::string& line) {
    emulation.terminal.send_line(line);
    do {
      emulation.run_frame();
    } while (emulation.terminal.has_lines() || !emulation.debugger.rig().at_prompt());
    emulation.debugger.refresh();
    player.play(emulation);
    return player.verdict().value_or("none");
  }

  // Those of the page, each on a line. Every line of Forth must have run or be at a breakpoint.
  [[nodiscard]] std::string faults() const {
    std::string all;
    for (const LessonItem& item : player.lesson().pages[player.page()].items) {
      const desktop::LessonOutcome* outcome = player.outcome_of(item);
      if (outcome != nullptr && !outcome->fault.empty()) {
        all += outcome->fault + " (" + outcome->printed + outcome->error + ")\n";
      }
      CHECK((item.kind != LessonItem::Kind::Forth || outcome != nullptr ||
             emulation.debugger.at_breakpoint()));
    }
    return all;
  }

  desktop::Emulation emulation{desktop::forth_prompt(), ""};
  desktop::LessonPlayer player;
};

TEST_CASE("each built-in lesson does what it says") {
  const auto shelf = desktop::list_lessons("");
  CHECK(shelf.size() >= 7);
  for (const desktop::ShelvedLesson& entry : shelf) {
    Classroom room(desktop::load_lesson(entry.name));
    for (std::size_t page = 0; page < room.player.lesson().pages.size(); ++page) {
      INFO(entry.name, ", page ", page + 1);
      room.turn_to(page);
      CHECK(room.faults() == "");
      const learn::LessonPage& shown = room.player.lesson().pages[page];
      if (const LessonItem* answer = shown.find(LessonItem::Kind::Answer)) {
        CHECK_FALSE(room.player.verdict());
        CHECK(room.answer("").starts_with('`'));
        CHECK(room.answer(answer->text) == "");
      }
      const bool has_picture = std::ranges::any_of(shown.items, [](const LessonItem& item) {
        return item.kind >= LessonItem::Kind::Show && item.kind <= LessonItem::Kind::Compare;
      });
      CHECK_MESSAGE(has_picture, "the picture of the page before would stay");
    }
    CHECK(room.player.earlier_fault() == "");
  }
}

TEST_CASE("a breakpoint holds the machine until its page is left") {
  Classroom room(desktop::load_lesson(FORTHREX_SOURCE_DIR
                                      "/tests/emu/desktop/lessons/samples/version1.lesson"));
  const inspect::Debugger& debugger = room.emulation.debugger;
  room.turn_to(1);
  CHECK(debugger.paused());
  CHECK(room.emulation.machine().registers().d() == 21);
  room.turn_to(2);
  CHECK_FALSE(debugger.paused());
  CHECK(debugger.breakpoints.all().empty());
  CHECK(room.player.outcome_of(room.player.lesson().pages[2].items[0])->printed == "42");
  CHECK(room.player.earlier_fault() == "");
}

TEST_CASE("an exercise says what is wrong with each answer") {
  Classroom room(desktop::load_lesson(FORTHREX_SOURCE_DIR
                                      "/tests/emu/desktop/lessons/samples/version2.lesson"));
  room.turn_to(0);
  CHECK(room.answer(": sid ;").starts_with("`4 side .` gives an error: undefined"));
  CHECK(room.answer(": side 1+ ;") == "`4 side .` should print `8`, but prints `5`.");
  CHECK(room.answer(": side 8 ;") == "`4 side .` leaves 1 number too many on the stack.");
  CHECK(room.answer(": side 2* ;").find("should draw at least 1") != std::string::npos);
  CHECK(room.answer(": side 5 5 move-to 0 30 line-by dup + ;") == "");
}

TEST_CASE("a line that does not do what the lesson says is pointed out") {
  Classroom room(learn::parse_lesson("a",
                                     "forthrex-lesson 1\n# T\n## P\n> 1 .\n= 2\n> 3 .\n! oops\n> "
                                     "1 0 /\n@stop no-such-word\n## Q"));
  room.turn_to(0);
  const std::string faults = room.faults();
  for (const char* fault :
       {"a:4: expected \"2\" (1)", "a:6: expected the error \"oops\"", "a:8: division", "a:9: "}) {
    CHECK_MESSAGE(faults.find(fault) != std::string::npos, faults);
  }
  room.turn_to(9);
  CHECK(room.player.page() == 1);
  CHECK(room.player.earlier_fault().starts_with("a:4: "));
}

}  // namespace
}  // namespace forthrex::test
