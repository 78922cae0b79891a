// The pages of the manual that the Help menu shows, and the text that a new game starts from.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace forthrex::learn {

struct ManualPage {
  std::string_view title;
  std::string_view markdown;
};

[[nodiscard]] std::vector<ManualPage> manual_pages();
[[nodiscard]] std::string_view game_template();

struct ManualBlock {
  enum class Kind : std::uint8_t { kHeading, kParagraph, kBullet, kCode, kTable };

  Kind kind = Kind::kParagraph;
  std::string text;                            // Prose keeps its backticks, and loses other marks.
  std::vector<std::vector<std::string>> rows;  // A table's, its heading first.
};

// As much Markdown as the manual uses. Pictures are left out.
[[nodiscard]] std::vector<ManualBlock> read_markdown(std::string_view text);

}  // namespace forthrex::learn
