#include "emu/desktop/key_guide.hpp"

#include <algorithm>
#include <cmath>

#include "emu/desktop/theme.hpp"

namespace forthrex::desktop {
namespace {

float width_of(const std::string& words) { return ImGui::CalcTextSize(words.c_str()).x; }

float cap_width(const KeyHint& hint) { return std::max(width_of(hint.key) + em(0.7F), em(1.45F)); }

float hint_width(const KeyHint& hint) {
  return cap_width(hint) + em(0.3F) + (hint.is_button ? em(1.45F) : width_of(hint.meaning));
}

void draw_centred(ImDrawList& list, const std::string& words, ImVec2 centre, ImU32 tint) {
  list.AddText({std::round(centre.x - width_of(words) / 2), std::round(centre.y - em(0.5F))}, tint,
               words.c_str());
}

// The meaning, and after it the key.
void draw_hint(ImDrawList& list, const KeyHint& hint, ImVec2 left) {
  const float half = std::round(em(0.72F));
  const float right = std::round(left.x + hint_width(hint));
  const float cap = std::round(right - cap_width(hint));
  const ImVec2 meaning{(left.x + cap - em(0.3F)) / 2, left.y};
  if (hint.is_button) {
    list.AddCircleFilled(meaning, half, hint.lit ? colour::kChanged : colour::kText);
  }
  draw_centred(list, hint.meaning, meaning, hint.is_button ? colour::kBackdrop : colour::kDim);
  list.AddRectFilled({cap, left.y - half}, {right, left.y + half}, colour::kRaised, em(0.25F));
  list.AddRect({cap, left.y - half}, {right, left.y + half},
               hint.lit ? colour::kChanged : colour::faded(colour::kDim, 0.6F), em(0.25F));
  draw_centred(list, hint.key, {(cap + right) / 2, left.y}, colour::kText);
}

}  // namespace

std::vector<KeyHint> playing_hints(const Input& input, const Settings& settings, const Pad& pad) {
  const Device device = input.last_used();
  const auto key = [&](std::size_t action) { return describe_binding(settings, {device, action}); };
  const bool arrows =
      std::equal(settings.keys.begin(), settings.keys.begin() + 4, Settings{}.keys.begin());
  std::vector<KeyHint> hints{{key(kRewindAction), "Rewind"},
                             {device != Device::Keyboard ? "Stick"
                              : arrows                   ? "←↑↓→"
                                       : key(0) + " " + key(2) + " " + key(1) + " " + key(3),
                              "Move", false, pad.x != 0 || pad.y != 0}};
  for (std::size_t button = 0; button < 4; ++button) {
    hints.push_back({key(kFirstButtonAction + button), std::to_string(button + 1), true,
                     (pad.buttons >> button & 1) != 0});
  }
  hints.push_back({device == Device::Keyboard ? "Esc" : key(kLibraryAction), "Games"});
  hints.push_back({device == Device::Keyboard ? "F1" : "", "Controls"});
  std::erase_if(hints, [](const KeyHint& hint) { return hint.key.empty(); });
  return hints;
}

void draw_key_hints(std::vector<KeyHint> hints, ImVec2 centre, float width) {
  const float gap = em(1.1F);
  const auto total = [&] {
    float sum = -gap;
    for (const KeyHint& hint : hints) {
      sum += hint_width(hint) + gap;
    }
    return sum;
  };
  const bool has_buttons = std::ranges::any_of(hints, &KeyHint::is_button);
  for (bool last = true; !hints.empty() && total() > width; last = !has_buttons || !last) {
    const auto end = last ? hints.end() - 1 : hints.begin();
    if (!end->is_button) {
      hints.erase(end);
    } else if (hints.front().is_button && hints.back().is_button) {
      break;
    }
  }
  ImVec2 place{centre.x - total() / 2, std::round(centre.y)};
  for (const KeyHint& hint : hints) {
    draw_hint(*ImGui::GetWindowDrawList(), hint, place);
    place.x += hint_width(hint) + gap;
  }
}

}  // namespace forthrex::desktop
