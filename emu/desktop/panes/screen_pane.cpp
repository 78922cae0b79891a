// The vector screen. A click on a line shows the code that drew it.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "emu/desktop/widgets.hpp"
#include "emu/desktop/window.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {
namespace {

using vector_display::Segment;

constexpr float kReach = 900;         // In beam units.
constexpr double kBeamPerUnit = 131;  // A vector lasts about four cycles more than its scale.

void highlight(Workbench& app, const Segment& segment, float opacity) {
  const auto [x0, y0, x1, y1] = vector_display::gl::outline(segment).ends;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImU32 tint = colour::faded(colour::kChanged, opacity);
  list.AddLine(app.tube.to_window(x0, y0), app.tube.to_window(x1, y1), tint, em(0.18F));
  list.AddCircleFilled(app.tube.to_window(x0, y0), em(0.2F), tint);
}

class ScreenPane : public Pane {
  void draw(Workbench& app) override {
    app.tube.draw(app.emulation().afterglow(), app.settings, ImGui::GetContentRegionAvail());
    const auto pointer = app.tube.pointer();
    if (pointer && app.settings.mouse == MouseRole::None) {
      const auto under = app.emulation().afterglow().nearest(
          pointer->x * vector_display::kScreenWidth / 2,
          pointer->y * vector_display::kScreenHeight / 2, kReach);
      if (under) {
        highlight(app, *under, 0.7F);
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
      }
      if (under && ImGui::IsItemClicked()) {
        pick(app, *under);
      }
    }
    if (ImGui::IsPopupOpen("line")) {
      highlight(app, picked_, 1);
      ImGui::SetNextWindowPos(
          {ImGui::GetWindowPos().x + em(5),
           std::min(ImGui::GetMousePos().y + em(1), ImGui::GetIO().DisplaySize.y - em(20))},
          ImGuiCond_Appearing);
    }
    if (ImGui::BeginPopup("line")) {
      explain(app);
      ImGui::EndPopup();
    }
  }

  void pick(Workbench& app, const Segment& segment) {
    picked_ = segment;
    callers_ = app.debugger().who_drew(segment);
    if (const inspect::Frame* author = inspect::first_of_user(callers_)) {
      app.show_frame(*author);
    }
    ImGui::OpenPopup("line");
  }

  void explain(Workbench& app) {
    const inspect::Frame* author = inspect::first_of_user(callers_);
    if (author == nullptr) {
      text("That line was drawn too long ago to trace.");
      return;
    }
    {
      const UseFont font(Font::Heading);
      text("Drawn by " + author->routine);
    }
    const auto units = [](auto beam) {
      return std::lround(static_cast<double>(beam) / kBeamPerUnit);
    };
    text(fmt::format("From {} {} to {} {}", units(picked_.x0), units(picked_.y0), units(picked_.x1),
                     units(picked_.y1)),
         colour::kDim);
    tooltip("In a game's units, which are the BIOS's at scale 127.");
    text(fmt::format("Brightness {} for {} cycles", picked_.intensity, picked_.dwell),
         colour::kDim);
    section("Calls, innermost first");
    for (const inspect::Frame& frame : callers_) {
      const UseFont font(Font::Code);
      if (link(frame.site ? frame.routine : frame.name)) {
        app.show_frame(frame);
      }
      if (frame.site) {
        ImGui::SameLine();
        text(frame.site->brief() + " " + frame.site->token(), colour::kDim);
      }
    }
    ImGui::Separator();
    if (ImGui::Button("Go back to that moment")) {
      app.emulation().went_back(
          app.debugger().go_back_to(static_cast<std::uint64_t>(picked_.start)));
      ImGui::CloseCurrentPopup();
    }
    if (escape_pressed()) {
      ImGui::CloseCurrentPopup();
    }
  }

  Segment picked_;
  std::vector<inspect::Frame> callers_;
};

}  // namespace

std::unique_ptr<Pane> make_screen_pane() { return std::make_unique<ScreenPane>(); }

}  // namespace forthrex::desktop
