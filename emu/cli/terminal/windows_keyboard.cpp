// keyboard.hpp and windows_keys.hpp, on Windows.
#ifdef _WIN32

#include <io.h>

#include <array>
#include <utility>

#include "emu/cli/terminal/keyboard.hpp"
#include "emu/cli/terminal/windows_keys.hpp"
#include "emu/files/io/windows.hpp"

namespace forthrex::cli {
namespace {

// Ctrl-C does not cut a wait short, so no wait is longer than this, in ms.
constexpr DWORD kPatience = 50;

HANDLE input() { return GetStdHandle(STD_INPUT_HANDLE); }

// The C library would take NUL for a terminal too.
bool is_console(HANDLE stream) {
  DWORD mode = 0;
  return GetConsoleMode(stream, &mode) != 0;
}

// A character that is typed by its number, with Alt held, comes as Alt goes up.
bool is_press(const INPUT_RECORD& event) {
  const KEY_EVENT_RECORD& key = event.Event.KeyEvent;
  return event.EventType == KEY_EVENT &&
         (key.bKeyDown != 0 || (key.wVirtualKeyCode == VK_MENU && key.uChar.UnicodeChar != 0));
}

std::optional<std::string> read_console_line() {
  constexpr wchar_t kCtrlZ = 0x1A;
  std::array<wchar_t, 4096> wide{};
  DWORD count = 0;
  if (ReadConsoleW(input(), wide.data(), wide.size(), &count, nullptr) == 0 || wide[0] == kCtrlZ) {
    return std::nullopt;
  }
  std::string line = host::to_utf8({wide.data(), count});
  std::erase(line, '\r');
  return line;
}

}  // namespace

bool input_is_terminal() { return is_console(input()); }
bool output_is_terminal() { return is_console(GetStdHandle(STD_OUTPUT_HANDLE)); }

std::optional<std::string> read_input() {
  if (input_is_terminal()) return read_console_line();
  std::string bytes(4096, '\0');
  const int count = _read(0, bytes.data(), static_cast<unsigned>(bytes.size()));
  if (count <= 0) return std::nullopt;
  bytes.resize(count);
  return bytes;
}

std::optional<ConsoleKey> read_console_key() {
  // A character beyond the first 65,536 comes as two keys.
  static std::wstring units;
  INPUT_RECORD event{};
  DWORD count = 0;
  if (WaitForSingleObject(input(), kPatience) != WAIT_OBJECT_0 ||
      ReadConsoleInputW(input(), &event, 1, &count) == 0 || !is_press(event)) {
    return std::nullopt;
  }
  const KEY_EVENT_RECORD& key = event.Event.KeyEvent;
  if (key.uChar.UnicodeChar != 0) units += key.uChar.UnicodeChar;
  if (IS_HIGH_SURROGATE(key.uChar.UnicodeChar)) return std::nullopt;
  return ConsoleKey{key.wVirtualKeyCode, host::to_utf8(std::exchange(units, {})),
                    (key.dwControlKeyState & (LEFT_CTRL_PRESSED | RIGHT_CTRL_PRESSED)) != 0};
}

// Reading a console's events neither echoes nor waits for a line, so there is no mode to change.
struct RawKeys::Saved {};
RawKeys::RawKeys() = default;
RawKeys::~RawKeys() = default;

bool RawKeys::key_waits() {
  INPUT_RECORD event{};
  for (DWORD count = 0; PeekConsoleInputW(input(), &event, 1, &count) != 0 && count == 1;) {
    if (is_press(event) && event.Event.KeyEvent.uChar.UnicodeChar != 0) return true;
    ReadConsoleInputW(input(), &event, 1, &count);
  }
  return false;
}

std::optional<std::string> RawKeys::read_key() {
  const std::string text = read_console_key().value_or(ConsoleKey{}).text;
  return text == "\r" ? "\n" : text;
}

}  // namespace forthrex::cli

#endif
