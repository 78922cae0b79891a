// The moves through a list or a grid, from a keyboard or a controller alike.
#pragma once

#include <SDL_keyboard.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "emu/desktop/controller.hpp"

namespace forthrex::desktop {

enum class MenuKey : std::uint8_t {
  // These repeat while they are held.
  Up,
  Down,
  Left,
  Right,
  PageUp,
  PageDown,
  PreviousLetter,
  NextLetter,

  First,
  Last,
  Accept,
  Other,  // The second thing that can be done with an item.
  Back,
  Favourite,
  PreviousShelf,
  NextShelf,
};

[[nodiscard]] std::optional<MenuKey> menu_key_of(const SDL_Keysym& key);

// Gathers the controllers' moves, and repeats one that is held, as a keyboard would.
class MenuKeys {
 public:
  void note(const PartChange& change);
  void release() { held_.reset(); }
  // Those since the last call, which was this long ago.
  [[nodiscard]] std::vector<MenuKey> take(double seconds);

 private:
  std::vector<MenuKey> pressed_;
  std::optional<MenuKey> held_;
  double until_repeat_ = 0;
};

}  // namespace forthrex::desktop
