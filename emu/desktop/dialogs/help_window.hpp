// The manual, in a window that can stay open beside the work.
#pragma once

#include <string>
#include <vector>

#include "emu/learn/manual.hpp"

namespace forthrex::desktop {

class HelpWindow {
 public:
  void show(const learn::ManualPage& page);
  void draw();

 private:
  std::string title_;
  std::vector<learn::ManualBlock> blocks_;
  std::vector<float> heights_;  // As last drawn, so that blocks out of view cost nothing.
  float width_ = 0;
  bool open_ = false;
  bool fresh_ = false;
};

}  // namespace forthrex::desktop
