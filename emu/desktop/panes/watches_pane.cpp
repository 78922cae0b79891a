// Values that are kept in view.
#include <map>
#include <utility>

#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"
#include "emu/inspect/watches.hpp"

namespace forthrex::desktop {
namespace {

// A running program is read only as often as an eye can follow.
constexpr double kWatchSeconds = 0.15;

class WatchesPane : public Pane {
  struct Shown {
    inspect::Reading reading;
    bool changed = false;
    std::pair<std::uint64_t, std::uint64_t> moment;  // The cycle and the stop.
  };

  void draw(Workbench& app) override {
    const bool forth = app.program().forth() != nullptr;
    if (std::exchange(app.selection.new_watch, false)) {
      ImGui::SetKeyboardFocusHere();
    }
    if (text_field("##watch", forth ? "a name, or a phrase of Forth" : "a name or an expression",
                   typed_)) {
      app.add_watch(std::exchange(typed_, {}));
    }
    std::vector<std::string>& watches = app.workshop.watches;
    if (watches.empty()) {
      section("For example");
      const UseFont font(Font::Code);
      text(forth ? "score\nball-x whole\nname count type" : "score\nbyte[$C880] & 3\nx - y",
           colour::kDim);
      return;
    }
    if (!begin_table("watches", {{"", -1}, {"", -1}, {""}})) {
      return;
    }
    const UseFont font(Font::Code);
    // While the machine runs, the watches are read one at a time.
    const bool due =
        !app.emulation().loading() &&
        ImGui::GetTime() > read_at_ + kWatchSeconds / static_cast<double>(watches.size());
    if (due) {
      read_at_ = ImGui::GetTime();
      next_ = (next_ + 1) % watches.size();
    }
    for (std::size_t row = 0; row < watches.size(); ++row) {
      ImGui::PushID(static_cast<int>(row));
      draw_row(app, watches[row], due && row == next_);
      ImGui::TableNextColumn();
      if (ImGui::SmallButton("×")) {
        watches.erase(watches.begin() + static_cast<std::ptrdiff_t>(row));
      }
      tooltip("Remove");
      ImGui::PopID();
    }
    ImGui::EndTable();
  }

  void draw_row(const Workbench& app, const std::string& watch, bool due) {
    const inspect::Debugger& debugger = app.debugger();
    Shown& shown = shown_[watch];
    const std::pair moment{app.machine().cycles(), debugger.stops()};
    if (shown.moment != moment && (debugger.paused() || due)) {
      const inspect::Reading reading = read_watch(debugger, watch);
      shown = {reading, shown.moment.first != 0 && reading != shown.reading, moment};
    }
    ImGui::TableNextColumn();
    wrapped_text(watch, colour::kAccent);
    ImGui::TableNextColumn();
    wrapped_text(shown.reading.text, shown.reading.failed ? colour::kError
                                     : shown.changed      ? colour::kChanged
                                                          : colour::kText);
  }

  std::string typed_;
  std::map<std::string, Shown> shown_;
  std::size_t next_ = 0;
  double read_at_ = 0;
};

}  // namespace

std::unique_ptr<Pane> make_watches_pane() { return std::make_unique<WatchesPane>(); }

}  // namespace forthrex::desktop
