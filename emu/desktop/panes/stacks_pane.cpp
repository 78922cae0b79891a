// The data stack, the locals, the packages' stacks, and the return stack as a backtrace.
#include <fmt/core.h>

#include <algorithm>

#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"
#include "emu/inspect/forth/stacks.hpp"

namespace forthrex::desktop {
namespace {

using inspect::Frame;

constexpr std::size_t kMostShown = 64;
constexpr std::size_t kMostFrameCells = 6;

void value_cells(const Workbench& app, std::uint16_t value, ImU32 tint) {
  cell(fmt::format("{:6}", static_cast<std::int16_t>(value)), tint);
  cell(inspect::hex(value), colour::kDim);
  ImGui::TableNextColumn();
  wrapped_text(inspect::hint_for(value, app.program()), colour::kAccent);
}

void draw_locals(const Workbench& app, const Frame& frame) {
  if (frame.locals.empty()) {
    return;
  }
  section("Locals of " + frame.routine);
  if (begin_table("locals", {{""}, {""}, {""}, {"", -1}})) {
    for (const inspect::Local& local : frame.locals) {
      cell(local.name, colour::kGood);
      value_cells(app, local.value, colour::kText);
    }
    ImGui::EndTable();
  }
}

void draw_package_stacks(const Workbench& app) {
  for (const inspect::PackageStack& stack : inspect::package_stacks(app.machine(), app.program())) {
    section(stack.items.empty()
                ? fmt::format("{}: empty", stack.title)
                : fmt::format("{}: {}, top first", stack.title, stack.items.size()));
    for (std::size_t item = 0; item < std::min(stack.items.size(), kMostShown); ++item) {
      wrapped_text(" " + stack.items[item]);
    }
  }
}

void draw_backtrace(Workbench& app, const std::vector<Frame>& frames) {
  section("Return, innermost first");
  if (!begin_table("calls", {{"", -1}})) {
    return;
  }
  for (std::size_t depth = 0; depth < std::min(frames.size(), kMostShown); ++depth) {
    const Frame& frame = frames[depth];
    if (selectable_row(static_cast<int>(depth), false)) {
      app.show_frame(frame);
    }
    const bool in_file = frame.site && frame.site->readable();
    text(fitted(in_file || frame.inlined ? frame.routine : frame.name),
         frame.system ? colour::kDim : colour::kAccent);
    const UseFont font(Font::Text);
    const auto remark = [](const std::string& words, ImU32 tint) {
      if (!words.empty()) {
        same_line_if_fits(ImGui::CalcTextSize(words.c_str()).x);
        wrapped_text(words, tint);
      }
    };
    remark(in_file ? frame.site->brief() : "", colour::kDim);
    remark(frame.inlined ? "inlined" : "", colour::kDim);
    std::string cells;
    for (std::size_t each = 0;
         !frame.system && each < std::min(frame.cells.size(), kMostFrameCells); ++each) {
      cells += fmt::format("{} ", static_cast<std::int16_t>(frame.cells[each].value));
    }
    remark(cells + (!frame.system && frame.cells.size() > kMostFrameCells ? "…" : ""),
           colour::kText);
  }
  ImGui::EndTable();
}

class StacksPane : public Pane {
  void draw(Workbench& app) override {
    const UseFont font(Font::Code);
    const inspect::Rig& rig = app.debugger().rig();
    // The idle prompt draws the screen, and the user has no interest in how.
    const bool idle = rig.at_prompt() && !app.debugger().paused();
    std::vector<Frame> frames = app.debugger().calls();
    if (idle) {
      keep_only_tasks(frames);
    }
    if (app.program().forth() != nullptr || app.program().source_map().stack_top) {
      draw_data(
          app,
          idle ? inspect::StackView{app.debugger().prompt_stack(), ""} : app.debugger().stack(),
          idle);
      if (const Frame* frame = inspect::first_of_user(frames)) {
        draw_locals(app, *frame);
      }
      draw_package_stacks(app);
    }
    if (frames.empty()) {
      section("Return: the prompt is waiting");
    } else {
      draw_backtrace(app, frames);
    }
  }

  // A task runs for only part of each frame, so its last backtrace is held for a moment.
  void keep_only_tasks(std::vector<Frame>& frames) {
    constexpr double kHoldSeconds = 0.5;
    if (!inspect::first_of_user(frames)->system) {
      task_frames_ = frames;
      task_seen_ = ImGui::GetTime();
    }
    frames = ImGui::GetTime() < task_seen_ + kHoldSeconds ? task_frames_ : std::vector<Frame>{};
  }

  void draw_data(const Workbench& app, const inspect::StackView& view, bool idle) {
    const std::optional<inspect::Cells>& cells = view.cells;
    if (!cells) {
      section("Data");
      const UseFont font(Font::Text);
      wrapped_text(idle ? "Press Enter in the terminal to read it." : "It shows between words.",
                   colour::kDim);
      return;
    }
    if (*cells != shown_) {
      before_ = std::exchange(shown_, *cells);
    }
    section(cells->empty() ? "Data: empty" : fmt::format("Data: {}, top first", cells->size()));
    if (!view.before.empty()) {
      wrapped_text("before " + view.before, colour::kDim);
    }
    if (!begin_table("data", {{""}, {""}, {"", -1}})) {
      return;
    }
    const auto kept = static_cast<std::size_t>(
        std::mismatch(shown_.rbegin(), shown_.rend(), before_.rbegin(), before_.rend()).first -
        shown_.rbegin());
    for (std::size_t depth = 0; depth < std::min(shown_.size(), kMostShown); ++depth) {
      value_cells(app, shown_[depth],
                  depth + kept < shown_.size() ? colour::kChanged : colour::kText);
    }
    ImGui::EndTable();
  }

  std::vector<Frame> task_frames_;
  double task_seen_ = 0;
  inspect::Cells shown_;
  inspect::Cells before_;
};

}  // namespace

std::unique_ptr<Pane> make_stacks_pane() { return std::make_unique<StacksPane>(); }

}  // namespace forthrex::desktop
