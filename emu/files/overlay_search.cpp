// The part of overlay_file.hpp that finds a game's overlay by its name.
#include <algorithm>
#include <array>
#include <tuple>
#include <vector>

#include "emu/files/game_name.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/files/io/path_parts.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/overlay_file.hpp"
#include "emu/files/zip_archive.hpp"

namespace forthrex::host {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kOverlay = "overlay";
constexpr int kMostFilesLookedAt = 20'000;
// How collections name their other pictures of a game, or the folders that hold them.
constexpr std::array<std::string_view, 18> kOtherPictures{
    "box",    "boxart",  "boxarts", "boxes",      "cart",        "carts",
    "cover",  "covers",  "manual",  "manuals",    "snap",        "snaps",
    "titles", "marquee", "logos",   "screenshot", "screenshots", "thumbnails"};

std::string member_or_file_stem(const std::string& path) {
  const auto member = split_member_path(path);
  return stem_of(member ? member->name : path);
}

std::string folder_name(const std::string& path) {
  const std::string folder = folder_of(path);
  return file_name_of(folder.substr(0, folder.size() - 1));
}

std::string without_overlay(std::string name) {
  if (name.ends_with(kOverlay)) name.resize(name.size() - kOverlay.size());
  return name.starts_with(kOverlay) ? name.substr(kOverlay.size()) : name;
}

bool is_other_picture(const std::string& path) {
  const auto last_word_says_so = [](const std::string& name) {
    const std::string word = bare_name(name.substr(name.find_last_of(" _-(#") + 1));
    return std::find(kOtherPictures.begin(), kOtherPictures.end(), word) != kOtherPictures.end();
  };
  const std::string stem = member_or_file_stem(path);
  return last_word_says_so(folder_name(path)) || last_word_says_so(parse_game_name(stem).remark);
}

bool is_called_overlay(const std::string& path) {
  return lower_case(folder_name(path) + file_name_of(path)).find(kOverlay) != std::string::npos;
}

// A picture that is called an overlay comes first, and then the one with most detail.
std::tuple<bool, std::uintmax_t> merit(const std::string& path) {
  std::error_code error;
  const std::uintmax_t size = fs::file_size(native_path(path), error);
  return {is_called_overlay(path), error ? 0 : size};
}

// Adds the pictures in a folder, and gives those of its folders that are named for overlays.
std::vector<std::string> look_in(const std::string& folder, OverlayIndex& index) {
  std::vector<std::string> inner;
  std::error_code error;
  fs::directory_iterator file(native_path(folder), error);
  for (int count = 0; !error && file != fs::directory_iterator() && count < kMostFilesLookedAt;
       file.increment(error), ++count) {
    const std::string path = utf8_path(file->path());
    std::error_code ignored;
    if (extension_of(path) == ".png" && file->is_regular_file(ignored)) {
      index.add(path);
    } else if (lower_case(file_name_of(path)).starts_with(kOverlay)) {
      inner.push_back(path);
    }
  }
  return inner;
}

}  // namespace

void OverlayIndex::add(const std::string& path) {
  if (extension_of(path) != ".png" || is_other_picture(path)) return;
  std::string stem = member_or_file_stem(path);
  if (without_overlay(bare_name(stem)).empty()) {
    // Plain "overlay.png" takes its name from its folder or its archive.
    const auto member = split_member_path(path);
    stem = !member                           ? folder_name(path)
           : folder_of(member->name).empty() ? stem_of(member->archive)
                                             : folder_name(member->name);
  }
  by_name_[without_overlay(bare_name(stem))].insert(path);
  by_name_[without_overlay(bare_name(parse_game_name(stem).title))].insert(path);
}

std::string OverlayIndex::find(const std::string& game, const std::string& title) const {
  const std::string stem = member_or_file_stem(game);
  for (const std::string& name : {stem, parse_game_name(stem).title, title}) {
    const auto found = by_name_.find(bare_name(name));
    if (found == by_name_.end() || found->first.empty()) continue;
    const std::string& best = *std::max_element(
        found->second.begin(), found->second.end(),
        [](const std::string& a, const std::string& b) { return merit(a) < merit(b); });
    // Any other picture with the game's name is more likely a screenshot.
    if (is_called_overlay(best) || has_transparency(best)) return best;
  }
  return "";
}

std::string find_packed_overlay(const std::string& game, const std::string& title) try {
  const std::string archive = file_holding(game);
  OverlayIndex index;
  std::vector<std::string> pictures;
  std::vector<std::string> games;
  for (const std::string& name : ZipArchive(archive).names()) {
    const std::string path = MemberPath{archive, name}.joined();
    index.add(path);
    if (extension_of(name) == ".png" && !is_other_picture(path)) pictures.push_back(path);
    if (is_image_name(name)) games.push_back(path);
  }
  std::string found = index.find(game, title);
  if (found.empty() && games.size() == 1) {
    found = pictures.size() == 1 ? pictures.front() : index.find(games.front());
  }
  return found;
} catch (const Error&) {
  return "";
}

std::string find_overlay(const std::string& game, const std::string& title) {
  const std::string file = file_holding(game);
  if (std::string beside = with_extension(file, ".png"); file == game && file_exists(beside)) {
    return beside;
  }
  if (extension_of(file) == ".zip") {
    if (std::string found = find_packed_overlay(game, title); !found.empty()) return found;
  }
  const fs::path folder = native_path(canonical_path(file)).parent_path();
  OverlayIndex nearby;
  OverlayIndex ignored;
  std::vector<std::string> folders = look_in(utf8_path(folder), nearby);
  for (std::string& more : look_in(utf8_path(folder.parent_path()), ignored)) {
    folders.push_back(std::move(more));
  }
  for (const std::string& overlays : folders) look_in(overlays, nearby);
  return nearby.find(game, title);
}

}  // namespace forthrex::host
