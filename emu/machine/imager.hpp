// The 3D imager's wheel: a DC motor turns it, and an index hole tells the program its speed. Each
// half of a turn shows three colours to one eye.
#pragma once

#include <cstdint>

#include "emu/machine/controls.hpp"
#include "emu/machine/time.hpp"
#include "vector_display/segment.hpp"

namespace forthrex {

class ImagerWheel {
 public:
  struct View {
    vector_display::Colour colour = vector_display::Colour::kWhite;
    vector_display::Eye eye = vector_display::Eye::kBoth;
    bool index_hole = false;
  };

  // Turns the wheel up to this cycle, and then switches its motor.
  void turn(Cycles now, bool powered);
  [[nodiscard]] View view(Imager wheel) const;
  // When to call turn() next: the view stays as it is until then.
  [[nodiscard]] Cycles next_event(Imager wheel) const;
  [[nodiscard]] bool powered() const { return powered_; }

  template <class V>
  void visit(V& v) {
    v(now_, angle_, speed_, powered_);
  }
  [[nodiscard]] bool valid(Cycles now) const;

 private:
  Cycles now_ = 0;
  std::int64_t angle_ = 0;  // In 2^-48 of a turn.
  std::int64_t speed_ = 0;  // The same, a cycle.
  bool powered_ = false;
};

}  // namespace forthrex
