// Cycles per word in an average frame.
#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {
namespace {

class ProfilerPane : public Pane {
  void draw(Workbench& app) override {
    inspect::Debugger& debugger = app.debugger();
    // Looking at the pane for the first time starts it.
    profiling_ =
        (std::exchange(first_, false) && !debugger.profile().one_frame) || debugger.profiling();
    ImGui::Checkbox("Count", &profiling_);
    debugger.set_profiling(profiling_);
    ImGui::SameLine();
    if (ImGui::Button("Reset")) {
      debugger.reset_profile();
    }
    ImGui::SameLine();
    ImGui::Checkbox("Sort by own", &by_own_);
    inspect::Profile profile = debugger.profile();
    if (by_own_) {
      std::ranges::stable_sort(profile.rows, std::greater{}, &inspect::ProfileRow::own);
    }
    const std::string span =
        profile.one_frame ? fmt::format("  One frame, of {} cycles", profile.cycles)
                          : fmt::format("  Mean of {} frames", profile.cycles / kCyclesPerFrame);
    same_line_if_fits(ImGui::CalcTextSize(span.c_str()).x);
    text(span, colour::kDim);
    if (profile.rows.empty()) {
      placeholder("Cycles are counted while the machine runs.");
    } else if (begin_table("rows",
                           {{"Word", -1}, {"Total of 30,000", -1}, {"Own", 3.2F}, {"Calls", 3.2F}},
                           -1)) {
      visible_rows(profile.rows.size(),
                   [&](std::size_t row) { draw_row(app, profile, profile.rows[row]); });
      ImGui::EndTable();
    }
  }

  static void draw_row(Workbench& app, const inspect::Profile& profile,
                       const inspect::ProfileRow& row) {
    const UseFont font(Font::Code);
    ImGui::TableNextRow();
    ImGui::TableNextColumn();
    if (link(row.name)) {
      const inspect::Spot* spot = app.program().source_map().covering(row.start);
      spot != nullptr && spot->sites.front().readable() ? app.show_source(spot->sites.front())
                                                        : app.show_code(row.start);
    }
    ImGui::TableNextColumn();
    const double total = profile.per_frame(row.total);
    const double share = total / kCyclesPerFrame;
    meter(static_cast<float>(share), fmt::format("{:5.0f} {:5.1f}%", total, 100 * share));
    cell(fmt::format("{:5.0f}", profile.per_frame(row.own)));
    cell(fmt::format("{:5.1f}", profile.per_frame(row.calls)), colour::kDim);
  }

  bool first_ = true;
  bool profiling_ = false;
  bool by_own_ = false;
};

}  // namespace

std::unique_ptr<Pane> make_profiler_pane() { return std::make_unique<ProfilerPane>(); }

}  // namespace forthrex::desktop
