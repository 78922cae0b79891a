#include "emu/cli/terminal/history_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"

namespace forthrex::cli {

void HistoryFile::give_up(const char* cause) {
  fmt::print(stderr, "{}; the history will not be kept\n", cause);
  path_.clear();
}

std::vector<std::string> HistoryFile::read() try {
  if (!host::file_exists(path_)) return {};
  return host::split_lines(host::read_text(path_));
} catch (const host::Error& error) {
  give_up(error.what());
  return {};
}

// The file is read again each time, so that two prompts can share it.
void HistoryFile::append(const std::string& line) try {
  std::vector<std::string> lines = read();
  if (path_.empty() || (!lines.empty() && lines.back() == line)) return;
  lines.push_back(line);
  std::string text;
  for (const std::string& kept :
       std::span(lines).last(std::min<std::size_t>(lines.size(), kLines))) {
    text.append(kept).push_back('\n');
  }
  host::make_parent_folder(path_);
  host::write_file(path_, text);
} catch (const host::Error& error) {
  give_up(error.what());
}

}  // namespace forthrex::cli
