#include "emu/desktop/model/lesson_player.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emu/learn/exercise.hpp"

namespace forthrex::desktop {
namespace {

using learn::LessonItem;

// A line that draws for longer is a program to watch, and goes on at the machine's own pace.
constexpr std::uint64_t kMostLitFramesHurried = 50;
constexpr std::uint64_t kMostDarkFramesHurried = 5000;
constexpr int kFramesHurriedAtOnce = 100;

bool awaits_input(const Emulation& emulation) {
  return !emulation.terminal.has_lines() &&
         emulation.debugger.rig().session.waiting() != host::Waiting::kNothing;
}

std::string without_prompt(const std::string& printed) {
  std::string_view text = printed;
  for (const std::string_view prompt : {" ok\n", " compiled\n"}) {
    if (text.ends_with(prompt)) {
      return learn::single_spaced(text.substr(0, text.size() - prompt.size()));
    }
  }
  return learn::single_spaced(text);
}

}  // namespace

void LessonPlayer::advance_to(std::size_t page) {
  page = std::clamp(page, wanted_page_, lesson_.pages.size() - 1);
  if (std::exchange(wanted_page_, page) != page) {
    verdict_.reset();
  }
  settled_ = false;
}

const LessonOutcome* LessonPlayer::outcome_of(const LessonItem& item) const {
  const auto found = outcomes_.find(item.line);
  return found == outcomes_.end() ? nullptr : &found->second;
}

void LessonPlayer::note_fault(const LessonItem& item, const std::string& cause) {
  outcomes_[item.line].fault = fmt::format("{}:{}: {}", lesson_.file, item.line, cause);
}

std::string LessonPlayer::earlier_fault() const {
  for (std::size_t page = 0; page < wanted_page_; ++page) {
    for (const LessonItem& item : lesson_.pages[page].items) {
      const LessonOutcome* outcome = outcome_of(item);
      if (outcome != nullptr && !outcome->fault.empty()) {
        return outcome->fault;
      }
    }
  }
  return "";
}

const LessonItem* LessonPlayer::next_item() const {
  const std::vector<LessonItem>& items = lesson_.pages[page_].items;
  return item_ < items.size() ? &items[item_] : nullptr;
}

bool LessonPlayer::hurry(Emulation& emulation) {
  const auto most = [&] {
    return emulation.machine().screen().frame().empty() ? kMostDarkFramesHurried
                                                        : kMostLitFramesHurried;
  };
  for (int frames = 0; frames < kFramesHurriedAtOnce && frames_hurried_ < most() &&
                       !awaits_input(emulation) && !emulation.debugger.paused();
       ++frames, ++frames_hurried_) {
    emulation.run_frame();
  }
  emulation.debugger.refresh();
  return awaits_input(emulation);
}

void LessonPlayer::judge(const Terminal& terminal) {
  const std::optional<LessonItem> item = std::exchange(running_, std::nullopt);
  // The user may have typed a line since, and then the reply is to that.
  if (!item || terminal.lines_taken().empty() || terminal.lines_taken().back() != item->text) {
    return;
  }
  const host::Output& reply = terminal.reply();
  LessonOutcome& outcome = outcomes_[item->line];
  outcome.printed = without_prompt(reply.text);
  outcome.error = reply.error ? learn::single_spaced(reply.error->message) : "";
  if (item->fails && (!reply.error || outcome.error.find(*item->fails) == std::string::npos)) {
    note_fault(*item, fmt::format("expected the error \"{}\"", *item->fails));
  } else if (!item->fails && reply.error) {
    note_fault(*item, outcome.error);
  } else if (item->prints && outcome.printed != *item->prints) {
    note_fault(*item, fmt::format("expected \"{}\"", *item->prints));
  }
}

void LessonPlayer::judge_learner(const Emulation& emulation) {
  const inspect::Rig& rig = emulation.debugger.rig();
  const inspect::ForthView* forth = emulation.debugger.program().forth();
  const learn::LessonPage& page = lesson_.pages[page_];
  // A definition of several lines is judged when it ends.
  if (page.find(LessonItem::Kind::Exercise) != nullptr && verdict_ != "" && forth != nullptr &&
      rig.at_prompt() && !emulation.terminal.has_lines() &&
      (emulation.terminal.reply().error || emulation.terminal.reply().text.ends_with(" ok\n")) &&
      std::exchange(lines_judged_, emulation.terminal.line_count()) !=
          emulation.terminal.line_count()) {
    verdict_ = learn::judge_exercise(page, rig, *forth);
  }
}

void LessonPlayer::release(inspect::Debugger& debugger) {
  for (const int id : std::exchange(breakpoints_, {})) {
    debugger.breakpoints.remove(id);
  }
  if (debugger.paused()) {
    debugger.resume();
  }
}

void LessonPlayer::add_stop(const LessonItem& item, inspect::Debugger& debugger) {
  try {
    const inspect::Breakpoint& added =
        debugger.breakpoints.add(inspect::Trigger::Execute, item.text, debugger.scene());
    breakpoints_.push_back(added.id);
    if (!added.defined) {
      note_fault(item, "there is no word " + added.target);
    }
  } catch (const inspect::BadInput& error) {
    note_fault(item, error.what());
  }
}

const LessonItem* LessonPlayer::play(Emulation& emulation) {
  inspect::Debugger& debugger = emulation.debugger;
  for (;;) {
    const LessonItem* item = next_item();
    const bool at_end = item == nullptr && page_ == wanted_page_;
    const bool needs_prompt = item != nullptr ? item->kind == LessonItem::Kind::Forth : !at_end;
    if (needs_prompt && (item == nullptr || debugger.paused())) {
      release(debugger);
    }
    if (running_ || !at_end) {
      if (hurry(emulation)) {
        judge(emulation.terminal);
      } else if (needs_prompt || !debugger.paused()) {
        return nullptr;
      }
    }
    lines_judged_ = settled_ ? lines_judged_ : emulation.terminal.line_count();
    settled_ = at_end;
    if (at_end) {
      judge_learner(emulation);
      return nullptr;
    }
    if (item == nullptr) {
      ++page_;
      item_ = 0;
      continue;
    }
    ++item_;
    if (item->kind == LessonItem::Kind::Forth) {
      emulation.terminal.send_line(item->text);
      running_ = *item;
      frames_hurried_ = 0;
    } else if (item->kind == LessonItem::Kind::Stop) {
      add_stop(*item, debugger);
    } else if (!item->is_prose() && item->kind < LessonItem::Kind::Exercise) {
      return item;
    }
  }
}

}  // namespace forthrex::desktop
