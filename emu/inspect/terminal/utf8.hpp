// Counts and steps over UTF-8 characters. A stray byte counts with the character before it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

namespace forthrex::inspect {

[[nodiscard]] constexpr bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

[[nodiscard]] constexpr std::size_t count_characters(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, continues_character));
}

// The bytes that the first `count` characters take.
[[nodiscard]] constexpr std::size_t bytes_of(std::string_view text, std::size_t count) {
  std::size_t offset = 0;
  for (; offset < text.size() && count > 0; --count) {
    for (++offset; offset < text.size() && continues_character(text[offset]);) {
      ++offset;
    }
  }
  return offset;
}

}  // namespace forthrex::inspect
