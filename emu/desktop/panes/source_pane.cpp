// The editor, and the debugger's view of the source.
#include <SDL_events.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "emu/desktop/panes/source_bars.hpp"
#include "emu/desktop/panes/source_keys.hpp"
#include "emu/desktop/panes/source_view.hpp"
#include "emu/desktop/widgets.hpp"
#include "emu/desktop/window.hpp"
#include "emu/desktop/workbench.hpp"
#include "emu/files/io/path_parts.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/inspect/editor/editing.hpp"
#include "emu/inspect/editor/word_lookup.hpp"
#include "emu/inspect/terminal/completion.hpp"

namespace forthrex::desktop {
namespace {

using inspect::Document;

struct SourceMenuItem {
  const char* label;  // "" is a separator.
  Shortcut keys;
};

constexpr std::array kSourceMenu{
    SourceMenuItem{"Go to the definition", {SDLK_j, true}},
    SourceMenuItem{"Go back", {SDLK_j, true, true}},
    SourceMenuItem{"Breakpoint on this line", {SDLK_k, true}},
    SourceMenuItem{"Watch this", {SDLK_k, true, true}},
    SourceMenuItem{"Edit this shape", {SDLK_d, true}},
    SourceMenuItem{"", {}},
    SourceMenuItem{"Undo", {SDLK_z, true}},
    SourceMenuItem{"Redo", {SDLK_y, true}},
    SourceMenuItem{"Cut", {SDLK_x, true}},
    SourceMenuItem{"Copy", {SDLK_c, true}},
    SourceMenuItem{"Paste", {SDLK_v, true}},
    SourceMenuItem{"Select all", {SDLK_a, true}},
    SourceMenuItem{"", {}},
    SourceMenuItem{"Find", {SDLK_f, true}},
    SourceMenuItem{"Replace", {SDLK_h, true}},
    SourceMenuItem{"Complete the word", {SDLK_SPACE, true}},
    SourceMenuItem{"Comment, or not", {SDLK_SLASH, true}},
};

inspect::NameLookup lookup_in(const Workbench& app, const Document& document, std::size_t line) {
  return {document, line, app.scene(), app.debugger().rig().session.sources()};
}

std::string name_at(const Document& document, inspect::TextPoint point) {
  return document.text.text(word_at(document.text, point, document.language()));
}

class SourcePane : public Pane {
  void draw(Workbench& app) override {
    if (const auto request = app.selection.source.take()) {
      go_to(app, request->site, request->moves_cursor);
    }
    if (app.workshop.current() != nullptr) {
      draw_document_tabs(app);
    }
    Document* document = app.workshop.current();
    if (document == nullptr) {
      draw_no_document(app);
      return;
    }
    draw_concern(app, *document);
    if (find_.draw(*document) || std::exchange(app.selection.reveal_cursor, false)) {
      view_.reveal(document->text.cursor());
    }
    const inspect::Annotations marks = annotator_.annotate(*document, app.debugger(), app.problems);
    if (std::exchange(problems_, app.problems) != app.problems && !marks.errors.empty()) {
      view_.reveal(marks.errors.front().range.from);
    }
    ImGui::PushID(document->path().c_str());
    if (ImGui::BeginChild("text", {0, -ImGui::GetTextLineHeightWithSpacing()}, false,
                          ImGuiWindowFlags_HorizontalScrollbar)) {
      draw_text(app, *document, marks);
    }
    ImGui::EndChild();
    ImGui::PopID();
    draw_status(app, *document, marks);
  }

  void draw_text(Workbench& app, Document& document, const inspect::Annotations& marks) {
    SourceView::Events events;
    {
      const UseFont font(Font::Code);
      events = view_.draw(document, marks, find_.sought(),
                          app.layout.focused() == this && !gui_has_keyboard());
      draw_choices();
    }
    if (events.clicked) {
      choices_.clear();
    }
    if (events.margin_click) {
      annotator_.toggle_breakpoint(document, *events.margin_click, app.debugger());
    } else if (events.follow_link) {
      go_to_definition(app, document);
    } else if (events.hovered) {
      show_tooltip(
          lookup_in(app, document, events.hovered->line).help(name_at(document, *events.hovered)));
    }
    if (ImGui::BeginPopupContextWindow()) {
      for (const SourceMenuItem& item : kSourceMenu) {
        if (*item.label == '\0') {
          ImGui::Separator();
        } else if (ImGui::MenuItem(item.label, item.keys.text().c_str())) {
          press(app, document, {item.keys.key, item.keys.control, item.keys.shift});
          app.focus_pane("Source");
        }
      }
      if (escape_pressed()) {
        ImGui::CloseCurrentPopup();
      }
      ImGui::EndPopup();
    }
  }

