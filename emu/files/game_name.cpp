#include "emu/files/game_name.hpp"

#include <algorithm>

#include "emu/files/io/letter_case.hpp"

namespace forthrex::host {
namespace {

constexpr int kFirstYear = 1981;
constexpr int kLastYear = 2099;
constexpr std::size_t kYearSize = 4;

bool is_digit(char c) { return c >= '0' && c <= '9'; }

// An underscore either stands for a space, or ends the title.
std::size_t title_size(std::string_view stem) {
  std::size_t end =
      std::min({stem.find_first_of("([", 1), stem.find(" by "), stem.find("_by"), stem.size()});
  const std::size_t bar = stem.find('_', 1);
  if (bar < end) {
    const std::string_view after = stem.substr(bar + 1);
    const bool dated = after.starts_with("19") || after.starts_with("20");
    if (dated || stem.find(' ') != std::string_view::npos) end = bar;
  }
  return end;
}

std::string tidy(std::string_view text, std::string_view blanks) {
  std::string words;
  for (const char c : text) {
    if (blanks.find(c) == std::string_view::npos) {
      words += c;
    } else if (!words.empty() && words.back() != ' ') {
      words += ' ';
    }
  }
  words.erase(words.find_last_not_of(" ,-") + 1);
  return words.erase(0, words.find_first_not_of(" ,-"));
}

int take_year(std::string& text) {
  for (std::size_t at = 0, end = 0; at < text.size(); at = end + 1) {
    for (end = at; end < text.size() && is_digit(text[end]);) ++end;
    const int year = end - at == kYearSize ? std::stoi(text.substr(at, kYearSize)) : 0;
    if (year >= kFirstYear && year <= kLastYear) {
      text.erase(at, kYearSize);
      return year;
    }
  }
  return 0;
}

}  // namespace

GameName parse_game_name(std::string_view stem) {
  const std::size_t size = title_size(stem);
  std::string rest(stem.substr(size));
  const int year = take_year(rest);
  GameName name{tidy(stem.substr(0, size), "_ "), tidy(rest, "_ ()[]"), year};
  if (name.title.empty()) name.title = stem;
  return name;
}

std::string bare_name(std::string_view name) {
  std::string bare;
  for (const char c : lower_case(name)) {
    const bool beyond_ascii = static_cast<unsigned char>(c) >= 0x80;
    if (is_digit(c) || (c >= 'a' && c <= 'z') || beyond_ascii) bare += c;
  }
  return bare;
}

}  // namespace forthrex::host
