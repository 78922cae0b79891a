// The string descriptors that are in use, and the lists.
#include <fmt/core.h>

#include "emu/desktop/panes/package_pane.hpp"
#include "emu/inspect/packages/collections.hpp"

namespace forthrex::desktop {
namespace {

// Two lines, since the pane is narrow. A click on the name shows the memory at `data`.
void draw_record(Workbench& app, const std::string& name, std::uint16_t address, std::uint16_t data,
                 const std::string& contents, const std::string& facts) {
  ImGui::TableNextColumn();
  {
    const UseFont font(Font::Code);
    if (link(name.empty() ? inspect::hex(address) : name)) {
      app.show_memory({data});
    }
    ImGui::SameLine();
    text(contents, colour::kGood);
    tooltip(contents);
  }
  text(facts, colour::kDim);
}

void draw_strings(Workbench& app, const inspect::Strings& strings) {
  section(fmt::format("String descriptors: {} in use, {} free", strings.in_use(), strings.spare()));
  if (!begin_table("strings", {{"", -1}})) {
    return;
  }
  visible_rows(strings.in_use(), [&](std::size_t row) {
    const inspect::StringInfo string = strings[row];
    draw_record(app, string.name, string.address, inspect::wrapped(string.buffer + string.start),
                string.text,
                fmt::format("{}, at {}+{}, {} of {}", string.permanent ? "permanent" : "temporary",
                            inspect::hex(string.buffer), string.start, string.length,
                            inspect::counted(string.size, "byte")));
  });
  ImGui::EndTable();
}

void draw_lists(Workbench& app, const inspect::Lists& lists) {
  section(fmt::format("Lists: {}", lists.size()));
  if (!begin_table("lists", {{"", -1}})) {
    return;
  }
  visible_rows(lists.size(), [&](std::size_t row) {
    const inspect::ListInfo list = lists[row];
    draw_record(
        app, list.name, list.address, list.ring, list.elements,
        fmt::format("{} of {}, in the {}", list.length, inspect::counted(list.capacity, "cell"),
                    list.ring_on_heap ? "heap" : "dictionary"));
  });
  ImGui::EndTable();
}

class CollectionsPane : public PackagePane {
  void draw_forth(Workbench& app) override {
    const inspect::Strings strings(app.machine(), app.program());
    const inspect::Lists lists(app.machine(), app.program());
    if (!strings.loaded() && !lists.loaded()) {
      placeholder("After NEEDS STRINGS or LISTS, this shows each string and each list.");
    }
    if (strings.loaded()) {
      draw_strings(app, strings);
    }
    if (lists.loaded()) {
      draw_lists(app, lists);
    }
  }
};

}  // namespace

std::unique_ptr<Pane> make_collections_pane() { return std::make_unique<CollectionsPane>(); }

}  // namespace forthrex::desktop
