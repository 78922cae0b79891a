#pragma once

#include <cstdint>
#include <optional>

namespace forthrex::desktop {

struct App;

// The settings dialog. Changes take effect as they are made.
class Preferences {
 public:
  enum class Page : std::uint8_t { Picture, Controls, Library, System };

  void open(Page page) {
    page_ = page;
    opening_ = true;
  }
  void draw(App& app);
  // How much of the window's right side it takes from the picture. 0 while it is closed.
  [[nodiscard]] float width_beside_picture() const { return width_; }

 private:
  Page page_ = Page::Picture;
  bool opening_ = false;
  float width_ = 0;
  std::optional<float> usual_dimming_;  // Behind other dialogs. This one leaves the picture true.
};

}  // namespace forthrex::desktop
