#include "emu/learn/exercise.hpp"

#include <fmt/core.h>

#include "emu/inspect/forth/inquiry.hpp"

namespace forthrex::learn {
namespace {

std::string judge_check(const LessonItem& check, inspect::Inquiry inquiry) {
  // The prompt may have been half-way through a picture, and a line counts only once it has ended.
  const auto end_frame = [&] {
    return check.draws > 0 ? inquiry.interpret("next-frame").lines_drawn : 0;
  };
  end_frame();
  inspect::Answer answer = inquiry.interpret(check.text);
  answer.lines_drawn += end_frame();
  const std::string printed = single_spaced(answer.printed);
  if (check.fails) {
    return answer.error.find(*check.fails) != std::string::npos && !answer.error.empty()
               ? ""
               : fmt::format("`{}` should give the error: {}", check.text, *check.fails);
  }
  if (!answer.error.empty()) {
    return fmt::format("`{}` gives an error: {}", check.text, answer.error);
  }
  if (check.prints && printed != *check.prints) {
    return fmt::format("`{}` should print `{}`, but prints {}.", check.text, *check.prints,
                       printed.empty() ? "nothing" : "`" + printed + "`");
  }
  if (answer.lines_drawn < check.draws) {
    return fmt::format("`{}` should draw at least {} lines, but draws {}.", check.text, check.draws,
                       answer.lines_drawn);
  }
  const std::size_t left = inquiry.stack.size();
  return left == 0 ? ""
                   : fmt::format("`{}` leaves {} {} too many on the stack.", check.text, left,
                                 left == 1 ? "number" : "numbers");
}

}  // namespace

std::string judge_exercise(const LessonPage& page, const inspect::Rig& rig,
                           const inspect::ForthView& forth) {
  for (const LessonItem& item : page.items) {
    if (item.kind == LessonItem::Kind::Check) {
      if (std::string fault = judge_check(item, {rig, forth}); !fault.empty()) {
        return fault;
      }
    }
  }
  return "";
}

}  // namespace forthrex::learn
