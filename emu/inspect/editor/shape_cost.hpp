// What a shape costs, found by drawing it on a Forth of its own.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "emu/inspect/editor/shape_text.hpp"
#include "emu/inspect/forth/forth_view.hpp"
#include "emu/inspect/rig.hpp"

namespace forthrex::inspect {

struct ShapeCost {
  std::uint64_t plain = 0;   // Cycles for DRAW.
  std::uint64_t turned = 0;  // For DRAW-TURNED.
  int bytes = 0;
  std::string error;  // Why the Forth refuses it.
};

class ShapeScales {
 public:
  // Switches its Forth on, which takes a moment.
  ShapeScales();

  [[nodiscard]] ShapeCost weigh(const ShapeText& shape) const;

 private:
  Rig rig_;
  std::optional<ForthView> forth_;
};

}  // namespace forthrex::inspect
