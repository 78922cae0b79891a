// A document's text, with its margin, its marks and the mouse. The keys are in source_keys.hpp.
#pragma once

#include <imgui.h>

#include <cstddef>
#include <optional>
#include <string_view>

#include "emu/inspect/editor/annotations.hpp"

namespace forthrex::desktop {

class SourceView {
 public:
  struct Events {
    std::optional<std::size_t> margin_click;    // A line.
    std::optional<inspect::TextPoint> hovered;  // Once the mouse has rested on the text.
    bool follow_link = false;                   // The word at the cursor was clicked with Ctrl.
    bool clicked = false;
  };

  // Fills the current window, which must scroll both ways, in the current font.
  Events draw(inspect::Document& document, const inspect::Annotations& marks,
              std::string_view sought, bool focused);
  // Scrolls to it at the next draw, if it is out of view.
  void reveal(inspect::TextPoint point) { wanted_ = point; }
  // Just below the cursor, as last drawn.
  [[nodiscard]] ImVec2 below_cursor() const { return below_cursor_; }
  [[nodiscard]] std::size_t lines_in_view() const { return lines_in_view_; }

 private:
  [[nodiscard]] ImVec2 place_of(const inspect::TextBuffer& text, inspect::TextPoint point) const;
  void measure(const inspect::TextBuffer& text);
  void scroll_to(const inspect::TextBuffer& text, inspect::TextPoint point);
  Events follow_mouse(inspect::Document& document);
  void shade(const inspect::TextBuffer& text, std::size_t line, inspect::TextRange range,
             ImU32 tint) const;
  void draw_line(const inspect::Document& document, std::size_t line) const;
  void draw_marks(const inspect::TextBuffer& text, std::size_t line,
                  const inspect::Annotations& marks) const;
  void draw_margin(std::size_t line, const inspect::Annotations& marks, bool has_cursor) const;

  ImVec2 origin_;  // Of the first line's first letter.
  ImVec2 letter_;
  float margin_ = 0;
  ImVec2 below_cursor_;
  std::size_t lines_in_view_ = 1;
  std::size_t widest_ = 0;
  std::uint64_t measured_ = 0;
  std::optional<inspect::TextPoint> wanted_;
  float resting_ = 0;  // Seconds for which the mouse has not moved.
  bool dragging_ = false;
};

}  // namespace forthrex::desktop
