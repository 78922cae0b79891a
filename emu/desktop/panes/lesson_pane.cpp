// The list of lessons, or one page of the lesson that is being played.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/desktop/model/lesson_player.hpp"
#include "emu/desktop/model/lesson_shelf.hpp"
#include "emu/desktop/panes/prose.hpp"
#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"
#include "emu/files/io/letter_case.hpp"
#include "emu/inspect/forth/word_details.hpp"

namespace forthrex::desktop {
namespace {

using learn::LessonItem;

bool lesson_button(const char* label, bool enabled, std::string_view hint) {
  ImGui::BeginDisabled(!enabled);
  const bool pressed = ImGui::Button(label);
  ImGui::EndDisabled();
  tooltip(hint);
  return pressed;
}

// A line of Forth and its reply, with a bar down their left side.
void draw_typed_line(const LessonItem& item, const LessonOutcome* outcome, const Typeface& face) {
  const UseFont font(face.code);
  const ImVec2 from = ImGui::GetCursorScreenPos();
  ImGui::Indent(em(0.6F));
  wrapped_text(item.text, colour::kChanged);
  if (outcome != nullptr && item.prints && !outcome->printed.empty()) {
    wrapped_text(outcome->printed, colour::kGood);
  }
  if (outcome != nullptr && item.fails && !outcome->error.empty()) {
    wrapped_text(outcome->error, colour::kError);
  }
  ImGui::Unindent(em(0.6F));
  ImGui::GetWindowDrawList()->AddRectFilled(
      from, {from.x + em(0.15F), ImGui::GetCursorScreenPos().y},
      colour::faded(colour::kChanged, outcome != nullptr ? 0.6F : 0.2F));
}

// `helps` is how many of its hints and answers the learner has asked for.
void draw_exercise(const LessonPlayer& player, const LessonItem& exercise, const Typeface& face,
                   std::size_t& helps) {
  const bool right = player.verdict() == "";
  text(right ? "That is right." : "Your turn, in the Terminal",
       right ? colour::kGood : colour::kChanged);
  prose(exercise.text, face);
  if (player.verdict() && !right) {
    prose("Not yet: " + *player.verdict(), face, colour::kError);
  }
  std::size_t number = 0;
  for (const LessonItem& item : player.lesson().pages[player.page()].items) {
    const bool is_hint = item.kind == LessonItem::Kind::Hint;
    if (!is_hint && item.kind != LessonItem::Kind::Answer) {
      continue;
    }
    if (number++ < helps) {
      is_hint ? prose(item.text, face, colour::kDim) : draw_typed_line(item, nullptr, face);
    } else {
      if (!right && ImGui::Button(is_hint ? "Give me a hint" : "Show an answer")) {
        helps = is_hint ? helps + 1 : player.lesson().pages[player.page()].items.size();
      }
      return;
    }
  }
}

void draw_lesson_page(const LessonPlayer& player, std::size_t& helps) {
  const learn::LessonPage& page = player.lesson().pages[player.page()];
  const Typeface face = enlarge_text(21, 33);
  const UseFont font(face.text);
  {
    const UseFont large(face.heading);
    wrapped_text(page.heading);
  }
  bool after_code = false;
  for (const LessonItem& item : page.items) {
    const LessonOutcome* outcome = player.outcome_of(item);
    const bool is_code = item.kind == LessonItem::Kind::Forth;
    if (item.is_prose() || (is_code && !after_code)) {
      ImGui::Dummy({0, em(is_code || after_code ? 0.3F : 0.1F)});
      after_code = is_code;
    }
    if (is_code) {
      draw_typed_line(item, outcome, face);
    } else if (item.kind == LessonItem::Kind::Paragraph) {
      prose(item.text, face);
    } else if (item.kind == LessonItem::Kind::Exercise) {
      draw_exercise(player, item, face, helps);
    } else if (item.kind == LessonItem::Kind::Bullet) {
      text("•", colour::kDim);
      ImGui::SameLine();
      prose(item.text, face);
    }
    if (outcome != nullptr && !outcome->fault.empty()) {
      wrapped_text(outcome->fault, colour::kError);
    }
  }
  if (const std::string fault = player.earlier_fault(); !fault.empty()) {
    ImGui::Spacing();
    wrapped_text("On an earlier page: " + fault, colour::kError);
  }
}

class LessonPane : public Pane {
  void draw(Workbench& app) override {
    if (const auto name = app.selection.lesson.take()) {
      open(app, *name, 0);
    }
    // The lesson's machine goes when a game is opened.
    if (player_ && app.emulation().game().title != player_->lesson().title) {
      close();
    }
    turn(app, std::exchange(app.selection.lesson_turn, 0));
    if (!player_) {
      draw_shelf(app);
      return;
    }
    if (const LessonItem* cue = player_->play(app.emulation())) {
      carry_out(app, *player_, *cue);
    }
    draw_lesson(app, *player_);
  }

  [[nodiscard]] bool takes_typing() const override { return true; }

  void type(Workbench& app, const SDL_Event& event) override {
    app.layout.pass_typing("Terminal", app, event);
  }

