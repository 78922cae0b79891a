#include "emu/learn/manual.hpp"

#include <span>

#include "embedded/game_template.hpp"
#include "embedded/manual_debugger.hpp"
#include "embedded/manual_desktop.hpp"
#include "embedded/manual_exporting.hpp"
#include "embedded/manual_forth.hpp"
#include "embedded/manual_learning.hpp"
#include "embedded/manual_tutorial.hpp"
#include "embedded/manual_vectrex.hpp"
#include "emu/files/io/text.hpp"
#include "emu/learn/lesson.hpp"

namespace forthrex::learn {
namespace {

using BlockKind = ManualBlock::Kind;

std::string_view embedded_text(std::span<const std::uint8_t> bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

// Links become their text, and emphasis goes.
std::string plain_prose(std::string_view text) {
  std::string plain;
  bool code = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    code = code != (text[at] == '`');
    if (!code && text.substr(at).starts_with("](")) {
      at = std::min(text.find(')', at), text.size());
    } else if (code || (text[at] != '*' && text[at] != '[')) {
      plain += text[at];
    }
  }
  return single_spaced(plain);
}

std::vector<std::string> table_cells(std::string_view line) {
  std::vector<std::string> cells;
  std::string cell;
  for (const char c : line.substr(1)) {
    if (c == '|' && cell.ends_with('\\')) {
      cell.back() = c;
    } else if (c == '|') {
      cells.push_back(plain_prose(cell));
      cell.clear();
    } else {
      cell += c;
    }
  }
  return cells;
}

}  // namespace

std::vector<ManualPage> manual_pages() {
  return {{"Tutorial", embedded_text(embedded::manual_tutorial())},
          {"Playing", embedded_text(embedded::manual_desktop())},
          {"Editing and debugging", embedded_text(embedded::manual_debugger())},
          {"The Forth", embedded_text(embedded::manual_forth())},
          {"Words for games", embedded_text(embedded::manual_vectrex())},
          {"Exporting", embedded_text(embedded::manual_exporting())},
          {"Learning", embedded_text(embedded::manual_learning())}};
}

std::string_view game_template() { return embedded_text(embedded::game_template()); }

std::vector<ManualBlock> read_markdown(std::string_view text) {
  std::vector<ManualBlock> blocks;
  bool open = false;
  const auto in = [&](BlockKind kind) { return open && blocks.back().kind == kind; };
  const auto start = [&](BlockKind kind, std::string first) {
    blocks.push_back({kind, std::move(first), {}});
    open = kind != BlockKind::kHeading;
  };
  for (const std::string& line : host::split_lines(text)) {
    if (in(BlockKind::kCode)) {
      open = !line.starts_with("```");
      blocks.back().text += open ? line + "\n" : "";
    } else if (line.starts_with("```")) {
      start(BlockKind::kCode, "");
    } else if (line.empty() || line.starts_with("![") || line.starts_with('<')) {
      open = false;
    } else if (line.starts_with('#') || line.starts_with("- ")) {
      start(line[0] == '#' ? BlockKind::kHeading : BlockKind::kBullet,
            line.substr(line.find(' ') + 1));
    } else if (line.starts_with('|')) {
      if (!in(BlockKind::kTable)) {
        start(BlockKind::kTable, "");
      }
      if (!line.starts_with("|--")) {
        blocks.back().rows.push_back(table_cells(line));
      }
    } else if (open) {
      blocks.back().text += " " + line;
    } else {
      start(BlockKind::kParagraph, line);
    }
  }
  for (ManualBlock& block : blocks) {
    block.text = block.kind == BlockKind::kCode ? block.text : plain_prose(block.text);
  }
  return blocks;
}

}  // namespace forthrex::learn
