// Reads and changes `shape ... end-shape` in a source. A change touches only the words of its own
// point, so the comments and the layout stay.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "emu/inspect/editor/document.hpp"

namespace forthrex::inspect {

struct ShapePoint {
  enum class Kind : std::uint8_t { kMove, kLine, kClose };

  Kind kind = Kind::kLine;
  int x = 0;  // For kClose, those of the last kMove.
  int y = 0;
  TextRange x_text{};
  TextRange y_text{};
  TextRange word_text{};
};

struct ShapeText {
  std::string name;
  TextRange text;  // All of it.
  TextPoint after_name;
  std::vector<ShapePoint> points;
  std::string obstacle;  // The first word that is not a plain point, which stops it being edited.
};

[[nodiscard]] std::vector<ShapeText> find_shapes(const Document& document);

// After any of these, the shapes must be found again.
// With `joined`, it is undone together with the edit before.
void move_point(TextBuffer& text, const ShapePoint& point, int x, int y, bool joined);
// It becomes point number `index`.
void add_point(TextBuffer& text, const ShapeText& shape, std::size_t index,
               const ShapePoint& point);
void remove_point(TextBuffer& text, const ShapePoint& point);
// Turns a line into a move, or a move into a line.
void toggle_pen(TextBuffer& text, const ShapePoint& point);
// After the last shape, or else before the first definition. Gives its name.
std::string add_shape(Document& document);

}  // namespace forthrex::inspect
