#include "emu/inspect/terminal/completion.hpp"

#include <algorithm>
#include <set>

#include "emu/files/io/letter_case.hpp"

namespace forthrex::inspect {

Completion complete_word(std::string_view line, const std::vector<std::string>& names) {
  const std::string_view typed = line.substr(line.find_last_of(" \t") + 1);
  const bool capitals = host::upper_case(typed) == typed && host::lower_case(typed) != typed;
  std::set<std::string> matches;
  for (const std::string_view name : names) {
    if (!typed.empty() && host::equal_ignoring_case(name.substr(0, typed.size()), typed)) {
      matches.insert(capitals ? host::upper_case(name) : host::lower_case(name));
    }
  }
  if (matches.empty()) {
    return {};
  }
  const std::string& first = *matches.begin();
  const std::string common(first.begin(), std::ranges::mismatch(first, *matches.rbegin()).in1);
  return {common.substr(typed.size()) + (matches.size() == 1 ? " " : ""),
          {matches.begin(), matches.end()}};
}

}  // namespace forthrex::inspect
