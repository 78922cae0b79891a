#include "emu/desktop/model/game_scan.hpp"

#include <set>
#include <utility>

#include "emu/desktop/model/file_stamp.hpp"
#include "emu/desktop/model/folders.hpp"
#include "emu/desktop/model/game.hpp"
#include "emu/desktop/model/library.hpp"
#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/cartridge_header.hpp"
#include "emu/files/game_name.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/zip_archive.hpp"

namespace forthrex::desktop {
namespace {

constexpr std::size_t kMostProblems = 50;
constexpr std::size_t kLargestListedSource = 512 * host::kKiB;

// "g GCE 1982".
int year_in(const host::CartridgeHeader& header) {
  return host::parse_game_name("game (" + header.copyright).year;
}

// A file that the user has named is a game whatever it holds. Others need a header.
GameEntry describe_cartridge(const std::string& path, const std::string& stem,
                             const Cartridge& cartridge, bool named) {
  const auto known = find_known_cartridge(cartridge.image);
  const auto header = host::boot_header(cartridge);
  if (!header && !known && !named) {
    throw host::Error(path, "not a Vectrex cartridge: it has no header");
  }
  host::GameName name = host::parse_game_name(stem);
  if (known) {
    name = host::parse_game_name(known->title);
    name.remark += name.remark.empty() || known->author.empty() ? "" : ", ";
    name.remark += known->author;
    name.year = known->year;
  }
  const int year = name.year != 0 || !header ? name.year : year_in(*header);
  return {
      path, "", std::move(name.title), std::move(name.remark), year, fingerprint(cartridge.image),
      ""};
}

// A Forth source is a game if it defines MAIN.
std::optional<GameEntry> describe_source(const std::string& path, bool named) {
  if (stamp_of(path).size > kLargestListedSource) {
    return std::nullopt;
  }
  const host::SharedSource source = host::read_source(path);
  std::string text;
  for (const std::string& line : source->lines) {
    text += line + "\n";
  }
  const std::string lower = host::lower_case(text);
  if (!named && lower.find(": main ") == std::string::npos &&
      lower.find(": main\n") == std::string::npos) {
    return std::nullopt;
  }
  LibraryGame game = describe_game(path, text);
  return GameEntry{path,
                   "",
                   std::move(game.title),
                   std::move(game.summary),
                   0,
                   edition_of(*source),
                   "",
                   std::move(game.instructions)};
}

}  // namespace

struct GameScan::Walk {
  std::string source;
  std::deque<std::string> folders;
  std::set<std::string> entered;  // Links can lead in a circle.
  std::filesystem::directory_iterator files;
  std::string archive_path;
  std::optional<host::ZipArchive> archive;
  std::vector<std::string> members;

  [[nodiscard]] bool done() const {
    return members.empty() && files == std::filesystem::directory_iterator() && folders.empty();
  }
};

GameScan::GameScan(const std::vector<std::string>& sources)
    : sources_(sources.begin(), sources.end()), walk_(std::make_unique<Walk>()) {}

GameScan::~GameScan() = default;

bool GameScan::done() const { return sources_.empty() && walk_->done(); }

std::optional<GameEntry> GameScan::step() {
  try {
    std::optional<GameEntry> entry = advance();
    if (entry) {
      entry->source = walk_->source;
    }
    return entry;
  } catch (const std::runtime_error& error) {
    if (++problem_count <= kMostProblems) {
      problems.emplace_back(error.what());
    }
    return std::nullopt;
  }
}

std::optional<GameEntry> GameScan::advance() {
  Walk& walk = *walk_;
  std::error_code error;
  if (!walk.members.empty()) {
    const std::string name = std::move(walk.members.back());
    walk.members.pop_back();
    ++files_seen;
    const std::string path = host::MemberPath{walk.archive_path, name}.joined();
    if (!host::is_image_name(name)) {
      overlays.add(path);
      return std::nullopt;
    }
    return describe_cartridge(
        path, host::stem_of(name),
        host::parse_cartridge(path, walk.archive->extract(name, kMaxCartridgeSize)), false);
  }
  walk.archive.reset();

  if (walk.files != std::filesystem::directory_iterator()) {
    const std::filesystem::directory_entry file = *walk.files;
    if (walk.files.increment(error); error) {
      walk.files = {};
    }
    const std::string path = host::utf8_path(file.path());
    if (host::file_name_of(path).starts_with('.')) {
      return std::nullopt;
    }
    if (file.is_directory(error)) {
      walk.folders.push_back(path);
    }
    // Reading a pipe or a device could wait for ever.
    return file.is_regular_file(error) ? look_at(path, false) : std::nullopt;
  }

  if (!walk.folders.empty()) {
    const std::string folder = host::canonical_path(walk.folders.front());
    walk.folders.pop_front();
    if (walk.entered.insert(folder).second) {
      walk.files = std::filesystem::directory_iterator(host::native_path(folder), error);
    }
    if (error) {
      throw host::Error(folder, error.message());
    }
  } else if (!sources_.empty()) {
    walk.source = std::move(sources_.front());
    sources_.pop_front();
    if (is_folder(walk.source)) {
      walk.folders.push_back(walk.source);
    } else if (stamp_of(walk.source) != FileStamp{}) {
      return look_at(walk.source, true);
    }
  }
  return std::nullopt;
}

std::optional<GameEntry> GameScan::look_at(const std::string& path, bool named) {
  ++files_seen;
  if (host::extension_of(path) == ".zip") {
    return open_archive(path);
  }
  if (is_forth_name(path)) {
    return describe_source(path, named);
  }
  if (named && host::is_assembly_source(path)) {
    return GameEntry{path, "", host::file_name_of(path), "Assembly source", 0, 0, ""};
  }
  if (named || host::is_image_name(path)) {
    return describe_cartridge(path, name_of_game(path), host::load_cartridge(path), named);
  }
  overlays.add(path);
  return std::nullopt;
}

std::optional<GameEntry> GameScan::open_archive(const std::string& path) {
  Walk& walk = *walk_;
  walk.archive_path = path;
  std::vector<std::string> names = walk.archive.emplace(path).names();
  std::vector<std::string> images = names;
  std::erase_if(images, [](const std::string& name) { return !host::is_image_name(name); });
  if (images.size() != 1) {
    walk.members = std::move(names);
    return std::nullopt;
  }
  // The archive of one game stands for it. One of the two names is often cut short.
  const std::string inner = host::stem_of(images.front());
  const std::string outer = host::stem_of(path);
  GameEntry entry = describe_cartridge(
      path, inner.size() > outer.size() ? inner : outer,
      host::parse_cartridge(host::MemberPath{path, images.front()}.joined(),
                            walk.archive->extract(images.front(), kMaxCartridgeSize)),
      false);
  if (names.size() > 1) {
    entry.packed_overlay = host::find_packed_overlay(path);
  }
  return entry;
}

}  // namespace forthrex::desktop
