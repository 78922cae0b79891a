// The data stack, the locals, the packages' stacks, and the return stack as a backtrace.
#include <fmt/core.h>

#include <algorithm>

#include "emu/desktop/app.hpp"
#include "emu/desktop/widgets.hpp"
#include "emu/inspect/forth/stacks.hpp"

namespace forthrex::desktop {
namespace {

using inspect::Frame;

constexpr std::size_t kMostShown = 64;
constexpr std::size_t kMostFrameCells = 6;
constexpr std::size_t kMostSystemCells = 3;

void value_cells(const App& app, std::uint16_t value, ImU32 tint) {
  cell(fmt::format("{:6}", static_cast<std::int16_t>(value)), tint);
  cell(inspect::hex(value), colour::kDim);
  cell(inspect::hint_for(value, app.program()), colour::kAccent);
}

void draw_locals(const App& app, const Frame& frame) {
  const auto locals = inspect::locals_of(frame, *app.program().forth());
  if (locals.empty()) {
    return;
  }
  section("Locals of " + frame.routine);
  if (begin_table("locals", {{""}, {""}, {""}, {"", -1}})) {
    for (const inspect::Local& local : locals) {
      cell(local.name, colour::kGood);
      value_cells(app, local.value, colour::kText);
    }
    ImGui::EndTable();
  }
}

void draw_package_stacks(const App& app) {
  for (const inspect::PackageStack& stack : inspect::package_stacks(app.machine(), app.program())) {
    section(stack.items.empty()
                ? fmt::format("{}: empty", stack.title)
                : fmt::format("{}: {}, top first", stack.title, stack.items.size()));
    for (std::size_t item = 0; item < std::min(stack.items.size(), kMostShown); ++item) {
      text(" " + stack.items[item]);
    }
  }
}

void draw_backtrace(App& app, const std::vector<Frame>& frames) {
  section("Return, innermost first");
  if (!begin_table("calls", {{""}, {"", -1}})) {
    return;
  }
  for (std::size_t depth = 0; depth < std::min(frames.size(), kMostShown); ++depth) {
    const Frame& frame = frames[depth];
    if (selectable_row(static_cast<int>(depth), false)) {
      app.show_code(frame.location);
    }
    text(frame.name, frame.system ? colour::kDim : colour::kAccent);
    const std::size_t most = frame.system ? kMostSystemCells : kMostFrameCells;
    std::string cells;
    for (std::size_t each = 0; each < std::min(frame.cells.size(), most); ++each) {
      const std::uint16_t value = frame.cells[each].value;
      cells += frame.system ? fmt::format("{:04X} ", value)
                            : fmt::format("{} ", static_cast<std::int16_t>(value));
    }
    cells += frame.cells.size() > most ? "…" : "";
    cell(cells, frame.system ? colour::faded(colour::kDim, 0.6F) : colour::kText);
  }
  ImGui::EndTable();
}

class StacksPane : public Pane {
  void draw(App& app) override {
    const UseFont font(Font::Code);
    const inspect::Rig& rig = app.debugger().rig();
    // The idle prompt draws the screen, and the user has no interest in how.
    const bool idle = rig.at_prompt() && !app.debugger().paused();
    std::vector<Frame> frames = inspect::backtrace(app.machine(), app.program());
    if (idle) {
      keep_only_tasks(frames);
    }
    if (const inspect::ForthView* forth = app.program().forth()) {
      draw_data(app,
                idle ? app.debugger().prompt_stack()
                     : inspect::data_stack(app.machine(), *forth, app.machine().registers()),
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

  void draw_data(const App& app, const std::optional<inspect::Cells>& cells, bool idle) {
    if (!cells) {
      section(idle ? "Data: press Enter to read it" : "Data: step out of machine code to see it");
      return;
    }
    if (*cells != shown_) {
      before_ = std::exchange(shown_, *cells);
    }
    section(cells->empty() ? "Data: empty" : fmt::format("Data: {}, top first", cells->size()));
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
