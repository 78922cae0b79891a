// The members of App that decide where an event goes.
#include <SDL_mouse.h>

#include <algorithm>
#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/desktop/dialogs/modal.hpp"
#include "emu/files/io/paths.hpp"

namespace forthrex::desktop {
namespace {

bool is_typing(const SDL_Event& event) {
  return event.type == SDL_KEYDOWN || event.type == SDL_TEXTINPUT;
}

// An overlay or a state, which belongs to whatever game is in the console.
bool goes_with_a_game(const std::string& path) {
  const std::string extension = host::extension_of(path);
  return extension == ".png" || extension == ".state";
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

void App::press_menu_key(MenuKey key) {
  if (slots.is_open()) {
    slots.press(*this, key);
  } else if (dialog_is_open()) {
    return;
  } else if (screen == Screen::Library) {
    library.press(key);
  } else if (screen == Screen::Start) {
    start_screen.press(*this, key);
  }
}

// True if it used the key or text.
bool App::type_in_play(const SDL_Event& event) {
  const SDL_Keysym key = event.type == SDL_KEYDOWN ? event.key.keysym : SDL_Keysym{};
  if (key.sym == SDLK_ESCAPE && event.key.repeat != 0) {
    return true;
  }
  if (screen == Screen::Game) {
    if (key.sym == SDLK_ESCAPE) {
      window.full_screen() ? window.set_full_screen(false) : show_games();
    }
    return key.sym == SDLK_ESCAPE;
  }
  if (const std::optional<MenuKey> move = menu_key_of(key)) {
    press_menu_key(*move);
  } else if (screen == Screen::Library && event.type == SDL_TEXTINPUT) {
    library.type(event.text.text);
  } else if (screen == Screen::Library && key.sym == SDLK_BACKSPACE) {
    library.erase((key.mod & KMOD_CTRL) != 0);
  } else if (event.type == SDL_TEXTINPUT && debugger().rig().has_forth()) {
    go_to_prompt();
    return false;
  }
  return true;
}

void App::open_dropped_files() {
  std::vector<std::string> paths = std::exchange(dropped_, {});
  const auto games_end = std::stable_partition(
      paths.begin(), paths.end(), [](const std::string& path) { return !goes_with_a_game(path); });
  if (std::all_of(paths.begin(), paths.end(), is_folder)) {
    std::ranges::for_each(paths, [this](const std::string& folder) { add_folder(folder); });
  } else if (games_end - paths.begin() > 1) {
    // Only one can be played, so the library offers those of their folder.
    library.show_source(host::canonical_path(host::folder_of(paths.front()) + "."));
    show_library();
  } else {
    paths.resize(std::min<std::size_t>(paths.size(), 3));
    std::ranges::for_each(paths, [this](const std::string& path) { open(path); });
  }
}

void App::handle(const SDL_Event& event) {
  switch (event.type) {
    case SDL_QUIT: quit(); break;
    case SDL_DROPBEGIN:
    case SDL_DROPCOMPLETE: dropping_ = event.type == SDL_DROPBEGIN; break;
    case SDL_DROPFILE: dropped_.emplace_back(event.drop.file); [[fallthrough]];
    case SDL_DROPTEXT: SDL_free(event.drop.file); break;
    case SDL_MOUSEBUTTONDOWN: clicks_ |= SDL_BUTTON(event.button.button); break;
    case SDL_MOUSEMOTION:
      mouse_travel_ += (event.motion.state & SDL_BUTTON_LMASK) != 0 ? event.motion.xrel : 0;
      break;
    case SDL_AUDIODEVICEADDED: audio.reopen_if_lost(); break;
    default: break;
  }
  if (!dropping_ && !dropped_.empty()) {
    open_dropped_files();
  }
  if (event.type == SDL_KEYDOWN && slots.is_open() && event.key.keysym.sym != SDLK_ESCAPE) {
    if (const std::optional<MenuKey> move = menu_key_of(event.key.keysym)) {
      press_menu_key(*move);
    }
  }
  const bool ours = !gui_has_keyboard();
  const bool playing = layout.workspace == Workspace::Play;
  // The library's keys come first. While a dialog or menu is open, shortcuts wait.
  const bool for_library = event.type == SDL_KEYDOWN && playing && screen == Screen::Library &&
                           menu_key_of(event.key.keysym) == MenuKey::Favourite;
  if (event.type == SDL_KEYDOWN && !for_library &&
      !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup) &&
      (event.key.keysym.sym > SDLK_DELETE ||
       (event.key.keysym.mod & (KMOD_CTRL | KMOD_GUI)) != 0) &&
      run_shortcut(event.key)) {
    return;
  }
  if (ours && playing && is_typing(event) && type_in_play(event)) {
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
  if (input.take_tap(kLibraryAction) && !dialog_is_open()) {
    screen == Screen::Library ? leave_library() : show_library();
  }
  if (input.take_tap(kStatesAction) && !held()) {
    slots.open();
  }
}

}  // namespace forthrex::desktop
