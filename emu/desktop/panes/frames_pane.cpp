// A bar for each of the game's last frames. A click goes back to one, and profiles it.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {
namespace {

using inspect::FrameCost;

constexpr ImU32 kWaitingColour = IM_COL32(52, 62, 76, 255);

void draw_frame_legend(const FrameCost& frame, std::uint64_t worst) {
  const auto part = [](std::string_view name, std::uint64_t cycles, ImU32 tint) {
    text(fmt::format("■ {} {}", name, cycles), tint);
    same_line_if_fits(em(9));
  };
  part("Logic", frame.logic(), colour::kChanged);
  part("Drawing", frame.drawing, colour::kAccent);
  part("Waiting", frame.waiting, colour::kDim);
  text(fmt::format("  Worst {} of {}", worst, kCyclesPerFrame),
       worst > kCyclesPerFrame ? colour::kError : colour::kText);
}

class FramesPane : public Pane {
  void draw(Workbench& app) override {
    inspect::Debugger& debugger = app.debugger();
    debugger.set_metering(true);
    const std::deque<FrameCost>& frames = debugger.frame_costs();
    if (frames.empty()) {
      placeholder("Each frame's cycles are shown here while a game runs.");
      return;
    }
    const std::uint64_t now = app.machine().cycles();
    const auto here = std::ranges::find_if(
        frames, [now](const FrameCost& frame) { return now < frame.start + frame.cycles; });
    const std::size_t present =
        std::min(static_cast<std::size_t>(here - frames.begin()), frames.size() - 1);
    const std::uint64_t worst = std::ranges::max(frames, {}, &FrameCost::busy).busy();
    draw_frame_legend(frames[std::min(hovered_.value_or(present), frames.size() - 1)], worst);

    from_ = ImGui::GetCursorScreenPos();
    size_ = {std::max(ImGui::GetContentRegionAvail().x, em(4)),
             std::max(ImGui::GetContentRegionAvail().y, em(3))};
    top_ = std::clamp(worst + worst / 10, kCyclesPerFrame * 5 / 4, 3 * kCyclesPerFrame);
    const bool clicked = ImGui::InvisibleButton("graph", size_);
    const float width = size_.x / inspect::FrameMeter::kMostFrames;
    const float start = from_.x + size_.x - width * static_cast<float>(frames.size());
    hovered_.reset();
    if (const float x = ImGui::GetMousePos().x - start; ImGui::IsItemHovered() && x >= 0) {
      hovered_ = std::min(static_cast<std::size_t>(x / width), frames.size() - 1);
    }
    for (std::size_t frame = 0; frame < frames.size(); ++frame) {
      draw_bar(frames[frame], start + width * static_cast<float>(frame), width,
               debugger.remembers(frames[frame].start),
               frame == hovered_ || (debugger.paused() && frame == present));
    }
    const float limit = height_of(kCyclesPerFrame);
    ImGui::GetWindowDrawList()->AddLine({from_.x, limit}, {from_.x + size_.x, limit},
                                        colour::kError);
    if (hovered_) {
      offer(app, frames[*hovered_], clicked);
    }
  }

  [[nodiscard]] float height_of(std::uint64_t cycles) const {
    return std::round(from_.y + size_.y * (1 - static_cast<float>(std::min(cycles, top_)) /
                                                   static_cast<float>(top_)));
  }

  void draw_bar(const FrameCost& frame, float x, float width, bool remembered, bool marked) const {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const auto part = [&](std::uint64_t low, std::uint64_t high, ImU32 tint) {
      list.AddRectFilled({x, height_of(high)}, {x + width, height_of(low)},
                         colour::faded(tint, marked       ? 1
                                             : remembered ? 0.75F
                                                          : 0.3F));
    };
    if (marked) {
      part(0, top_, colour::kText);
    }
    part(0, frame.logic(), colour::kChanged);
    part(frame.logic(), frame.busy(), colour::kAccent);
    part(frame.busy(), frame.cycles, kWaitingColour);
  }

  static void offer(Workbench& app, FrameCost frame, bool clicked) {
    // A recording has already forgotten what came later.
    const bool reachable = app.debugger().remembers(frame.start) &&
                           (frame.start <= app.machine().cycles() || !app.emulation().recording());
    tooltip(reachable ? "Click to go to this frame, and profile it."
                      : "The debugger no longer remembers this frame.");
    if (clicked && reachable) {
      app.emulation().went_back(app.debugger().study_frame(frame));
      app.show_pane("Profiler");
    }
  }

  ImVec2 from_;
  ImVec2 size_;
  std::uint64_t top_ = 1;  // The cycles at the graph's top.
  std::optional<std::size_t> hovered_;
};

}  // namespace

std::unique_ptr<Pane> make_frames_pane() { return std::make_unique<FramesPane>(); }

}  // namespace forthrex::desktop
