#include "emu/cli/terminal/completion.hpp"

#include <algorithm>
#include <set>

namespace forthrex::cli {
namespace {

bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }
bool is_small(char c) { return c >= 'a' && c <= 'z'; }

std::string in_case(std::string_view text, bool capitals) {
  std::string result(text);
  for (char& c : result) {
    if (capitals ? is_small(c) : is_capital(c)) c = static_cast<char>(c ^ ('a' ^ 'A'));
  }
  return result;
}

}  // namespace

Completion complete_word(std::string_view line, const std::vector<std::string>& names) {
  const std::string_view typed = line.substr(line.find_last_of(" \t") + 1);
  if (typed.empty()) return {};
  const bool capitals =
      std::ranges::any_of(typed, is_capital) && std::ranges::none_of(typed, is_small);
  const std::string prefix = in_case(typed, capitals);
  std::set<std::string> matches;
  for (const std::string& name : names) {
    std::string match = in_case(name, capitals);
    if (match.starts_with(prefix)) matches.insert(std::move(match));
  }
  if (matches.empty()) return {};
  const std::string& first = *matches.begin();
  std::string common(first.begin(), std::ranges::mismatch(first, *matches.rbegin()).in1);
  if (matches.size() == 1) common += ' ';
  return {common.substr(prefix.size()), {matches.begin(), matches.end()}};
}

}  // namespace forthrex::cli
