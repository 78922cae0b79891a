// The Windows interface, and its UTF-16 text. Only code for Windows includes this.
#pragma once

#define WIN32_LEAN_AND_MEAN
#include <windows.h>
// This one needs the one above.
#include <shellapi.h>

#include <string>
#include <string_view>

namespace forthrex::host {

inline std::string to_utf8(std::wstring_view wide) {
  std::string text(3 * wide.size(), '\0');
  text.resize(WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()),
                                  text.data(), static_cast<int>(text.size()), nullptr, nullptr));
  return text;
}

inline std::wstring to_utf16(std::string_view text) {
  std::wstring wide(text.size(), L'\0');
  const auto size = static_cast<int>(text.size());
  wide.resize(MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size));
  return wide;
}

}  // namespace forthrex::host
