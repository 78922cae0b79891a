// Enumerations whose values have names, listed in order, and texts made of such names.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace forthrex {

using Names = std::span<const std::string_view>;

inline constexpr std::array<std::string_view, 6> kBoardNames{"flat",    "64k",     "256k",
                                                             "ram2000", "ram8000", "forth"};
inline constexpr std::array<std::string_view, 4> kEepromNames{"off", "ds2430a", "ds2431", "flash"};
inline constexpr std::array<std::string_view, 3> kImagerNames{"off", "mine-storm", "narrow-escape"};

template <class Enum>
[[nodiscard]] std::string_view name_of(Names names, Enum value) {
  const auto index = static_cast<std::size_t>(value);
  return index < names.size() ? names[index] : "unknown";
}

// The name is in lower case, and the word in any.
[[nodiscard]] inline bool spells(std::string_view word, std::string_view name) {
  return std::equal(word.begin(), word.end(), name.begin(), name.end(), [](char ours, char theirs) {
    return ours == theirs || (ours >= 'A' && ours <= 'Z' && ours - 'A' + 'a' == theirs);
  });
}

// Sets the value that the word names. Returns false if it names none, or the value is set already.
template <class Enum>
bool take_name(Names names, std::string_view word, std::optional<Enum>& value) {
  if (value || word.empty()) return false;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (spells(word, names[i])) value = static_cast<Enum>(i);
  }
  return value.has_value();
}

[[nodiscard]] inline std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

}  // namespace forthrex
