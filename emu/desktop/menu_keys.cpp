#include "emu/desktop/menu_keys.hpp"

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

namespace forthrex::desktop {
namespace {

constexpr double kFirstRepeat = 0.4;
constexpr double kLaterRepeats = 0.09;

struct MenuParts {
  MenuKey key;
  std::array<std::string_view, 4> names;
};

constexpr std::array<MenuParts, 12> kMenuParts{{
    {MenuKey::Up, {"dpup", "-lefty", "h0.1", "-a1"}},
    {MenuKey::Down, {"dpdown", "+lefty", "h0.4", "+a1"}},
    {MenuKey::Left, {"dpleft", "-leftx", "h0.8", "-a0"}},
    {MenuKey::Right, {"dpright", "+leftx", "h0.2", "+a0"}},
    {MenuKey::Accept, {"a", "b0"}},
    {MenuKey::Back, {"b", "b1"}},
    {MenuKey::Other, {"x", "b2"}},
    {MenuKey::Favourite, {"y", "b3"}},
    {MenuKey::PreviousShelf, {"leftshoulder", "b4"}},
    {MenuKey::NextShelf, {"rightshoulder", "b5"}},
    {MenuKey::PreviousLetter, {"lefttrigger", "b6"}},
    {MenuKey::NextLetter, {"righttrigger", "b7"}},
}};

}  // namespace

std::optional<MenuKey> menu_key_of(const SDL_Keysym& key) {
  const bool shift = (key.mod & KMOD_SHIFT) != 0;
  switch (key.sym) {
    case SDLK_UP: return MenuKey::Up;
    case SDLK_DOWN: return MenuKey::Down;
    case SDLK_LEFT: return MenuKey::Left;
    case SDLK_RIGHT: return MenuKey::Right;
    case SDLK_PAGEUP: return MenuKey::PageUp;
    case SDLK_PAGEDOWN: return MenuKey::PageDown;
    case SDLK_HOME: return MenuKey::First;
    case SDLK_END: return MenuKey::Last;
    case SDLK_RETURN:
    case SDLK_KP_ENTER: return shift ? MenuKey::Other : MenuKey::Accept;
    case SDLK_ESCAPE: return MenuKey::Back;
    case SDLK_TAB: return shift ? MenuKey::PreviousShelf : MenuKey::NextShelf;
    case SDLK_d:
      return (key.mod & (KMOD_CTRL | KMOD_GUI)) != 0 ? std::optional(MenuKey::Favourite)
                                                     : std::nullopt;
    default: return std::nullopt;
  }
}

void MenuKeys::note(const PartChange& change) {
  for (const auto& [key, names] : kMenuParts) {
    if (std::ranges::find(names, change.name) == names.end()) {
      continue;
    }
    if (change.down) {
      pressed_.push_back(key);
      held_ = key < MenuKey::First ? std::optional(key) : std::nullopt;
      until_repeat_ = kFirstRepeat;
    } else if (held_ == key) {
      held_.reset();
    }
  }
}

std::vector<MenuKey> MenuKeys::take(double seconds) {
  // The time before a press is no part of how long it has been held.
  if (held_ && pressed_.empty() && (until_repeat_ -= seconds) <= 0) {
    pressed_.push_back(*held_);
    until_repeat_ = kLaterRepeats;
  }
  return std::exchange(pressed_, {});
}

}  // namespace forthrex::desktop
