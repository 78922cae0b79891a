#pragma once

#include <span>

#include "emu/desktop/widgets.hpp"
#include "emu/inspect/chip_views.hpp"

namespace forthrex::desktop {

inline void register_table(std::span<const inspect::RegisterView> registers, float value_width) {
  if (!begin_table("registers", {{""}, {"", value_width}, {"", -1}})) {
    return;
  }
  for (const inspect::RegisterView& each : registers) {
    cell(each.name, colour::kDim);
    {
      const UseFont font(Font::Code);
      cell(each.value);
    }
    cell(each.meaning);
  }
  ImGui::EndTable();
}

}  // namespace forthrex::desktop
