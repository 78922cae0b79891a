#include "emu/desktop/dialogs/preferences.hpp"

#include <fmt/core.h>

#include <array>
#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/desktop/dialogs/modal.hpp"
#include "emu/desktop/model/folders.hpp"
#include "emu/desktop/widgets.hpp"

namespace forthrex::desktop {
namespace {

void setting_label(const char* words) {
  ImGui::AlignTextToFramePadding();
  text(words);
  ImGui::SameLine(em(9));
  ImGui::SetNextItemWidth(-1);
}

void slider(const char* name, float& value, Range range) {
  setting_label(name);
  float percent = value * 100;
  ImGui::PushID(name);
  if (ImGui::SliderFloat("##value", &percent, range.least * 100, range.most * 100, "%.0f%%",
                         ImGuiSliderFlags_AlwaysClamp)) {
    value = std::clamp(percent / 100, range.least, range.most);
  }
  ImGui::PopID();
}

void picture_page(App& app) {
  Settings& settings = app.settings;
  slider("Brightness", settings.brightness, kBrightnessRange);
  slider("Line width", settings.line_width, kLineWidthRange);
  slider("Glow", settings.glow, kEffectRange);
  slider("Persistence", settings.persistence, kEffectRange);
  slider("Overlay", settings.overlay_strength, kShareRange);
  setting_label("3D imager shows");
  if (int view = static_cast<int>(settings.imager_view);
      ImGui::Combo("##imager", &view,
                   "Both eyes\0The left eye\0The right eye\0Red and cyan, for glasses\0")) {
    settings.imager_view = static_cast<ImagerView>(view);
  }
  ImGui::Checkbox("Draw the cabinet", &settings.cabinet);
  ImGui::Checkbox("Let the beam drift, as on a worn console", &settings.drift);
  section("Sound");
  slider("Volume", settings.volume, kShareRange);
  if (!app.audio.available()) {
    text("There is no audio device.", colour::kDim);
  }
}

// SDL's names for gamepad buttons are made for files.
std::string button_title(std::string name) {
  for (const auto& [word, title] : {std::pair<std::string_view, const char*>{"dp", "pad "},
                                    {"shoulder", " bumper"},
                                    {"stick", " stick"}}) {
    if (const std::size_t at = name.find(word); at != std::string::npos) {
      name.replace(at, word.size(), title);
    }
  }
  name[0] = static_cast<char>(SDL_toupper(name[0]));
  return name;
}

void binding_button(App& app, BindingSlot slot) {
  const std::string& name =
      (slot.device == Device::Keyboard ? app.settings.keys : app.settings.buttons).at(slot.action);
  const bool listening = app.input.listening == slot;
  ImGui::TableNextColumn();
  ImGui::PushID(static_cast<int>(slot.action * 2) + static_cast<int>(slot.device));
  ImGui::PushStyleColor(ImGuiCol_Text, listening ? colour::kChanged : colour::kText);
  const std::string shown = listening                        ? "Press…"
                            : name.empty()                   ? "–"
                            : slot.device == Device::Gamepad ? button_title(name)
                                                             : name;
  if (ImGui::Button((shown + "###binding").c_str(), {-1, 0})) {
    app.input.listening = slot;
  }
  ImGui::PopStyleColor();
  ImGui::PopID();
}

void controls_page(App& app) {
  constexpr std::array kRows{"Up",       "Down",     "Left",     "Right",  "Button 1",
                             "Button 2", "Button 3", "Button 4", "Rewind", "Fast-forward"};
  if (begin_table("bindings", {{""},
                               {"Player 1 key", -1},
                               {"Gamepad 1", -1},
                               {"Player 2 key", -1},
                               {"Gamepad 2", -1}})) {
    for (std::size_t row = 0; row < kRows.size(); ++row) {
      ImGui::TableNextRow();
      ImGui::TableNextColumn();
      ImGui::AlignTextToFramePadding();
      text(kRows.at(row));
      for (std::size_t action = row < kActionsPerPlayer ? row : row + kActionsPerPlayer;;
           action += kActionsPerPlayer) {
        binding_button(app, {Device::Keyboard, action});
        binding_button(app, {Device::Gamepad, action});
        if (action >= kActionsPerPlayer) {
          break;
        }
      }
    }
    ImGui::EndTable();
  }
  text("Click, then press the new key or button. Delete clears it; Escape cancels.", colour::kDim);
  for (std::size_t player = 0; player < 2; ++player) {
    const std::string name = app.input.gamepad_name(player);
    text(fmt::format("Gamepad {}: {}", player + 1, name.empty() ? "not connected" : name),
         colour::kDim);
  }
  if (ImGui::Button("Use the default controls")) {
    app.settings.keys = Settings{}.keys;
    app.settings.buttons = Settings{}.buttons;
  }
}

void system_page(App& app) {
  Settings& settings = app.settings;
  setting_label("Size of text");
  const auto describe = [](float scale) {
    return scale == 0 ? "Follow the display" : fmt::format("{:.0f}%", scale * 100);
  };
  if (ImGui::BeginCombo("##scale", describe(settings.ui_scale).c_str())) {
    for (const float scale : {0.0F, 0.85F, 1.0F, 1.25F, 1.5F, 2.0F, 3.0F}) {
      if (ImGui::Selectable(describe(scale).c_str(), scale == settings.ui_scale)) {
        settings.ui_scale = scale;
      }
    }
    ImGui::EndCombo();
  }
  section("BIOS");
  wrapped_text(app.bios.empty() ? "The built-in BIOS" : app.bios);
  if (ImGui::Button("Choose a file…")) {
    ImGui::CloseCurrentPopup();
    app.file_dialog.ask(
        {"Choose a BIOS", {".bin", ".rom", ".dat"}, "", "", [&app](const std::string& path) {
           app.choose_bios(path);
         }});
  }
  ImGui::SameLine();
  if (ImGui::Button("Use the built-in one")) {
    app.choose_bios("");
  }
  section("Settings are kept in");
  wrapped_text(app.settings_file.path());
  section("Saved states are kept in");
  wrapped_text(states_folder());
  section("Screenshots go to");
  wrapped_text(screenshots_folder());
}

}  // namespace

void Preferences::draw(App& app) {
  if (std::exchange(opening_, false)) {
    ImGui::OpenPopup("Settings");
  }
  // It stands at the side, so that the picture shows each change.
  if (!begin_modal("Settings", {37, 30.5F}, 1)) {
    app.input.listening.reset();
    return;
  }
  int page = 0;
  for (const char* title : {"Picture and sound", "Controls", "System"}) {
    if (toggle_button(title, page_ == static_cast<Page>(page))) {
      page_ = static_cast<Page>(page);
    }
    ImGui::SameLine();
    ++page;
  }
  ImGui::NewLine();
  ImGui::Separator();
  switch (page_) {
    case Page::Picture: picture_page(app); break;
    case Page::Controls: controls_page(app); break;
    case Page::System: system_page(app); break;
  }
  ImGui::EndPopup();
}

}  // namespace forthrex::desktop