  // The first error; or else the stack effect of the word at the cursor.
  void draw_status(Workbench& app, const Document& document, const inspect::Annotations& marks) {
    const inspect::TextPoint cursor = document.text.cursor();
    text(fmt::format("{}:{}", cursor.line + 1,
                     inspect::column_of(document.text.lines()[cursor.line], cursor.byte) + 1),
         colour::kDim);
    ImGui::SameLine(0, em(1));
    if (!app.problems.empty()) {
      const inspect::Problem& first = app.problems.front();
      if (link(fmt::format("{}:{}: {}", host::file_name_of(first.path), first.line, first.message),
               colour::kError)) {
        app.notices.attempt([&] {
          Document& faulty = app.workshop.open(first.path);
          const auto errors = annotator_.annotate(faulty, app.debugger(), app.problems).errors;
          faulty.text.select(errors.empty() ? faulty.text.selection() : errors.front().range);
          view_.reveal(faulty.text.cursor());
        });
      }
    } else if (!marks.errors.empty()) {
      text(marks.errors.front().message, colour::kError);
    } else {
      if (const std::string name = name_at(document, cursor);
          std::exchange(helped_, name) != name) {
        help_ = lookup_in(app, document, cursor.line).help(name);
        help_.erase(std::min(help_.rfind('\n'), help_.size()));
        std::ranges::replace(help_, '\n', ' ');
      }
      text((document.read_only() ? "Read only.  " : "") + help_, colour::kDim);
    }
  }

  void draw_choices() const {
    constexpr std::size_t kMostChoices = 8;
    const std::size_t first = chosen_ / kMostChoices * kMostChoices;
    const std::size_t count =
        std::min(kMostChoices, choices_.size() - std::min(first, choices_.size()));
    ImDrawList& list = *ImGui::GetForegroundDrawList();
    ImVec2 at = view_.below_cursor();
    for (std::size_t choice = first; choice < first + count; ++choice, at.y += em(1.25F)) {
      list.AddRectFilled(at, {at.x + em(15), at.y + em(1.25F)}, colour::kRaised);
      list.AddText({at.x + em(0.4F), at.y + em(0.1F)},
                   choice == chosen_ ? colour::kChanged : colour::kText, choices_[choice].c_str());
    }
  }

  void go_to(Workbench& app, const inspect::Site& site, bool moves_cursor) {
    Document& document = app.workshop.open(*site.file);
    if (const auto range = annotator_.range_of(document, site)) {
      view_.reveal(range->from);
      if (moves_cursor) {
        document.text.select(*range);
      }
    }
  }

  void go_to_definition(Workbench& app, const Document& document) {
    const inspect::TextPoint cursor = document.text.cursor();
    const std::string name = name_at(document, cursor);
    std::optional<inspect::Site> site = lookup_in(app, document, cursor.line).definition(name);
    const std::string file = host::path_beside(document.path(), name);
    if (!site && name.find('.') != std::string::npos && host::file_exists(file)) {
      app.notices.attempt([&] { site = {host::read_source(file), 1, 0, "", 0}; });
    }
    if (site) {
      way_back_.push_back({document.as_source(), cursor.line + 1,
                           word_at(document.text, cursor, document.language()).from.byte + 1, "",
                           0});
      go_to(app, *site, true);
    } else if (!name.empty()) {
      app.notices.tell("No definition of " + name + " was found.");
    }
  }

  // False if there is nothing to complete.
  bool complete(const Workbench& app, Document& document, bool extend) {
    inspect::TextBuffer& buffer = document.text;
    const inspect::TextPoint cursor = buffer.cursor();
    const std::string typed =
        buffer.text({word_at(buffer, cursor, document.language()).from, cursor});
    const inspect::Completion found =
        inspect::complete_word(typed, lookup_in(app, document, cursor.line).names());
    if (extend) {
      buffer.type(found.insert);
    }
    choices_ = found.matches.size() > 1 || !extend ? found.matches : std::vector<std::string>{};
    chosen_ = 0;
    return !found.matches.empty();
  }

