// The list of lessons, or one page of the lesson that is being played.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/desktop/model/lesson_player.hpp"
#include "emu/desktop/model/lesson_shelf.hpp"
#include "emu/desktop/panes/prose.hpp"
#include "emu/desktop/widgets.hpp"
#include "emu/inspect/forth/word_details.hpp"

namespace forthrex::desktop {
namespace {

using inspect::LessonItem;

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

void draw_lesson_page(const LessonPlayer& player) {
  const inspect::LessonPage& page = player.lesson().pages[player.page()];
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
  void draw(App& app) override {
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

  // The file is read again, so a teacher sees each edit.
  void open(App& app, std::string name, std::size_t page) {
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
    });
  }

  void close() {
    player_.reset();
    shelf_.reset();
  }

  void turn(App& app, int pages) {
    if (player_ && pages > 0) {
      player_->advance_to(player_->page() + pages);
    } else if (player_ && pages < 0 && player_->page() > 0) {
      open(app, name_, player_->page() - std::min<std::size_t>(-pages, player_->page()));
    }
  }

  static void carry_out(App& app, LessonPlayer& player, const LessonItem& cue) {
    if (cue.kind == LessonItem::Kind::Show) {
      if (!app.layout.has_here(cue.text)) {
        player.note_fault(cue, "the Learn workspace has no pane called " + cue.text);
      } else {
        app.show_pane(cue.text);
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
      app.focus_pane("Threading");
    }
  }

  void draw_lesson(App& app, const LessonPlayer& player) {
    const std::size_t page = player.page();
    const std::size_t pages = player.lesson().pages.size();
    wrapped_text(player.lesson().title, colour::kDim);
    ImGui::PushID(static_cast<int>(page));
    if (ImGui::BeginChild("page", {0, -2 * ImGui::GetFrameHeightWithSpacing()})) {
      draw_lesson_page(player);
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

  void draw_shelf(App& app) {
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
};

}  // namespace

std::unique_ptr<Pane> make_lesson_pane() { return std::make_unique<LessonPane>(); }

}  // namespace forthrex::desktop
