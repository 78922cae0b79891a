// The keys that only move the cursor or change the text.
#pragma once

#include <SDL_keycode.h>

#include <cstddef>

#include "emu/inspect/editor/document.hpp"

namespace forthrex::desktop {

struct Keystroke {
  SDL_Keycode key = SDLK_UNKNOWN;
  bool control = false;
  bool shift = false;

  bool operator==(const Keystroke&) const = default;
};

// False if it is not such a key. `page` is how many lines PageUp and PageDown move. Throws
// host::Error.
bool edit_with_key(inspect::Document& document, Keystroke stroke, std::size_t page);

}  // namespace forthrex::desktop
