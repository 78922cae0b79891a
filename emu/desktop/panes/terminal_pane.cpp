// The far end of the cartridge's serial line.
#include <SDL_clipboard.h>
#include <SDL_events.h>
#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "emu/desktop/panes/text_grid.hpp"
#include "emu/desktop/widgets.hpp"
#include "emu/desktop/window.hpp"
#include "emu/desktop/workbench.hpp"
#include "emu/files/io/text.hpp"
#include "emu/inspect/forth/completion.hpp"
#include "emu/inspect/terminal/line_editor.hpp"
#include "emu/inspect/terminal/utf8.hpp"

namespace forthrex::desktop {
namespace {

using inspect::Edit;

constexpr std::size_t kMostCompletions = 60;

std::optional<Edit> edit_for(SDL_Keycode key, bool control) {
  switch (key) {
    case SDLK_LEFT: return control ? Edit::WordLeft : Edit::Left;
    case SDLK_RIGHT: return control ? Edit::WordRight : Edit::Right;
    case SDLK_HOME: return Edit::Home;
    case SDLK_END: return Edit::End;
    case SDLK_BACKSPACE: return control ? Edit::DeleteWord : Edit::Backspace;
    case SDLK_DELETE: return Edit::Delete;
    default: break;
  }
  switch (control ? key : SDL_Keycode{SDLK_UNKNOWN}) {
    case SDLK_a: return Edit::Home;
    case SDLK_e: return Edit::End;
    case SDLK_w: return Edit::DeleteWord;
    case SDLK_u: return Edit::DeleteToStart;
    case SDLK_k: return Edit::DeleteToEnd;
    default: return std::nullopt;
  }
}

bool is_stopped(const Workbench& app) {
  return app.debugger().paused() && app.debugger().rig().has_forth();
}

class TerminalPane : public Pane {
  void draw(Workbench& app) override {
    if (!has_serial_port(app.debugger().rig())) {
      placeholder("This cartridge has no serial port. File > New Forth prompt starts the Forth.");
      return;
    }
    const UseFont font(Font::Code);
    inspect::Transcript& transcript = app.emulation().terminal.transcript;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, std::round(em(0.12F))});
    const bool at_end = ImGui::GetScrollY() >= ImGui::GetScrollMaxY();
    const float width = ImGui::GetWindowWidth() - ImGui::GetStyle().ScrollbarSize;
    const auto columns =
        static_cast<std::size_t>(std::max(width / ImGui::CalcTextSize("0").x, 8.0F));
    const auto& finished = transcript.finished_rows(columns);
    const auto open = transcript.open_rows(editor_.text(), columns);
    GridPoint cursor{finished.size(),
                     transcript.open_length() +
                         inspect::count_characters(editor_.text().substr(0, editor_.cursor()))};
    for (std::size_t row = 0; row + 1 < open.size(); ++row) {
      const std::size_t length = inspect::count_characters(open[row].text());
      if (cursor.column < length) {
        break;
      }
      cursor = {cursor.row + 1, cursor.column - length};
    }
    grid_.draw(
        finished.size() + open.size(),
        [&](std::size_t row) -> const inspect::Row& {
          return row < finished.size() ? finished[row] : open[row - finished.size()];
        },
        cursor, app.layout.focused() == this && !gui_has_keyboard());
    if (const int pages = std::exchange(pages_, 0); pages != 0) {
      ImGui::SetScrollY(ImGui::GetScrollY() +
                        0.8F * static_cast<float>(pages) * ImGui::GetWindowHeight());
    } else if (std::exchange(typed_, false) || at_end) {
      ImGui::SetScrollHereY(1);
    }
    ImGui::PopStyleVar();
    draw_context_menu(app);
  }

  void draw_context_menu(Workbench& app) {
    const UseFont font(Font::Text);
    if (!ImGui::BeginPopupContextWindow()) {
      return;
    }
    if (ImGui::MenuItem("Copy", "Ctrl+C", false, !grid_.selected_text().empty())) {
      copy_or_interrupt(app);
    }
    if (ImGui::MenuItem("Copy all")) {
      SDL_SetClipboardText(app.emulation().terminal.transcript.text().c_str());
    }
    if (ImGui::MenuItem("Paste", "Ctrl+V")) {
      paste(app);
    }
    if (ImGui::MenuItem("Clear")) {
      app.emulation().terminal.transcript.clear();
    }
    ImGui::EndPopup();
  }

