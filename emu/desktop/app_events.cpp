// The members of App that decide where an event goes.
#include <SDL_mouse.h>

#include <utility>

#include "emu/desktop/app.hpp"

namespace forthrex::desktop {
namespace {

bool is_typing(const SDL_Event& event) {
  return event.type == SDL_KEYDOWN || event.type == SDL_TEXTINPUT;
}

}  // namespace

bool App::run_shortcut(const SDL_KeyboardEvent& key) {
  for (const Command& command : list_commands(*this)) {
    if (command.shortcut.matches(key.keysym)) {
      if (command.shortcut.control) {
        leave_text_field();
        window.let_focus_settle();
      }
      if (command.available() && (key.repeat == 0 || command.repeats)) {
        notices.attempt(command.run);
      }
      return true;
    }
  }
  return false;
}

bool App::handle_in_play(const SDL_Event& event) {
  if (event.type == SDL_KEYDOWN && event.key.keysym.sym == SDLK_ESCAPE) {
    if (window.full_screen()) {
      window.set_full_screen(false);
    } else {
      start_screen.visible = !start_screen.visible;
    }
    return true;
  }
  if (!start_screen.visible) {
    return false;
  }
  if (event.type == SDL_TEXTINPUT && debugger().rig().has_forth()) {
    go_to_prompt();
    return false;
  }
  return start_screen.handle(*this, event) || is_typing(event);
}

void App::handle(const SDL_Event& event) {
  if (event.type == SDL_QUIT) {
    quit();
  } else if (event.type == SDL_DROPFILE) {
    const std::unique_ptr<char, void (*)(void*)> path(event.drop.file, SDL_free);
    open(path.get());
  } else if (event.type == SDL_MOUSEBUTTONDOWN) {
    clicks_ |= SDL_BUTTON(event.button.button);
  }
  const bool ours = !gui_has_keyboard();
  // While a dialog or menu is open, shortcuts wait.
  if (event.type == SDL_KEYDOWN && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup) &&
      (event.key.keysym.sym > SDLK_DELETE ||
       (event.key.keysym.mod & (KMOD_CTRL | KMOD_GUI)) != 0) &&
      run_shortcut(event.key)) {
    return;
  }
  if (ours && layout.workspace == Workspace::Play && handle_in_play(event)) {
    return;
  }
  Pane* pane = layout.focused();
  const bool typing = pane != nullptr && pane->takes_typing();
  if (ours && typing && is_typing(event)) {
    pane->type(*this, event);
  }
  if (auto news = input.handle(event, settings, ours && !typing)) {
    notices.tell(std::move(*news));
  }
}

}  // namespace forthrex::desktop
