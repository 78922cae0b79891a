// Shows what was detected about the cartridge, and lets the user override each part.
#pragma once

#include <string>

#include "emu/machine/catalogue.hpp"

namespace forthrex::desktop {

struct App;

class CartridgeDialog {
 public:
  void open() { opening_ = true; }
  void draw(App& app);

 private:
  Overrides chosen_;
  std::string warning_;
  bool known_ = false;
  bool opening_ = false;
};

}  // namespace forthrex::desktop
