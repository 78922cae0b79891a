#include "emu/desktop/dialogs/modal.hpp"

#include <imgui_internal.h>

namespace forthrex::desktop {

bool dialog_is_open() { return ImGui::GetTopMostPopupModal() != nullptr; }

std::string plain_label(std::string words) {
  for (std::size_t at = 0; (at = words.find("##", at)) != std::string::npos;) {
    words.insert(++at, " ");
  }
  return words;
}

}  // namespace forthrex::desktop
