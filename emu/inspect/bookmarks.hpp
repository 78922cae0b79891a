// A game's breakpoints and watches, as they are kept between runs. docs/debugger.md has the format.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "emu/inspect/breakpoints.hpp"

namespace forthrex::inspect {

struct Bookmark {
  Trigger trigger = Trigger::Execute;
  bool enabled = true;
  std::string target;  // A name or an address; or with a line, a file's path.
  std::size_t line = 0;
  std::string line_text;  // By which the line is found again if the file has changed.
  std::string condition;

  bool operator==(const Bookmark&) const = default;
};

struct Bookmarks {
  std::vector<Bookmark> breakpoints;
  std::vector<std::string> watches;

  bool operator==(const Bookmarks&) const = default;
};

[[nodiscard]] std::string format_bookmarks(const Bookmarks& bookmarks);
// Takes decoded text. Throws host::Error, as `file:line: cause`.
[[nodiscard]] Bookmarks parse_bookmarks(const std::string& file, std::string_view text);

[[nodiscard]] std::vector<Bookmark> bookmarks_of(const Breakpoints& breakpoints);
// One in a file that can no longer be read is left out.
void restore_breakpoints(const std::vector<Bookmark>& bookmarks, Breakpoints& breakpoints,
                         const Scene& scene);

}  // namespace forthrex::inspect
