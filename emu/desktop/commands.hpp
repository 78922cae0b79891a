// Everything that the menus, the toolbar and the shortcuts can do, listed once.
#pragma once

#include <SDL_keyboard.h>

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace forthrex::desktop {

struct App;

struct Shortcut {
  SDL_Keycode key = SDLK_UNKNOWN;
  bool control = false;  // Command on macOS.
  bool shift = false;

  [[nodiscard]] bool matches(const SDL_Keysym& pressed) const;
  [[nodiscard]] std::string text() const;
};

[[nodiscard]] inline Shortcut ctrl(SDL_Keycode key) { return {key, true, false}; }
[[nodiscard]] inline Shortcut shifted(SDL_Keycode key) { return {key, false, true}; }

struct Command {
  std::string menu;   // "File", or "Machine/Mouse" for a submenu.
  std::string label;  // "" is a separator.
  Shortcut shortcut{};
  std::function<void()> run{};
  std::function<bool()> enabled{};  // Always, if empty.
  std::function<bool()> checked{};
  bool repeats = false;  // While its key is held.

  [[nodiscard]] bool available() const { return run && (!enabled || enabled()); }
};

[[nodiscard]] std::vector<Command> list_commands(App& app);

}  // namespace forthrex::desktop
