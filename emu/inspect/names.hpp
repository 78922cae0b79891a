// Forth names, in which the case of ASCII letters does not count.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

namespace forthrex::inspect {

[[nodiscard]] constexpr char fold(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

[[nodiscard]] inline std::string folded(std::string_view name) {
  std::string result(name);
  std::ranges::transform(result, result.begin(), fold);
  return result;
}

[[nodiscard]] inline bool same_name(std::string_view a, std::string_view b) {
  return std::ranges::equal(a, b, {}, fold, fold);
}

[[nodiscard]] inline bool name_contains(std::string_view name, std::string_view part) {
  const auto same = [](char a, char b) { return fold(a) == fold(b); };
  return part.empty() ||
         std::search(name.begin(), name.end(), part.begin(), part.end(), same) != name.end();
}

}  // namespace forthrex::inspect
