// A pane is one tab of a workspace. Each has a file in this folder and a line in pane_list.hpp.
#pragma once

#include <memory>

union SDL_Event;

namespace forthrex::desktop {

struct Workbench;

class Pane {
 public:
  Pane() = default;
  Pane(const Pane&) = delete;
  Pane(Pane&&) = delete;
  Pane& operator=(const Pane&) = delete;
  Pane& operator=(Pane&&) = delete;
  virtual ~Pane() = default;

  // Called each frame while the pane is in view, inside a window of its own that scrolls.
  virtual void draw(Workbench& app) = 0;

  // While a pane that takes typing has the focus, keys go to type() and not to the game.
  [[nodiscard]] virtual bool takes_typing() const { return false; }
  virtual void type(Workbench& /*app*/, const SDL_Event& /*event*/) {}
};

}  // namespace forthrex::desktop
