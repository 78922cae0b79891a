// Rows of fixed-width text that the mouse can select.
#pragma once

#include <compare>
#include <cstddef>
#include <functional>
#include <string>

#include "emu/inspect/terminal/transcript.hpp"

namespace forthrex::desktop {

struct GridPoint {
  std::size_t row = 0;
  std::size_t column = 0;

  auto operator<=>(const GridPoint&) const = default;
};

class TextGrid {
 public:
  using Rows = std::function<const inspect::Row&(std::size_t row)>;

  // Draws into the current window, in the current font.
  void draw(std::size_t count, const Rows& rows, GridPoint cursor, bool cursor_lit);
  [[nodiscard]] const std::string& selected_text() const { return selected_; }
  void deselect() {
    end_ = anchor_;
    selected_.clear();
  }

 private:
  void follow_mouse(std::size_t count, const Rows& rows);

  GridPoint anchor_;
  GridPoint end_;
  std::string selected_;
  bool dragging_ = false;
};

}  // namespace forthrex::desktop
