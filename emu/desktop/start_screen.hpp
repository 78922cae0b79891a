// What a newcomer sees first: the built-in games and recent files, beside the Forth's own screen.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "emu/desktop/model/library.hpp"

union SDL_Event;

namespace forthrex::desktop {

struct App;

class StartScreen {
 public:
  bool visible = false;

  // Moves through the choices by key or gamepad. True if it used the event.
  bool handle(App& app, const SDL_Event& event);
  void draw(App& app, float width);

 private:
  struct Choice {
    const char* section;
    std::string title;
    std::string detail;
    std::function<void()> take;
  };

  [[nodiscard]] std::vector<Choice> choices(App& app) const;
  bool draw_choice(const Choice& choice, int index);

  std::vector<LibraryGame> games_ = library_games();
  int chosen_ = 0;
  float height_ = 0;
  bool scroll_ = false;
};

}  // namespace forthrex::desktop
