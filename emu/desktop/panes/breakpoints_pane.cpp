// Adds and lists breakpoints.
#include <fmt/core.h>

#include <array>

#include "emu/desktop/app.hpp"
#include "emu/desktop/widgets.hpp"

namespace forthrex::desktop {
namespace {

// In the order of inspect::Trigger.
constexpr std::array kTriggers{"Run", "Read", "Write", "Access"};

class BreakpointsPane : public Pane {
  void draw(App& app) override {
    ImGui::SetNextItemWidth(em(5.6F));
    ImGui::Combo("##trigger", &trigger_, kTriggers.data(), static_cast<int>(kTriggers.size()));
    ImGui::SameLine();
    if (std::exchange(app.selection.new_breakpoint, false) || std::exchange(retry_, false)) {
      ImGui::SetKeyboardFocusHere();
    }
    if (text_field("##request", "word or address [if condition]", request_)) {
      add(app);
    }
    if (!error_.empty()) {
      wrapped_text(error_, colour::kError);
    }
    if (app.debugger().breakpoints.all().empty()) {
      draw_examples();
    } else {
      draw_list(app);
    }
  }

  void add(App& app) {
    try {
      app.debugger().breakpoints.add(static_cast<inspect::Trigger>(trigger_), request_,
                                     app.scene());
      request_.clear();
      error_.clear();
    } catch (const inspect::BadInput& error) {
      error_ = error.what();
      retry_ = true;
    }
  }

  static void draw_examples() {
    section("For example");
    const UseFont font(Font::Code);
    for (const char* example : {"Wait_Recal", "move-ship if tos < 0", "score if [score] >= 100",
                                "$C880 if value = 3 && hits > 9"}) {
      text(example, colour::kDim);
    }
  }

  static void draw_list(App& app) {
    inspect::Breakpoints& breakpoints = app.debugger().breakpoints;
    if (!begin_table("list", {{""}, {"On"}, {"Where", -1}, {"Hits"}, {""}})) {
      return;
    }
    int removed = 0;
    for (const inspect::Breakpoint& each : breakpoints.all()) {
      ImGui::PushID(each.id);
      ImGui::TableNextColumn();
      ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
      if (bool enabled = each.enabled; ImGui::Checkbox("##enabled", &enabled)) {
        breakpoints.enable(each.id, enabled);
      }
      ImGui::PopStyleVar();
      cell(kTriggers.at(static_cast<std::size_t>(each.trigger)), colour::kDim);
      draw_target(app, each);
      cell(fmt::format("{}", each.hits));
      ImGui::TableNextColumn();
      removed = ImGui::SmallButton("×") ? each.id : removed;
      tooltip("Remove");
      ImGui::PopID();
    }
    ImGui::EndTable();
    if (removed != 0) {
      breakpoints.remove(removed);
    }
  }

  static void draw_target(App& app, const inspect::Breakpoint& breakpoint) {
    const bool on_code = breakpoint.trigger == inspect::Trigger::Execute;
    ImGui::TableNextColumn();
    if (link(breakpoint.target)) {
      on_code ? app.show_code(breakpoint.location) : app.show_memory(breakpoint.location);
    }
    if (!breakpoint.condition.empty()) {
      wrapped_text("if " + breakpoint.condition);
    }
    const inspect::Symbol* symbol = app.program().symbols().find(breakpoint.target);
    if (!breakpoint.defined) {
      wrapped_text("No word has this name yet", colour::kChanged);
    } else if (on_code && symbol != nullptr && symbol->inlined) {
      wrapped_text("Inlined: compiled uses do not stop", colour::kChanged);
    }
  }

  std::string request_;
  std::string error_;
  int trigger_ = 0;
  bool retry_ = false;
};

}  // namespace

std::unique_ptr<Pane> make_breakpoints_pane() { return std::make_unique<BreakpointsPane>(); }

}  // namespace forthrex::desktop
