#pragma once

#include <imgui.h>

#include <algorithm>
#include <string>

#include "emu/desktop/theme.hpp"
#include "emu/desktop/window.hpp"

namespace forthrex::desktop {

// The game waits while one is.
[[nodiscard]] bool dialog_is_open();
// Dear ImGui hides whatever follows two hashes in a label, and a file's name may hold them.
[[nodiscard]] std::string plain_label(std::string words);

// Starts a dialog of this size in em, which Escape closes. `across` is 0 at the window's left and 1
// at its right. If true, end it with ImGui::EndPopup().
inline bool begin_modal(const char* title, ImVec2 size, float across = 0.5F) {
  const ImVec2 display = ImGui::GetIO().DisplaySize;
  ImGui::SetNextWindowPos({em(0.5F) + (display.x - em(1)) * across, display.y / 2},
                          ImGuiCond_Always, {across, 0.5F});
  ImGui::SetNextWindowSize(
      {std::min(em(size.x), display.x - em(1)), std::min(em(size.y), display.y - em(1))});
  bool open = true;
  if (!ImGui::BeginPopupModal(title, &open, ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove)) {
    return false;
  }
  if (escape_pressed()) {
    ImGui::CloseCurrentPopup();
  }
  return true;
}

}  // namespace forthrex::desktop
