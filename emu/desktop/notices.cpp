#include "emu/desktop/notices.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <utility>

#include "emu/desktop/theme.hpp"

namespace forthrex::desktop {
namespace {

constexpr std::size_t kMostNotices = 4;
constexpr float kFadeSeconds = 0.3F;

}  // namespace

void Notices::add(Notice notice) {
  std::erase_if(notices_, [&](const Notice& old) { return !old.error || old.text == notice.text; });
  if (notices_.size() == kMostNotices) {
    notices_.erase(notices_.begin());
  }
  notices_.push_back(std::move(notice));
}

void Notices::tell(std::string text) {
  constexpr float kLettersPerSecond = 20;
  const float seconds = 2 + static_cast<float>(text.size()) / kLettersPerSecond;
  add({std::move(text), false, seconds});
}

void Notices::complain(std::string text) {
  fmt::print(stderr, "forthrex: {}\n", text);
  add({std::move(text), true, 10});
}

void Notices::withdraw(const std::string& report) {
  const std::string first_line = report.substr(0, report.find('\n'));
  std::erase_if(notices_, [&](const Notice& notice) {
    return notice.error && !first_line.empty() && notice.text.starts_with(first_line);
  });
}

void Notices::draw() {
  const ImGuiIO& io = ImGui::GetIO();
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  const float wrap = std::min(em(44), io.DisplaySize.x - em(4));
  const float padding = em(0.7F);
  float bottom = io.DisplaySize.y - em(2.6F);
  for (Notice& notice : notices_) {
    const float opacity = std::clamp(notice.seconds_left / kFadeSeconds, 0.0F, 1.0F);
    const ImVec2 size = ImGui::CalcTextSize(notice.text.c_str(), nullptr, false, wrap);
    const ImVec2 from{(io.DisplaySize.x - size.x) / 2 - padding, bottom - size.y - 2 * padding};
    const ImVec2 to{from.x + size.x + 2 * padding, bottom};
    const ImU32 edge = notice.error ? colour::kError : colour::kAccent;
    list.AddRectFilled(from, to, colour::faded(colour::kRaised, 0.97F * opacity), em(0.4F));
    list.AddRect(from, to, colour::faded(edge, 0.8F * opacity), em(0.4F));
    list.AddText(nullptr, 0, {from.x + padding, from.y + padding},
                 colour::faded(colour::kText, opacity), notice.text.c_str(), nullptr, wrap);
    const bool dismissed = ImGui::IsMouseClicked(0) && ImGui::IsMouseHoveringRect(from, to, false);
    notice.seconds_left = dismissed ? 0 : notice.seconds_left - io.DeltaTime;
    bottom = from.y - em(0.4F);
  }
  std::erase_if(notices_, [](const Notice& notice) { return notice.seconds_left <= 0; });
}

}  // namespace forthrex::desktop
