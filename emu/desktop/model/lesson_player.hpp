// Plays a lesson on a Forth that has just been switched on: it types each page's lines at the real
// prompt, and checks the replies. It only goes forwards; to go back, start again.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "emu/desktop/model/emulation.hpp"
#include "emu/learn/lesson.hpp"

namespace forthrex::desktop {

struct LessonOutcome {
  std::string printed;
  std::string error;
  std::string fault;  // `file:line: cause`, if the item did not do what the lesson says.
};

class LessonPlayer {
 public:
  explicit LessonPlayer(learn::Lesson lesson) : lesson_(std::move(lesson)) {}

  [[nodiscard]] const learn::Lesson& lesson() const { return lesson_; }
  [[nodiscard]] std::size_t page() const { return wanted_page_; }
  // The pages on the way are played too.
  void advance_to(std::size_t page);

  // Does a moment's work, hurrying the machine while a line runs. Gives an item that is for the
  // panes to carry out before the next call, or null.
  const learn::LessonItem* play(Emulation& emulation);
  // The page has been played, or has stopped at its breakpoint.
  [[nodiscard]] bool settled() const { return settled_; }

  // What is wrong with the learner's answer to this page's exercise, or "" once it is right.
  // Nothing until the learner has typed a line.
  [[nodiscard]] const std::optional<std::string>& verdict() const { return verdict_; }

  // Null while the item has none.
  [[nodiscard]] const LessonOutcome* outcome_of(const learn::LessonItem& item) const;
  void note_fault(const learn::LessonItem& item, const std::string& cause);
  // That of the first item on a page before this one which has a fault, or "".
  [[nodiscard]] std::string earlier_fault() const;

 private:
  [[nodiscard]] const learn::LessonItem* next_item() const;
  // Whether the Forth waits for a line, after running it for a while.
  bool hurry(Emulation& emulation);
  void judge(const Terminal& terminal);
  void judge_learner(const Emulation& emulation);
  void release(inspect::Debugger& debugger);
  void add_stop(const learn::LessonItem& item, inspect::Debugger& debugger);

  learn::Lesson lesson_;
  std::size_t wanted_page_ = 0;
  std::size_t page_ = 0;
  std::size_t item_ = 0;                      // The next to play.
  std::optional<learn::LessonItem> running_;  // A line whose reply is not whole yet.
  std::uint64_t frames_hurried_ = 0;
  std::vector<int> breakpoints_;
  std::map<std::size_t, LessonOutcome> outcomes_;  // By line.
  std::optional<std::string> verdict_;
  std::uint64_t lines_judged_ = 0;
  bool settled_ = false;
};

}  // namespace forthrex::desktop
