// Adds and lists breakpoints.
#include <fmt/core.h>

#include <array>

#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {
namespace {

// In the order of inspect::Trigger.
constexpr std::array kTriggers{"Run", "Read", "Write", "Access"};

class BreakpointsPane : public Pane {
  void draw(Workbench& app) override {
    ImGui::SetNextItemWidth(em(5.6F));
    ImGui::Combo("##trigger", &trigger_, kTriggers.data(), static_cast<int>(kTriggers.size()));
    ImGui::SameLine();
    if (std::exchange(app.selection.new_breakpoint, false) || std::exchange(retry_, false)) {
      ImGui::SetKeyboardFocusHere();
    }
    if (text_field("##request", "word, address or file:line", request_)) {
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

  void add(Workbench& app) {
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
    for (const char* example :
         {"game.fs:12", "steer if tos < 0", "score if [score] > 99", "$C880 if value = 3"}) {
      text(example, colour::kDim);
    }
  }

  static void draw_list(Workbench& app) {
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

  static void draw_target(Workbench& app, const inspect::Breakpoint& breakpoint) {
    const bool on_code = breakpoint.trigger == inspect::Trigger::Execute;
    ImGui::TableNextColumn();
    ImGui::PushTextWrapPos(0);
    const bool followed = link(breakpoint.target);
    ImGui::PopTextWrapPos();
    if (followed && breakpoint.text) {
      app.show_source({breakpoint.text, breakpoint.line, 0, "", 0});
    } else if (followed) {
      on_code ? app.show_code(breakpoint.location) : app.show_memory(breakpoint.location);
    }
    if (!breakpoint.condition.empty()) {
      wrapped_text("if " + breakpoint.condition);
    }
    const inspect::Symbol* symbol = app.program().symbols().find(breakpoint.target);
    if (!breakpoint.defined) {
      wrapped_text(breakpoint.text ? "The line has no code yet" : "No word has this name yet",
                   colour::kChanged);
    } else if (on_code && symbol != nullptr && symbol->inlined &&
               (symbol->system || app.program().source_map().spots().empty())) {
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
