// The games that come with the program.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace forthrex::desktop {

struct LibraryGame {
  std::string asset;
  std::string title;
  std::string summary;
  std::string instructions;
};

// From the first paragraph of the source's opening comment: `\ Title: summary. Instructions.`
[[nodiscard]] LibraryGame describe_game(std::string_view asset, std::string_view source);
[[nodiscard]] std::vector<LibraryGame> library_games();

// Copies the built-in files beside this one to a folder under `root`, so that they can be edited
// and traces can name them, and returns the copy's path. A copy that exists is left alone, and
// another release's files go to another folder. Throws host::Error.
std::string unpack_asset(std::string_view asset, const std::string& root);

}  // namespace forthrex::desktop
