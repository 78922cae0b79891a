#include "emu/desktop/panes/source_keys.hpp"

#include <SDL_clipboard.h>

#include <memory>
#include <optional>

#include "emu/files/io/text.hpp"
#include "emu/inspect/editor/editing.hpp"

namespace forthrex::desktop {
namespace {

using inspect::Motion;
using inspect::TextBuffer;

std::optional<Motion> motion_for(Keystroke stroke) {
  switch (stroke.key) {
    case SDLK_LEFT: return stroke.control ? Motion::kWordLeft : Motion::kLeft;
    case SDLK_RIGHT: return stroke.control ? Motion::kWordRight : Motion::kRight;
    case SDLK_UP:
    case SDLK_PAGEUP: return Motion::kUp;
    case SDLK_DOWN:
    case SDLK_PAGEDOWN: return Motion::kDown;
    case SDLK_HOME: return stroke.control ? Motion::kTextStart : Motion::kLineStart;
    case SDLK_END: return stroke.control ? Motion::kTextEnd : Motion::kLineEnd;
    default: return std::nullopt;
  }
}

// With nothing selected, it takes the line.
inspect::TextRange copy_text(const TextBuffer& text) {
  const std::size_t line = text.cursor().line;
  const inspect::TextRange range =
      text.selection().empty() ? inspect::TextRange{{line, 0}, std::min({line + 1, 0}, text.end())}
                               : text.selection();
  SDL_SetClipboardText(text.text(range).c_str());
  return range;
}

void paste_text(TextBuffer& text) {
  const std::unique_ptr<char, void (*)(void*)> clip(SDL_GetClipboardText(), SDL_free);
  const std::string_view pasted = clip ? clip.get() : "";
  if (pasted.size() + text.whole().size() > inspect::Document::kLargest) {
    throw host::Error("The editor holds at most " +
                      host::describe_size(inspect::Document::kLargest) + ".");
  }
  text.replace(text.selection(), host::decode_text(host::bytes_of(pasted)));
}

bool change_with_key(inspect::Document& document, Keystroke stroke) {
  TextBuffer& text = document.text;
  switch (stroke.key) {
    case SDLK_RETURN:
    case SDLK_KP_ENTER: break_line(text); return true;
    case SDLK_BACKSPACE:
      text.erase(stroke.control ? Motion::kWordLeft : Motion::kLeft);
      return true;
    case SDLK_DELETE: text.erase(stroke.control ? Motion::kWordRight : Motion::kRight); return true;
    case SDLK_TAB:
      if (stroke.shift || !text.selection().empty()) {
        indent_lines(text, !stroke.shift);
      } else {
        text.type(document.language() == inspect::Language::kAssembly ? "\t" : "  ");
      }
      return true;
    default: break;
  }
  switch (stroke.control ? stroke.key : SDL_Keycode{SDLK_UNKNOWN}) {
    case SDLK_x: text.replace(copy_text(text), ""); return true;
    case SDLK_v: paste_text(text); return true;
    case SDLK_y: return text.redo();
    case SDLK_z: return stroke.shift ? text.redo() : text.undo();
    case SDLK_SLASH: toggle_comment(text, document.language()); return true;
    default: return false;
  }
}

}  // namespace

bool edit_with_key(inspect::Document& document, Keystroke stroke, std::size_t page) {
  TextBuffer& text = document.text;
  if (const std::optional<Motion> motion = motion_for(stroke)) {
    const bool by_page = stroke.key == SDLK_PAGEUP || stroke.key == SDLK_PAGEDOWN;
    for (std::size_t left = by_page ? page : 1; left > 0; --left) {
      text.move(*motion, stroke.shift);
    }
  } else if (stroke.control && stroke.key == SDLK_a) {
    text.select({{}, text.end()});
  } else if (stroke.control && stroke.key == SDLK_c) {
    copy_text(text);
  } else {
    return !document.read_only() && change_with_key(document, stroke);
  }
  return true;
}

}  // namespace forthrex::desktop
