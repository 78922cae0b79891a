// The words, and one word's header, source and code.
#include <algorithm>
#include <set>

#include "emu/desktop/panes/listing_table.hpp"
#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"
#include "emu/inspect/editor/word_lookup.hpp"
#include "emu/inspect/forth/word_details.hpp"
#include "emu/inspect/forth/word_symbols.hpp"

namespace forthrex::desktop {
namespace {

using inspect::ForthView;
using inspect::Word;

// Chooses one of the values that this field has among the words, or none.
void filter_box(const char* id, const char* all, std::optional<std::uint8_t>& chosen,
                const ForthView& forth, std::uint8_t Word::*field,
                std::string (ForthView::*name_of)(std::uint8_t) const, float width) {
  ImGui::SetNextItemWidth(width);
  if (!ImGui::BeginCombo(id, chosen ? (forth.*name_of)(*chosen).c_str() : all,
                         ImGuiComboFlags_HeightLarge)) {
    return;
  }
  if (ImGui::Selectable(all, !chosen)) {
    chosen.reset();
  }
  std::set<std::uint8_t> values;
  for (const Word& word : forth.words()) {
    values.insert(word.*field);
  }
  for (const std::uint8_t value : values) {
    ImGui::PushID(value);
    if (ImGui::Selectable("##value", chosen == value)) {
      chosen = value;
    }
    ImGui::SameLine(0, 0);
    text((forth.*name_of)(value));
    ImGui::PopID();
  }
  ImGui::EndCombo();
}

void draw_facts(Workbench& app, const Word& word) {
  if (!begin_table("facts", {{""}, {"", -1}})) {
    return;
  }
  for (const inspect::WordFact& fact : inspect::describe_word(app.machine(), app.program(), word)) {
    cell(fact.label, colour::kDim);
    ImGui::TableNextColumn();
    if (!fact.code && !fact.data) {
      wrapped_text(fact.value);
    } else if (link(fact.value)) {
      fact.code ? app.show_code(*fact.code) : app.show_memory(*fact.data);
    }
  }
  ImGui::EndTable();
}

inspect::WordHelp help_of(const Workbench& app, const Word& word) {
  return help_for(app.machine(), word, app.debugger().rig().session.sources(),
                  app.emulation().terminal.lines_taken());
}

void draw_word(Workbench& app, const Word& word) {
  {
    const UseFont font(Font::Heading);
    text(word.name.empty() ? ":noname" : word.name);
  }
  if (inspect::has_code(word)) {
    inspect::Breakpoints& breakpoints = app.debugger().breakpoints;
    ImGui::SameLine(0, em(1));
    if (ImGui::SmallButton(breakpoints.stops_at(word.code) ? "Clear breakpoint" : "Break here")) {
      breakpoints.toggle(word.code, app.program());
    }
  }
  if ((word.in_rom || word.source != 0) && app.layout.has_here("Source")) {
    same_line_if_fits(em(5));
    if (ImGui::SmallButton("Source")) {
      const auto site =
          definition_of(*app.program().forth(), word, app.debugger().rig().session.sources());
      site ? app.show_source(*site) : app.notices.tell("Its source was not found.");
    }
  }
  if (const inspect::WordHelp help = help_of(app, word); word.in_rom) {
    const UseFont font(Font::Code);
    wrapped_text(help.effect, colour::kGood);
    const UseFont plain(Font::Text);
    wrapped_text(help.purpose);
  }
  if (const auto source = inspect::source_of(word, app.debugger().rig().session.sources(),
                                             app.emulation().terminal.lines_taken())) {
    section("Source, from " + source->place);
    const UseFont font(Font::Code);
    for (const std::string& line : source->lines) {
      wrapped_text(line, colour::kGood);
    }
  }
  section("Header");
  draw_facts(app, word);
  if (const auto lines = inspect::list_word(app.machine(), app.program(), word); !lines.empty()) {
    section("Compiled code");
    listing_table(app, lines, false, lines.size());
  }
}

class DictionaryPane : public Pane {
  void draw(Workbench& app) override {
    const ForthView* forth = app.program().forth();
    if (forth == nullptr) {
      placeholder("This cartridge is not the Forth, so it has no dictionary.");
      return;
    }
    follow(app);
    const float third =
        (ImGui::GetContentRegionAvail().x - 2 * ImGui::GetStyle().ItemSpacing.x) / 3;
    const std::string old_text = filter_.text;
    if (std::exchange(app.selection.search_words, false)) {
      ImGui::SetKeyboardFocusHere();
    }
    text_field("##search", "Search", filter_.text, third);
    ImGui::SameLine();
    filter_box("##package", "Loaded packages", filter_.package, *forth, &Word::package,
               &ForthView::package_name, third);
    ImGui::SameLine();
    filter_box("##wordlist", "Search order", filter_.wordlist, *forth, &Word::wordlist,
               &ForthView::wordlist_name, third);
    if (forth->damaged()) {
      wrapped_text("A program has overwritten the headers, so some words are missing.",
                   colour::kError);
    }
    const std::vector<const Word*> words = inspect::search_words(*forth, filter_);
    if (filter_.text != old_text) {
      selected_ = 0;
    }
    const Word* word = forth->by_token(selected_);
    word = word != nullptr || words.empty() ? word : words.front();
    draw_list(app, words, word, std::min(1.15F * third, em(22)));
    ImGui::SameLine();
    ImGui::BeginChild("word");
    if (word != nullptr && std::exchange(shown_, word->token) != word->token) {
      ImGui::SetScrollY(0);
    }
    word != nullptr ? draw_word(app, *word) : placeholder("No word matches.");
    ImGui::EndChild();
  }

  // Shows the word that another pane asks for, or the one in which the machine has stopped.
  void follow(Workbench& app) {
    selected_ = app.selection.word.take().value_or(selected_);
    const inspect::Debugger& debugger = app.debugger();
    if (std::exchange(stops_, debugger.stops()) != stops_ && debugger.paused()) {
      const auto& frames = debugger.calls();
      const inspect::Symbol* symbol =
          app.program().symbols().containing(inspect::first_of_user(frames)->location);
      selected_ = symbol != nullptr ? symbol->token : selected_;
    }
  }

  void draw_list(const Workbench& app, const std::vector<const Word*>& words, const Word* shown,
                 float width) {
    ImGui::BeginChild("words", {width, 0});
    if (const UseFont font(Font::Code); begin_table("names", {{"", -1}}, -1)) {
      visible_rows(words.size(), [&](std::size_t row) {
        if (selectable_row(static_cast<int>(row), words[row] == shown)) {
          selected_ = words[row]->token;
        }
        text(words[row]->name, words[row]->in_rom ? colour::kText : colour::kAccent);
        const std::string effect = help_of(app, *words[row]).effect;
        ImGui::SameLine();
        const UseFont narrow(Font::Text);
        text(fitted(effect), colour::kDim);
      });
      ImGui::EndTable();
    }
    ImGui::EndChild();
  }

  inspect::WordFilter filter_;
  std::uint16_t selected_ = 0;  // A name token, or 0 for the first in the list.
  std::uint16_t shown_ = 0;
  std::uint64_t stops_ = 0;
};

}  // namespace

std::unique_ptr<Pane> make_dictionary_pane() { return std::make_unique<DictionaryPane>(); }

}  // namespace forthrex::desktop
