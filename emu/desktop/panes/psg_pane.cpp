// The sound chip's channels, and the wave that they make.
#include <fmt/core.h>

#include <algorithm>

#include "emu/desktop/panes/register_table.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {
namespace {

void draw_channels(const inspect::PsgView& psg) {
  if (!begin_table("channels", {{""}, {"Tone", 7.5F}, {"Noise", 2.7F}, {"Volume", -1}})) {
    return;
  }
  for (char name = 'A'; const inspect::ChannelView& channel : psg.channels) {
    cell(std::string(1, name++), colour::kDim);
    const std::string pitch = channel.note.empty()
                                  ? "above hearing"
                                  : fmt::format("{:.0f} Hz  {}", channel.hertz, channel.note);
    cell(channel.tone ? pitch : "off", channel.tone ? colour::kText : colour::kDim);
    tooltip(fmt::format("Period {}", channel.period));
    cell(channel.noise ? "on" : "off", channel.noise ? colour::kText : colour::kDim);
    ImGui::TableNextColumn();
    meter(static_cast<float>(channel.volume) / 15,
          fmt::format("{}{}", channel.volume, channel.enveloped ? " envelope" : ""), colour::kGood);
  }
  ImGui::EndTable();
}

class PsgPane : public Pane {
  void draw(Workbench& app) override {
    const inspect::PsgView psg = inspect::view_psg(app.machine());
    draw_channels(psg);
    register_table(psg.others, 2.8F);
    const auto samples = app.machine().frame_audio();
    const std::vector<float> wave(samples.begin(), samples.end());
    constexpr float kLoud = 16000;
    const ImVec2 room = ImGui::GetContentRegionAvail();
    ImGui::PlotLines("##wave", wave.data(), static_cast<int>(wave.size()), 0, nullptr, -kLoud,
                     kLoud, {room.x, std::max(room.y, em(2))});
  }
};

}  // namespace

std::unique_ptr<Pane> make_psg_pane() { return std::make_unique<PsgPane>(); }

}  // namespace forthrex::desktop
