#include "emu/desktop/panes/prose.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

namespace forthrex::desktop {
namespace {

struct ProseRun {
  std::string text;
  bool code = false;

  [[nodiscard]] Font font(const Typeface& face) const { return code ? face.code : face.text; }
  [[nodiscard]] float width(const Typeface& face) const {
    const UseFont use(font(face));
    return ImGui::CalcTextSize(text.c_str()).x;
  }
};

// What must stay on one line: a word or a short piece of code, with its punctuation.
using ProseWord = std::vector<ProseRun>;

std::vector<ProseWord> split_prose(std::string_view words) {
  constexpr std::size_t kLongestUnbroken = 24;
  std::vector<ProseWord> all(1);
  bool code = false;
  for (const char c : words) {
    ProseWord& word = all.back();
    if (c == '`') {
      code = !code;
    } else if (c == ' ' &&
               (!code || (!word.empty() && word.back().text.size() > kLongestUnbroken))) {
      all.emplace_back();
    } else if (word.empty() || word.back().code != code) {
      word.push_back({std::string(1, c), code});
    } else {
      word.back().text += c;
    }
  }
  return all;
}

}  // namespace

Typeface enlarge_text(float least_width, float least_height) {
  ImGui::SetWindowFontScale(1);
  const ImVec2 room = ImGui::GetWindowSize();
  const float scale = std::min({room.x / em(least_width), room.y / em(least_height), 2.0F});
  if (scale < 1.15F) {
    return {};
  }
  ImGui::SetWindowFontScale(scale / 2);
  return {Font::LargeText, Font::LargeCode, Font::LargeHeading};
}

void prose(std::string_view words, const Typeface& face, ImU32 tint) {
  const UseFont plain(face.text);
  const ImVec2 from = ImGui::GetCursorScreenPos();
  const float room = ImGui::GetContentRegionAvail().x;
  const float space = ImGui::CalcTextSize(" ").x;
  const float line = std::round(em(1.3F));
  ImVec2 at{0, 0};
  for (const ProseWord& word : split_prose(words)) {
    float width = 0;
    for (const ProseRun& run : word) {
      width += run.width(face);
    }
    if (at.x > 0 && at.x + width > room) {
      at = {0, at.y + line};
    }
    for (const ProseRun& run : word) {
      const UseFont use(run.font(face));
      ImGui::GetWindowDrawList()->AddText({from.x + at.x, from.y + at.y},
                                          run.code ? colour::kAccent : tint, run.text.c_str());
      at.x += run.width(face);
    }
    at.x += space;
  }
  ImGui::Dummy({room, at.y + line});
}

}  // namespace forthrex::desktop
