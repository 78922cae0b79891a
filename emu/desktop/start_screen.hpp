// What a newcomer sees first: the built-in games and recent files, beside the Forth's own screen.
#pragma once

#include <imgui.h>

#include <functional>
#include <string>
#include <vector>

#include "emu/desktop/menu_keys.hpp"
#include "emu/desktop/model/library.hpp"

namespace forthrex::desktop {

struct App;

class StartScreen {
 public:
  void press(App& app, MenuKey key);
  void draw(App& app, ImVec2 size);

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
