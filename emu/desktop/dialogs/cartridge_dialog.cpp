#include "emu/desktop/dialogs/cartridge_dialog.hpp"

#include <fmt/core.h>

#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/desktop/dialogs/modal.hpp"
#include "emu/desktop/widgets.hpp"

namespace forthrex::desktop {
namespace {

void choose_part(const Overrides::Part& part, Overrides& chosen, const Needs& detected) {
  const std::string automatic = fmt::format("auto: {}", Overrides::value_in(detected, part.name));
  const std::string value(chosen.get(part.name));
  ImGui::AlignTextToFramePadding();
  text(part.label, value != "auto" ? colour::kChanged : colour::kText);
  ImGui::SameLine(em(12));
  ImGui::SetNextItemWidth(-1);
  if (ImGui::BeginCombo(fmt::format("##{}", part.name).c_str(),
                        (value != "auto" ? value : automatic).c_str())) {
    if (ImGui::Selectable(automatic.c_str(), value == "auto")) {
      chosen.set(part.name, "auto");
    }
    for (const std::string_view each : part.values) {
      if (ImGui::Selectable(std::string(each).c_str(), each == value)) {
        chosen.set(part.name, each);
      }
    }
    ImGui::EndCombo();
  }
}

}  // namespace

void CartridgeDialog::draw(App& app) {
  constexpr const char* kTitle = "Cartridge and accessories";
  const Game& game = app.emulation().game();
  if (std::exchange(opening_, false)) {
    chosen_ = game.chosen;
    known_ = find_known_cartridge(game.cartridge.image).has_value();
    warning_.clear();
    ImGui::OpenPopup(kTitle);
  }
  if (!begin_modal(kTitle, {33, 23})) {
    return;
  }
  heading(game.title);
  const bool has_board = !game.files.empty();
  if (has_board) {
    wrapped_text(known_ ? "This cartridge is in the table of known ones."
                        : "This cartridge is not in the table of known ones, so auto is a guess.",
                 colour::kDim);
  }
  for (const Overrides::Part& part : Overrides::parts()) {
    if (has_board || part.name == "imager" || part.name == "pen" || part.name == "spinner") {
      choose_part(part, chosen_, game.detected);
    }
  }
  ImGui::Spacing();
  wrapped_text(
      "The mouse is the light pen. The stick turns the spinner, or the mouse does while its left "
      "button is down.",
      colour::kDim);
  wrapped_text(warning_, colour::kError);
  ImGui::SetCursorPosY(ImGui::GetWindowHeight() - ImGui::GetFrameHeightWithSpacing() - em(0.3F));
  const bool restarts = changes_board(game, chosen_);
  if (ImGui::Button(restarts ? "Restart with these" : "Use these", {em(9), 0})) {
    try {
      app.refit(chosen_);
      ImGui::CloseCurrentPopup();
    } catch (const host::Error& error) {
      warning_ = error.what();
    }
  }
  ImGui::SameLine();
  if (ImGui::Button("All auto")) {
    chosen_ = {};
  }
  ImGui::SameLine();
  if (ImGui::Button("Cancel")) {
    ImGui::CloseCurrentPopup();
  }
  ImGui::EndPopup();
}

}  // namespace forthrex::desktop