  [[nodiscard]] bool takes_typing() const override { return true; }

  void type(Workbench& app, const SDL_Event& event) override {
    if (!has_serial_port(app.debugger().rig())) {
      return;
    }
    if (event.type == SDL_TEXTINPUT) {
      enter(app, std::data(event.text.text));
    } else {
      press(app, event.key.keysym.sym, (event.key.keysym.mod & (KMOD_CTRL | KMOD_GUI)) != 0);
    }
  }

  void press(Workbench& app, SDL_Keycode key, bool control) {
    if (key == SDLK_PAGEUP || key == SDLK_PAGEDOWN) {
      pages_ += key == SDLK_PAGEUP ? -1 : 1;
    } else if (key == SDLK_RETURN || key == SDLK_KP_ENTER) {
      enter(app, "\n");
    } else if (control && key == SDLK_c) {
      copy_or_interrupt(app);
    } else if (control && key == SDLK_v) {
      paste(app);
    } else if (wants_key(app) && (key == SDLK_BACKSPACE || key == SDLK_TAB || key == SDLK_ESCAPE)) {
      enter(app, std::string(1, static_cast<char>(key)));
    } else if (key == SDLK_ESCAPE) {
      app.focus_pane("Screen");
    } else if (key == SDLK_UP || key == SDLK_DOWN) {
      editor_.recall(app.settings.history, key == SDLK_UP ? 1 : -1);
    } else if ((key == SDLK_LEFT || key == SDLK_RIGHT) && editor_.text().empty() &&
               app.layout.in_view("Threading")) {
      app.selection.study_steps += key == SDLK_RIGHT ? 1 : -1;
    } else if (key == SDLK_TAB) {
      complete(app);
    } else if (const auto edit = edit_for(key, control)) {
      editor_.edit(*edit);
    }
  }

  [[nodiscard]] bool wants_key(Workbench& app) const {
    return editor_.text().empty() && !is_stopped(app) && wants_keys(app.debugger().rig());
  }

  void enter(Workbench& app, std::string_view typed) {
    typed_ = true;
    grid_.deselect();
    if (wants_key(app)) {
      app.emulation().terminal.send_keys(typed);
      return;
    }
    for (const char c : typed) {
      if (c == '\n' && is_stopped(app)) {
        app.emulation().terminal.ask(app.debugger(), editor_.take(app.settings.history));
      } else if (c == '\n') {
        app.emulation().terminal.send_line(editor_.take(app.settings.history));
      } else {
        editor_.insert(c == '\t' ? " " : std::string(1, c));
      }
    }
  }

  void paste(Workbench& app) {
    const std::unique_ptr<char, void (*)(void*)> clip(SDL_GetClipboardText(), SDL_free);
    const std::string_view pasted = clip ? clip.get() : "";
    constexpr std::size_t kLongestPaste = 256 * host::kKiB;
    if (pasted.size() > kLongestPaste) {
      app.notices.complain(
          "The clipboard holds over 256 KiB. Save it as a file, and INCLUDE that.");
      return;
    }
    enter(app,
          host::decode_text({reinterpret_cast<const std::uint8_t*>(pasted.data()), pasted.size()}));
  }

  void copy_or_interrupt(Workbench& app) {
    if (grid_.selected_text().empty()) {
      editor_ = {};
      app.emulation().press_break();
    } else {
      SDL_SetClipboardText(grid_.selected_text().c_str());
      grid_.deselect();
    }
  }

  void complete(Workbench& app) {
    const inspect::ForthView* forth = app.program().forth();
    if (forth == nullptr) {
      return;
    }
    auto names = editor_.complete(inspect::word_names(*forth));
    if (names.size() > kMostCompletions) {
      const std::size_t more = names.size() - kMostCompletions;
      names.resize(kMostCompletions);
      names.push_back(fmt::format("and {} more", more));
    }
    if (!names.empty()) {
      app.emulation().terminal.transcript.write_line(inspect::Voice::Note,
                                                     fmt::format("{}", fmt::join(names, "  ")));
    }
    typed_ = true;
  }

  inspect::LineEditor editor_;
  TextGrid grid_;
  int pages_ = 0;
  bool typed_ = false;
};

}  // namespace

std::unique_ptr<Pane> make_terminal_pane() { return std::make_unique<TerminalPane>(); }

}  // namespace forthrex::desktop
