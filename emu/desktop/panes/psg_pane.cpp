// The sound chip's channels, and the wave that they make.
#include <fmt/core.h>

#include <algorithm>

#include "emu/desktop/app.hpp"
#include "emu/desktop/panes/register_table.hpp"

namespace forthrex::desktop {
namespace {

void draw_channels(const inspect::PsgView& psg) {
  if (!begin_table("channels", {{""}, {"Tone", 7.5F}, {"Noise", 2.7F}, {"Volume", -1}})) {
    return;
  }
  for (char name = 'A'; const inspect::ChannelView& channel : psg.channels) {
    cell(std::string(1, name++), colour::kDim);
    cell(channel.tone ? fmt::format("{:.0f} Hz  {}", channel.hertz, channel.note) : "off",
         channel.tone ? colour::kText : colour::kDim);
    tooltip(fmt::format("Period {}", channel.period));
    cell(channel.noise ? "on" : "off", channel.noise ? colour::kText : colour::kDim);
    ImGui::TableNextColumn();
    meter(static_cast<float>(channel.volume) / 15,
          fmt::format("{}{}", channel.volume, channel.enveloped ? " envelope" : ""), colour::kGood);
  }
  ImGui::EndTable();
}

class PsgPane : public Pane {
  void draw(App& app) override {
    const inspect::PsgView psg = inspect::view_psg(app.machine());
    draw_channels(psg);
    register_table(psg.others, 2.8F);
    if (const auto samples = app.emulation().samples(); !samples.empty()) {
      wave_.assign(samples.begin(), samples.begin() + std::min(std::ssize(samples), kWaveSamples));
    }
    constexpr float kLoud = 16000;
    ImGui::PlotLines("##wave", wave_.data(), static_cast<int>(wave_.size()), 0, nullptr, -kLoud,
                     kLoud, {-1, std::max(ImGui::GetContentRegionAvail().y, em(2))});
  }

  static constexpr std::ptrdiff_t kWaveSamples = 480;
  std::vector<float> wave_{0, 0};
};

}  // namespace

std::unique_ptr<Pane> make_psg_pane() { return std::make_unique<PsgPane>(); }

}  // namespace forthrex::desktop