  // While the list of completions is shown. False if the key is not for it.
  bool choose(Document& document, SDL_Keycode key) {
    inspect::TextBuffer& buffer = document.text;
    if (key == SDLK_UP || key == SDLK_DOWN) {
      chosen_ = (chosen_ + (key == SDLK_UP ? choices_.size() - 1 : 1)) % choices_.size();
      return true;
    }
    if (key == SDLK_RETURN || key == SDLK_TAB) {
      buffer.replace({word_at(buffer, buffer.cursor(), document.language()).from, buffer.cursor()},
                     choices_[chosen_] + " ");
    } else if (key != SDLK_ESCAPE) {
      return false;
    }
    choices_.clear();
    return true;
  }

  // False if the key is not one of these.
  bool command(Workbench& app, Document& document, Keystroke stroke) {
    inspect::TextBuffer& buffer = document.text;
    if (stroke.key == SDLK_f || stroke.key == SDLK_h) {
      find_.open(buffer, stroke.key == SDLK_h);
    } else if (stroke.key == SDLK_j && !stroke.shift) {
      go_to_definition(app, document);
    } else if (stroke.key == SDLK_j && !way_back_.empty()) {
      go_to(app, way_back_.back(), true);
      way_back_.pop_back();
    } else if (stroke.key == SDLK_k && !stroke.shift) {
      annotator_.toggle_breakpoint(document, buffer.cursor().line, app.debugger());
    } else if (stroke.key == SDLK_k) {
      app.add_watch(buffer.selection().empty() ? name_at(document, buffer.cursor())
                                               : buffer.text(buffer.selection()));
    } else if (stroke.key == SDLK_d) {
      app.selection.shape.ask(buffer.cursor().line);
      app.focus_pane("Shapes");
    } else {
      return false;
    }
    return true;
  }

  void press(Workbench& app, Document& document, Keystroke stroke) {
    if ((!choices_.empty() && choose(document, stroke.key)) ||
        (stroke.control && command(app, document, stroke))) {
      return;
    }
    // In assembly, Tab goes from one field to the next.
    const bool completes =
        stroke == Keystroke{SDLK_SPACE, true} ||
        (stroke == Keystroke{SDLK_TAB} && document.language() == inspect::Language::kForth);
    if (completes && !document.read_only() && document.text.selection().empty() &&
        complete(app, document, true)) {
      return;
    }
    if (stroke.key == SDLK_ESCAPE) {
      find_.is_open() ? find_.close() : app.focus_pane("Screen");
    }
    app.notices.attempt([&] {
      if (edit_with_key(document, stroke, view_.lines_in_view())) {
        view_.reveal(document.text.cursor());
        choices_.clear();
      }
    });
  }

  [[nodiscard]] bool takes_typing() const override { return true; }

  void type(Workbench& app, const SDL_Event& event) override {
    Document* document = app.workshop.current();
    if (document == nullptr) {
      return;
    }
    if (event.type == SDL_KEYDOWN) {
      const Uint16 keys = event.key.keysym.mod;
      // AltGr, with which many keyboards type symbols, may come as Ctrl and Alt.
      held_control_ = (keys & (KMOD_CTRL | KMOD_GUI)) != 0 && (keys & KMOD_ALT) == 0;
      press(app, *document, {event.key.keysym.sym, held_control_, (keys & KMOD_SHIFT) != 0});
    } else if (!document->read_only() && !held_control_) {
      document->text.type(std::data(event.text.text));
      view_.reveal(document->text.cursor());
      if (!choices_.empty()) {
        complete(app, *document, false);
      }
    }
  }

  SourceView view_;
  FindBar find_;
  inspect::Annotator annotator_;
  std::vector<inspect::Problem> problems_;
  std::vector<inspect::Site> way_back_;
  std::vector<std::string> choices_;
  std::size_t chosen_ = 0;
  std::string helped_;  // The name that help_ is about.
  std::string help_;
  bool held_control_ = false;
};

}  // namespace

std::unique_ptr<Pane> make_source_pane() { return std::make_unique<SourcePane>(); }

}  // namespace forthrex::desktop
