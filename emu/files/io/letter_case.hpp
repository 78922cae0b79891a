// The case of ASCII letters, whatever the locale. Other bytes stay as they are.
#pragma once

#include <string>
#include <string_view>

namespace forthrex::host {

inline std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

}  // namespace forthrex::host
