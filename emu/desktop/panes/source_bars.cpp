#include "emu/desktop/panes/source_bars.hpp"

#include <fmt/core.h>

#include <charconv>
#include <utility>

#include "emu/desktop/widgets.hpp"
#include "emu/desktop/window.hpp"
#include "emu/desktop/workbench.hpp"
#include "emu/files/io/path_parts.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/inspect/editor/editing.hpp"

namespace forthrex::desktop {

void draw_document_tabs(Workbench& app) {
  inspect::Document* closed = nullptr;
  for (const auto& document : app.workshop.documents()) {
    const std::string name =
        host::file_name_of(document->path()) + (document->unsaved() ? " ●" : "");
    ImGui::PushID(document.get());
    if (document != app.workshop.documents().front()) {
      same_line_if_fits(ImGui::CalcTextSize(name.c_str()).x + em(2));
    }
    const bool is_current = document.get() == app.workshop.current();
    if (is_current) {
      text(name);
    } else if (link(name)) {
      app.workshop.open(document->path());
    }
    tooltip(document->path() + (document->unsaved() ? "\nCtrl+S saves it." : ""));
    if (is_current && document->path() != app.emulation().game().path) {
      ImGui::SameLine();
      closed = ImGui::SmallButton("×") ? document.get() : nullptr;
      tooltip("Close");
    }
    ImGui::PopID();
  }
  const std::string& source = app.workshop.game_source();
  if (!source.empty() && source != app.emulation().game().path) {
    same_line_if_fits(em(24));
    text("  The exported cartridge is running.", colour::kDim);
    ImGui::SameLine();
    if (link("Run the source")) {
      app.open(std::string(source));
    }
  }
  if (closed != nullptr) {
    app.notices.attempt([&] { app.workshop.close(*closed); });
  }
}

void draw_concern(Workbench& app, inspect::Document& document) {
  using Concern = inspect::Document::Concern;
  const auto offer = [&](const char* label, std::string (inspect::Document::*settle)()) {
    if (ImGui::Button(label)) {
      app.notices.attempt([&] {
        if (const std::string kept = (document.*settle)(); !kept.empty()) {
          app.notices.tell("The other text is kept in " + kept);
        }
      });
    }
  };
  const Concern concern = document.concern();
  if (concern == Concern::kLost) {
    wrapped_text(document.loss(), colour::kError);
    offer("Save this text", &inspect::Document::save);
  } else if (concern != Concern::kNone) {
    const bool conflict = concern == Concern::kConflict;
    wrapped_text(conflict ? "Another program has changed this file, and you have changes too. "
                            "Whichever you choose, the other is kept beside the file."
                          : "This is the text that you had not saved last time.",
                 colour::kChanged);
    offer(conflict ? "Save mine" : "Save it", &inspect::Document::save);
    ImGui::SameLine();
    offer(conflict ? "Take theirs" : "Go back to the saved text", &inspect::Document::revert);
  }
}

void draw_no_document(Workbench& app) {
  const Game& game = app.emulation().game();
  if (!app.workshop.unopened.empty()) {
    wrapped_text("The editor cannot open " + app.workshop.unopened, colour::kError);
    return;
  }
  wrapped_text("A game's source is edited here, while it runs.", colour::kDim);
  if (ImGui::Button("New game…")) {
    app.ask_for_new_game();
  }
  const std::string beside = game.path.empty() ? "" : host::with_extension(game.path, ".fs");
  if (!beside.empty() && host::file_exists(beside)) {
    if (link("Debug this cartridge in " + host::file_name_of(beside))) {
      app.notices.attempt([&] { app.workshop.match_source(app.emulation(), beside); });
    }
  }
}

void FindBar::open(const inspect::TextBuffer& text, bool replacing) {
  const inspect::TextRange selected = text.selection();
  if (!selected.empty() && selected.from.line == selected.to.line) {
    sought_ = text.text(selected);
  }
  open_ = take_focus_ = true;
  replacing_ = replacing;
  remark_.clear();
}

bool FindBar::find(inspect::TextBuffer& text, bool forwards) {
  const char* end = sought_.data() + sought_.size();
  if (std::size_t line = 0; sought_.size() > 1 && sought_[0] == ':' &&
                            std::from_chars(sought_.data() + 1, end, line).ptr == end && line > 0) {
    text.place({line - 1, 0});
    return true;
  }
  const bool found = find_text(text, sought_, forwards);
  remark_ = found || sought_.empty() ? "" : "No match";
  return found;
}

bool FindBar::draw_replacing(inspect::TextBuffer& text) {
  const bool entered = text_field("##with", "Replace with", with_, em(13));
  ImGui::SameLine();
  const bool one = ImGui::Button("Replace") || entered;
  ImGui::SameLine();
  if (ImGui::Button("All")) {
    remark_ = fmt::format("Replaced {}", replace_all(text, sought_, with_));
  }
  const std::string selected = one ? text.text(text.selection()) : "";
  if (selected.size() == sought_.size() && !inspect::matches_in(selected, sought_).empty()) {
    text.replace(text.selection(), with_);
  }
  return one && find(text, true);
}

bool FindBar::draw(inspect::Document& document) {
  if (!open_) {
    return false;
  }
  inspect::TextBuffer& buffer = document.text;
  if (std::exchange(take_focus_, false)) {
    ImGui::SetKeyboardFocusHere();
  }
  const std::string before = sought_;
  const bool entered = text_field("##find", "Find, or :line", sought_, em(13));
  bool moved = false;
  if (ImGui::IsItemDeactivated() && escape_pressed()) {
    sought_ = before;
    close();
  } else if (sought_ != before) {
    buffer.place(buffer.selection().from);
    moved = find(buffer, true);
  } else if (entered) {
    moved = find(buffer, !ImGui::GetIO().KeyShift);
    open_ = take_focus_ = !sought_.starts_with(':') || !buffer.selection().empty();
  }
  for (const ImGuiDir way : {ImGuiDir_Up, ImGuiDir_Down}) {
    ImGui::SameLine();
    moved |= ImGui::ArrowButton(way == ImGuiDir_Up ? "last" : "next", way) &&
             find(buffer, way == ImGuiDir_Down);
  }
  ImGui::SameLine();
  if (ImGui::Button("×##find")) {
    close();
  }
  ImGui::SameLine();
  text(remark_, colour::kDim);
  return (replacing_ && !document.read_only() && draw_replacing(buffer)) || moved;
}

}  // namespace forthrex::desktop
