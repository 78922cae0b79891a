// The live closures, and one closure's captured values, source and code.
#include <fmt/core.h>

#include <algorithm>

#include "emu/desktop/panes/listing_table.hpp"
#include "emu/desktop/panes/package_pane.hpp"
#include "emu/inspect/forth/word_details.hpp"
#include "emu/inspect/forth/word_symbols.hpp"
#include "emu/inspect/packages/closures.hpp"

namespace forthrex::desktop {
namespace {

using inspect::Closure;
using inspect::Closures;

void draw_captured(Workbench& app, const std::vector<inspect::Captured>& values) {
  const UseFont font(Font::Code);
  if (values.empty() || !begin_table("captured", {{""}, {""}, {""}, {"", -1}})) {
    return;
  }
  for (const inspect::Captured& value : values) {
    ImGui::TableNextColumn();
    if (link(inspect::hex(value.address))) {
      app.show_memory({value.address});
    }
    cell(value.name);
    cell(value.type, colour::kDim);
    cell(value.value, colour::kGood);
  }
  ImGui::EndTable();
}

void draw_closure(Workbench& app, const Closures& closures, const Closure& closure) {
  section(fmt::format("{} at {}, in the {}", inspect::counted(closures.size_of(closure), "byte"),
                      inspect::hex(closure.address), inspect::region_name(closure.region)));
  draw_captured(app, closures.captured_by(closure));
  const inspect::Word* maker = closures.maker_of(closure);
  if (const auto source = inspect::source_of(maker != nullptr ? *maker : *closure.body,
                                             app.debugger().rig().session.sources(),
                                             app.emulation().terminal.lines_taken())) {
    section("Source, from " + source->place);
    const UseFont font(Font::Code);
    for (const std::string& line : source->lines) {
      wrapped_text(line, colour::kGood);
    }
  }
  const auto lines = inspect::list_word(app.machine(), app.program(), *closure.body);
  section("Compiled code");
  listing_table(app, lines, false, lines.size());
}

class ClosuresPane : public PackagePane {
  void draw_forth(Workbench& app) override {
    const Closures closures(app.machine(), app.program());
    if (closures.all().empty()) {
      placeholder(closures.loaded()
                      ? "No closure is alive. [{: makes one."
                      : "After NEEDS CLOSURES, this shows each closure and what it has captured.");
      return;
    }
    if (const inspect::Word* asked = newly_asked(app)) {
      const auto data = inspect::data_address(*asked);
      const Closure* held = closures.at(data ? app.machine().peek16(*data) : asked->data);
      selected_ = held != nullptr ? held->address : selected_;
    }
    // Those on the locals stack come and go, so they are last.
    std::vector<const Closure*> rows;
    for (const Closure& closure : closures.all()) {
      rows.push_back(&closure);
    }
    std::ranges::stable_sort(rows, {}, &Closure::region);
    const Closure* shown = closures.at(selected_);
    shown = shown != nullptr ? shown : rows.front();
    draw_list(closures, rows, shown);
    ImGui::BeginChild("closure");
    draw_closure(app, closures, *shown);
    ImGui::EndChild();
  }

  void draw_list(const Closures& closures, const std::vector<const Closure*>& rows,
                 const Closure* shown) {
    const UseFont font(Font::Code);
    const float row_height = ImGui::GetTextLineHeight() + 2 * ImGui::GetStyle().CellPadding.y;
    const float height = std::min(row_height * (static_cast<float>(rows.size()) + 1.5F),
                                  std::max(ImGui::GetContentRegionAvail().y * 0.55F, em(4)));
    if (!begin_table("closures", {{"Closure"}, {"Lives in"}, {"Made by"}, {"Captured", -1}},
                     height)) {
      return;
    }
    visible_rows(rows.size(), [&](std::size_t row) {
      const Closure& closure = *rows[row];
      if (selectable_row(static_cast<int>(row), &closure == shown)) {
        selected_ = closure.address;
      }
      text(closures.name_of(closure), colour::kAccent);
      cell(inspect::region_name(closure.region));
      const inspect::Word* maker = closures.maker_of(closure);
      cell(maker != nullptr ? maker->name : "", colour::kDim);
      std::string values;
      for (const inspect::Captured& value : closures.captured_by(closure)) {
        values += fmt::format("{}={}  ", value.name, value.value);
      }
      cell(values, colour::kGood);
    });
    ImGui::EndTable();
  }

  std::uint16_t selected_ = 0;
};

}  // namespace

std::unique_ptr<Pane> make_closures_pane() { return std::make_unique<ClosuresPane>(); }

}  // namespace forthrex::desktop
