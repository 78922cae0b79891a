// The code around the program counter, or wherever the user looks.
#include <algorithm>

#include "emu/desktop/panes/listing_table.hpp"
#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {
namespace {

using inspect::Location;

constexpr int kLinesAbove = 4;
constexpr int kLinesPerNotch = 3;

class DisassemblyPane : public Pane {
  void draw(Workbench& app) override {
    if (text_field("##go", "Go to a name or address", wanted_, em(12.5F))) {
      app.notices.attempt([&] { app.show_code(inspect::find_code(wanted_, app.scene())); });
    }
    ImGui::SameLine();
    ImGui::Checkbox("Follow PC", &following_);
    const Location next = inspect::locate(app.machine(), app.machine().registers().pc);
    ImGui::SameLine();
    text(app.program().symbols().describe(next), colour::kDim);

    if (std::exchange(stops_, app.debugger().stops()) != stops_) {
      following_ = true;
    }
    if (const auto wanted = app.selection.code.take()) {
      following_ = false;
      look_at(app, *wanted);
    }
    // A running program is followed only as often as an eye can read.
    const bool due = app.debugger().paused() || ImGui::GetTime() > followed_at_ + 0.25;
    if (following_ && due) {
      followed_at_ = ImGui::GetTime();
      if (std::ranges::find(in_view_, next) == in_view_.end()) {
        look_at(app, next);
      }
    }
    draw_lines(app);
  }

  void look_at(Workbench& app, Location location) {
    top_ = inspect::lines_before(app.machine(), app.program(), location, kLinesAbove);
  }

  void draw_lines(Workbench& app) {
    ImGui::BeginChild("lines", {}, false,
                      ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    const auto rows = static_cast<std::size_t>(
        std::max(ImGui::GetContentRegionAvail().y / (em(1) + 2 * kListingPadding), 4.0F));
    const auto lines = inspect::list_lines(app.machine(), app.program(), top_, rows);
    const std::size_t drawn = listing_table(app, lines, true, rows);
    in_view_.clear();
    for (std::size_t line = 0; line + 2 < drawn; ++line) {
      in_view_.push_back(lines[line].location);
    }
    if (const float wheel = ImGui::GetIO().MouseWheel; wheel != 0 && ImGui::IsWindowHovered()) {
      following_ = false;
      top_ = wheel < 0 ? lines.at(kLinesPerNotch).location
                       : inspect::lines_before(app.machine(), app.program(), top_, kLinesPerNotch);
    }
    ImGui::EndChild();
  }

  Location top_;
  std::vector<Location> in_view_;
  std::string wanted_;
  std::uint64_t stops_ = 0;
  double followed_at_ = -1;
  bool following_ = true;
};

}  // namespace

std::unique_ptr<Pane> make_disassembly_pane() { return std::make_unique<DisassemblyPane>(); }

}  // namespace forthrex::desktop
