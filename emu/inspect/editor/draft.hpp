// Text that has not been saved, kept so that a crash does not lose it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace forthrex::inspect {

struct Draft {
  std::string path;  // Of the file that was being edited.
  std::string base;  // What that file held.
  std::string text;

  bool operator==(const Draft&) const = default;
};

// "forthrex-draft 1" and the three sizes on one line, and then the three texts.
[[nodiscard]] std::string format_draft(const Draft& draft);
[[nodiscard]] std::optional<Draft> parse_draft(std::string_view bytes);

// A name in `folder` for something that belongs with the file at `path`.
[[nodiscard]] std::string companion_file(const std::string& folder, const std::string& path,
                                         std::string_view extension);
// Nothing if it is missing or damaged.
[[nodiscard]] std::optional<Draft> read_draft(const std::string& file);
// The paths of the files that have a draft in this folder.
[[nodiscard]] std::vector<std::string> drafted_files(const std::string& folder);

}  // namespace forthrex::inspect
