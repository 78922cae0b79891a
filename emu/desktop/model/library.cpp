#include "emu/desktop/model/library.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emu/desktop/model/assets.hpp"
#include "emu/desktop/model/folders.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"

namespace forthrex::desktop {
namespace {

constexpr std::string_view kGames = "games/";
constexpr std::size_t kLongestTitle = 32;

std::string opening_paragraph(std::string_view source) {
  std::string paragraph;
  for (const std::string& line : host::split_lines(source)) {
    if (!line.starts_with("\\ ") || line.size() < 3) {
      break;
    }
    paragraph += (paragraph.empty() ? "" : "\n") + line.substr(2);
  }
  return paragraph;
}

}  // namespace

LibraryGame describe_game(std::string_view asset, std::string_view source) {
  std::string rest = opening_paragraph(source);
  LibraryGame game{std::string(asset), host::stem_of(asset), "", ""};
  const std::size_t end = std::min({rest.find_first_of(":.,\n"), rest.find(" - "), rest.size()});
  if (end > 0 && end <= kLongestTitle) {
    game.title = rest.substr(0, end);
    rest.erase(0, rest.find_first_not_of(":.,\n -", end));
  }
  std::ranges::replace(rest, '\n', ' ');
  game.summary = rest.substr(0, std::min(rest.find(". "), rest.size()) + 1);
  game.instructions = rest.substr(std::min(game.summary.size() + 1, rest.size()));
  if (!game.summary.empty()) {
    game.summary[0] = host::to_upper(game.summary[0]);
  }
  return game;
}

std::vector<LibraryGame> library_games() {
  std::vector<LibraryGame> games;
  for (const Asset& asset : built_in_assets()) {
    if (asset.path.starts_with(kGames) && asset.path.ends_with(".fs") &&
        asset.path.find('/', kGames.size()) == std::string_view::npos) {
      games.push_back(describe_game(asset.path, asset.text()));
    }
  }
  return games;
}

std::string unpack_asset(std::string_view asset, const std::string& root) {
  const std::string_view group = asset.substr(0, asset.find('/') + 1);
  std::vector<Asset> files = built_in_assets();
  std::erase_if(files, [&](const Asset& file) { return !file.path.starts_with(group); });
  std::uint32_t edition = 0;
  for (const Asset& file : files) {
    edition = edition * 31 + fingerprint(file.bytes);
  }
  const auto copy_of = [&](std::string_view path) {
    return fmt::format("{}/{}{:08x}/{}", root, group, edition, path.substr(group.size()));
  };
  for (const Asset& file : files) {
    if (const std::string path = copy_of(file.path); !host::file_exists(path)) {
      host::make_parent_folder(path);
      host::write_file(path, file.bytes);
    }
  }
  return copy_of(asset);
}

}  // namespace forthrex::desktop