  // The file is read again, so a teacher sees each edit.
  void open(Workbench& app, std::string name, std::size_t page) {
    app.notices.attempt([&] {
      LessonPlayer player(load_lesson(name));
      Game game = forth_prompt();
      game.title = player.lesson().title;
      app.start(std::move(game));
      app.debugger().breakpoints = {};
      app.selection.study.ask({});
      app.selection.word.ask(0);
      player.advance_to(page);
      player_ = std::move(player);
      name_ = std::move(name);
      helps_ = 0;
      app.show_pane("Threading");
      app.focus_pane("Terminal");
    });
  }

  void close() {
    player_.reset();
    shelf_.reset();
  }

  void turn(Workbench& app, int pages) {
    if (player_ && pages > 0) {
      player_->advance_to(player_->page() + pages);
      helps_ = 0;
      app.focus_pane("Terminal");
    } else if (player_ && pages < 0 && player_->page() > 0) {
      open(app, name_, player_->page() - std::min<std::size_t>(-pages, player_->page()));
    }
  }

  static void carry_out(Workbench& app, LessonPlayer& player, const LessonItem& cue) {
    if (cue.kind == LessonItem::Kind::Show) {
      if (!app.layout.has_here(cue.text)) {
        player.note_fault(cue, "the Learn workspace has no pane called " + cue.text);
      } else {
        app.layout.feature(host::equal_ignoring_case(cue.text, "Lesson") ? "" : cue.text);
      }
    } else if (cue.kind == LessonItem::Kind::Word) {
      const inspect::ForthView* forth = app.program().forth();
      if (const inspect::Word* word =
              forth != nullptr ? inspect::find_anywhere(*forth, cue.text) : nullptr) {
        app.selection.word.ask(word->token);
        app.show_pane("Dictionary");
      } else {
        player.note_fault(cue, "there is no word " + cue.text);
      }
    } else {
      app.selection.study.ask({cue.text, cue.kind == LessonItem::Kind::Compare});
      app.show_pane("Threading");
    }
  }

  void draw_lesson(Workbench& app, const LessonPlayer& player) {
    const std::size_t page = player.page();
    const std::size_t pages = player.lesson().pages.size();
    wrapped_text(player.lesson().title, colour::kDim);
    ImGui::PushID(static_cast<int>(page));
    if (ImGui::BeginChild("page", {0, -2 * ImGui::GetFrameHeightWithSpacing()})) {
      draw_lesson_page(player, helps_);
    }
    ImGui::EndChild();
    ImGui::PopID();
    meter(static_cast<float>(page + 1) / static_cast<float>(pages),
          fmt::format("Page {} of {}{}", page + 1, pages, player.settled() ? "" : ", running…"));
    const bool to_list = lesson_button("Lessons", true, "Go back to the list");
    ImGui::SameLine();
    const bool again =
        lesson_button("Again", true, "Read the file again, and play up to here on a fresh machine");
    ImGui::SameLine();
    if (lesson_button("Back", page > 0, "Ctrl+PageUp")) {
      --app.selection.lesson_turn;
    }
    ImGui::SameLine();
    const bool last = page + 1 == pages;
    ImGui::PushStyleColor(ImGuiCol_Button, colour::faded(colour::kAccent, 0.25F));
    const bool onward = ImGui::Button(last ? "Finish" : "Next", {-1, 0});
    ImGui::PopStyleColor();
    tooltip(last ? "" : "Ctrl+PageDown");
    if (to_list || (onward && last)) {
      close();
    } else if (onward) {
      ++app.selection.lesson_turn;
    } else if (again) {
      open(app, name_, page);
    }
  }

  void draw_shelf(Workbench& app) {
    if (!shelf_) {
      shelf_ = list_lessons(lessons_folder());
    }
    heading("Lessons");
    wrapped_text("Each starts a fresh Forth, in place of what is running.", colour::kDim);
    for (std::size_t number = 0; const ShelvedLesson& entry : *shelf_) {
      ImGui::Spacing();
      ImGui::PushTextWrapPos(0);
      if (!entry.lesson) {
        text(entry.error, colour::kError);
      } else if (link(fmt::format("{}. {}", ++number, entry.lesson->title))) {
        app.selection.lesson.ask(entry.name);
      }
      ImGui::PopTextWrapPos();
      if (entry.lesson && !entry.lesson->summary.empty()) {
        prose(entry.lesson->summary, {}, colour::kDim);
      }
    }
    ImGui::Spacing();
    const bool look_again = ImGui::Button("Look for more");
    tooltip("Add your own .lesson files to " + lessons_folder());
    if (look_again) {
      shelf_.reset();
    }
  }

  std::optional<std::vector<ShelvedLesson>> shelf_;
  std::optional<LessonPlayer> player_;
  std::string name_;
  std::size_t helps_ = 0;
};

}  // namespace

std::unique_ptr<Pane> make_lesson_pane() { return std::make_unique<LessonPane>(); }

}  // namespace forthrex::desktop
