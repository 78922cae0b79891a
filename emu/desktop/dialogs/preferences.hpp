#pragma once

#include <cstdint>

namespace forthrex::desktop {

struct App;

// The settings dialog. Changes take effect as they are made.
class Preferences {
 public:
  enum class Page : std::uint8_t { Picture, Controls, System };

  void open(Page page) {
    page_ = page;
    opening_ = true;
  }
  void draw(App& app);

 private:
  Page page_ = Page::Picture;
  bool opening_ = false;
};

}  // namespace forthrex::desktop
