// What the panes of the packages' data share.
#pragma once

#include <cstdint>
#include <string_view>
#include <utility>

#include "emu/desktop/widgets.hpp"
#include "emu/desktop/workbench.hpp"

namespace forthrex::desktop {

class PackagePane : public Pane {
 public:
  void draw(Workbench& app) final {
    if (app.program().forth() == nullptr) {
      placeholder("This cartridge is not the Forth, so it has no packages.");
    } else {
      draw_forth(app);
    }
  }

 protected:
  virtual void draw_forth(Workbench& app) = 0;

  // The word that a lesson or another pane has asked for since the last call, or null.
  [[nodiscard]] const inspect::Word* newly_asked(const Workbench& app) {
    const std::uint16_t token = app.selection.word.value();
    return std::exchange(asked_, token) != token ? app.program().forth()->by_token(token) : nullptr;
  }

 private:
  std::uint16_t asked_ = 0;
};

}  // namespace forthrex::desktop
