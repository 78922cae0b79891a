#include "emu/desktop/dialogs/controls_page.hpp"

#include <fmt/core.h>

#include <array>

#include "emu/desktop/dialogs/modal.hpp"
#include "emu/desktop/widgets.hpp"

namespace forthrex::desktop {
namespace {

void binding_button(Input& input, const Settings& settings, BindingSlot slot) {
  const std::string name = describe_binding(settings, slot);
  const bool listening = input.listening == slot;
  ImGui::TableNextColumn();
  ImGui::PushID(static_cast<int>(slot.action * 3) + static_cast<int>(slot.device));
  ImGui::PushStyleColor(ImGuiCol_Text, listening ? colour::kChanged : colour::kText);
  const std::string shown = listening ? "Press…" : name.empty() ? "–" : plain_label(name);
  if (ImGui::Button((shown + " ###binding").c_str(), {-1, 0})) {
    input.listening = slot;
  }
  ImGui::PopStyleColor();
  ImGui::PopID();
}

}  // namespace

void draw_controls_page(Input& input, Settings& settings) {
  constexpr std::array kRows{"Up",       "Down",         "Left",     "Right",
                             "Button 1", "Button 2",     "Button 3", "Button 4",
                             "Rewind",   "Fast-forward", "Library",  "Saved states"};
  const auto kind = [&](std::size_t player) {
    const Controller* device = input.controller(player);
    return device != nullptr ? device->kind() : Device::Gamepad;
  };
  if (begin_table("bindings", {{""},
                               {"Key 1", -0.8F},
                               {kind(0) == Device::Gamepad ? "Gamepad 1" : "Joystick 1", -1},
                               {"Key 2", -0.6F},
                               {kind(1) == Device::Gamepad ? "Gamepad 2" : "Joystick 2", -1}})) {
    for (std::size_t row = 0; row < kRows.size(); ++row) {
      ImGui::TableNextRow();
      ImGui::TableNextColumn();
      ImGui::AlignTextToFramePadding();
      text(kRows.at(row));
      const bool shared = row >= kActionsPerPlayer;
      for (std::size_t player = 0; player < (shared ? 1 : 2); ++player) {
        const std::size_t action = row + (shared ? 1 : player) * kActionsPerPlayer;
        binding_button(input, settings, {Device::Keyboard, action});
        binding_button(input, settings, {kind(player), action});
      }
    }
    ImGui::EndTable();
  }
  wrapped_text("Click, then press the key, button or trigger. Delete clears; Escape cancels.",
               colour::kDim);
  for (std::size_t player = 0; player < 2; ++player) {
    const Controller* device = input.controller(player);
    text(fmt::format("Player {}: {}", player + 1,
                     device != nullptr ? device->name() : "no gamepad or joystick"),
         colour::kDim);
  }
  if (ImGui::Button("Use the default controls")) {
    const Settings defaults;
    for (const Device device : {Device::Keyboard, Device::Gamepad, Device::Joystick}) {
      bindings_of(settings, device) = bindings_of(defaults, device);
    }
  }
}

}  // namespace forthrex::desktop
