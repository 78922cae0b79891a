// Completes a word: at the command line's prompt, in the terminal pane and in the editor.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace forthrex::inspect {

struct Completion {
  std::string insert;                // What all the matches have next, and a blank if there is one.
  std::vector<std::string> matches;  // Sorted, in the letter case that was typed.
};

// Completes the last word of `line`, without regard to letter case.
[[nodiscard]] Completion complete_word(std::string_view line,
                                       const std::vector<std::string>& names);

}  // namespace forthrex::inspect
