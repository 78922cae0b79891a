#include "emu/desktop/panes/prose.hpp"

#include <cmath>
#include <string>
#include <vector>

namespace forthrex::desktop {
namespace {

struct ProseRun {
  std::string text;
  bool code = false;

  [[nodiscard]] Font font() const { return code ? Font::Code : Font::Text; }
  [[nodiscard]] float width() const {
    const UseFont use(font());
    return ImGui::CalcTextSize(text.c_str()).x;
  }
};

// What must stay on one line: a word or a short piece of code, with its punctuation.
using ProseWord = std::vector<ProseRun>;

std::vector<ProseWord> split_prose(std::string_view words) {
  constexpr std::size_t kLongestUnbroken = 16;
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

void prose(std::string_view words, ImU32 tint) {
  const ImVec2 from = ImGui::GetCursorScreenPos();
  const float room = ImGui::GetContentRegionAvail().x;
  const float space = ImGui::CalcTextSize(" ").x;
  const float line = std::round(em(1.3F));
  ImVec2 at{0, 0};
  for (const ProseWord& word : split_prose(words)) {
    float width = 0;
    for (const ProseRun& run : word) {
      width += run.width();
    }
    if (at.x > 0 && at.x + width > room) {
      at = {0, at.y + line};
    }
    for (const ProseRun& run : word) {
      const UseFont use(run.font());
      ImGui::GetWindowDrawList()->AddText({from.x + at.x, from.y + at.y},
                                          run.code ? colour::kAccent : tint, run.text.c_str());
      at.x += run.width();
    }
    at.x += space;
  }
  ImGui::Dummy({room, at.y + line});
}

}  // namespace forthrex::desktop
