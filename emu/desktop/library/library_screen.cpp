#include "emu/desktop/library/library_screen.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "emu/desktop/app.hpp"
#include "emu/desktop/model/library.hpp"
#include "emu/files/game_name.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/zip_archive.hpp"

namespace forthrex::desktop {
namespace {

constexpr std::size_t kLongestSearch = 60;
constexpr double kSecondsBetweenSearches = 0.4;
constexpr double kSecondsBeforeResume = 0.15;

Deadline in_seconds(double seconds) {
  return Deadline::clock::now() +
         std::chrono::duration_cast<Deadline::duration>(std::chrono::duration<double>(seconds));
}

// All that start with a digit count as one letter.
char initial_of(const SharedEntry& game) {
  return std::max(host::bare_name(game->title).c_str()[0], '9');
}

}  // namespace

LibraryScreen::LibraryScreen(App& app)
    : app_(app), covers_([this](const std::string& game) {
        const auto chosen = app_.settings.overlays.find(game);
        return chosen != app_.settings.overlays.end() ? chosen->second : games_.overlay_for(game);
      }) {}

void LibraryScreen::rescan() {
  if (built_in_.empty()) {
    app_.notices.attempt([this] {
      const std::string copy = unpack_asset(library_games().at(0).asset, host::user_data_folder());
      built_in_ = host::canonical_path(host::folder_of(copy) + ".");
    });
  }
  const Settings& settings = app_.settings;
  std::vector<std::string> folders{built_in_, visitor_};
  folders.insert(folders.end(), settings.folders.begin(), settings.folders.end());
  std::vector<std::string> sources = folders;
  sources.insert(sources.end(), settings.recent.begin(), settings.recent.end());
  sources.insert(sources.end(), settings.favourites.begin(), settings.favourites.end());
  // A long scan must not start again each time that the library is opened.
  if (folders != scanned_ || !games_.scanning()) {
    scanned_ = std::move(folders);
    games_.scan(sources);
  }
  const std::vector<Shelf> all = shelves();
  if (std::ranges::find(all, shelf_) == all.end()) {
    turn_to({});
  }
  resume_ = {};
  search_again(true);
}

void LibraryScreen::show_source(const std::string& path) {
  const std::vector<std::string>& folders = app_.settings.folders;
  visitor_ = std::ranges::find(folders, path) == folders.end() ? path : "";
  search_.clear();
  turn_to({Shelf::Kind::Source, path});
}

std::vector<Shelf> LibraryScreen::shelves() const {
  std::vector<Shelf> all{{Shelf::Kind::All}, {Shelf::Kind::Favourites}, {Shelf::Kind::Recent}};
  for (const std::string& folder : app_.settings.folders) {
    all.push_back({Shelf::Kind::Source, folder});
  }
  if (!visitor_.empty()) {
    all.push_back({Shelf::Kind::Source, visitor_});
  }
  return all;
}

void LibraryScreen::turn_to(Shelf shelf) {
  shelf_ = std::move(shelf);
  search_again(false);
}

void LibraryScreen::search_again(bool keep_place) {
  cursor_placed_ = cursor_placed_ && keep_place;
  const std::string place = cursor_placed_ && chosen() != nullptr ? chosen()->path : "";
  found_ = games_.find(shelf_, search_, app_.settings);
  found_revision_ = games_.revision();
  found_at_ = now();
  const auto same =
      std::ranges::find_if(found_, [&](const SharedEntry& game) { return game->path == place; });
  const std::size_t nearest = std::min(cursor_, std::max<std::size_t>(found_.size(), 1) - 1);
  const std::size_t cursor = same != found_.end() ? same - found_.begin()
                             : cursor_placed_     ? nearest
                                                  : 0;
  scroll_to_cursor_ = scroll_to_cursor_ || !keep_place || cursor != cursor_;
  cursor_ = cursor;
}

void LibraryScreen::work(bool in_view, double seconds) {
  if (const std::optional<MenuKey> key = std::exchange(asked_, std::nullopt)) {
    press(*key);
  }
  // A game in play keeps nearly all of its frame. Otherwise a slow display allows longer slices.
  const double slice = in_view ? std::clamp(seconds / 2, 0.008, 0.08) : 0.002;
  const bool was_scanning = games_.scanning();
  games_.work(in_seconds(slice));
  const bool just_finished = was_scanning && !games_.scanning();
  if (just_finished) {
    covers_.refresh();
    covers_.prepare(games_.find({}, "", app_.settings));
  }
  if (!in_view) {
    return;
  }
  if (found_revision_ != games_.revision() &&
      (!games_.scanning() || now() > found_at_ + kSecondsBetweenSearches)) {
    search_again(true);
  }
  look_for_resume();
  covers_.work(in_seconds(games_.scanning() ? slice / 4 : slice));
}

const GameEntry* LibraryScreen::chosen() const {
  return cursor_ < found_.size() ? found_[cursor_].get() : nullptr;
}

bool LibraryScreen::chosen_is_running() const {
  return chosen() != nullptr && chosen()->path == app_.emulation().game().path;
}

void LibraryScreen::look_for_resume() {
  const GameEntry* game = chosen();
  const std::string path = game != nullptr ? resume_path(game->edition) : "";
  if (resume_.path != path) {
    resume_ = {path, stamp_of(path), nullptr};
  }
  if (resume_.stamp == FileStamp{} || resume_.picture || now() < moved_at_ + kSecondsBeforeResume) {
    return;
  }
  Image image;
  try {
    const auto overlay = overlay_for_snapshot(app_.overlay_of(game->path, game->title));
    image = snapshot_of_state(load_bare_game(game->path, app_.overrides_of(game->path)), path,
                              overlay ? &*overlay : nullptr);
  } catch (const std::runtime_error&) {
    // Resuming says what is wrong.
  }
  resume_.picture = std::make_unique<Picture>(image);
}

void LibraryScreen::move_to(std::ptrdiff_t index) {
  cursor_ = std::max<std::ptrdiff_t>(std::min(index, std::ssize(found_) - 1), 0);
  cursor_placed_ = scroll_to_cursor_ = true;
  moved_at_ = now();
}

void LibraryScreen::move_by_letter(int direction) {
  auto index = static_cast<std::ptrdiff_t>(cursor_);
  const auto same = [&](std::ptrdiff_t other) {
    return other >= 0 && other < std::ssize(found_) &&
           initial_of(found_[other]) == initial_of(found_[index]);
  };
  index = std::max<std::ptrdiff_t>(index - (direction < 0 ? 1 : 0), 0);
  while (same(index + direction)) {
    index += direction;
  }
  move_to(index + (direction > 0 ? 1 : 0));
}

void LibraryScreen::play(bool resume) {
  if (resume && chosen_is_running()) {
    app_.screen = Screen::Game;
  } else if (const GameEntry* game = chosen()) {
    cursor_placed_ = search_is_old_ = true;
    app_.play(std::string(game->path), resume);
  }
}

void LibraryScreen::toggle_favourite() {
  if (const GameEntry* game = chosen()) {
    if (app_.settings.favourites.erase(game->path) == 0) {
      app_.settings.favourites.insert(game->path);
    }
    cursor_placed_ = true;
    search_again(true);
  }
}

void LibraryScreen::press(MenuKey key) {
  const auto cursor = static_cast<std::ptrdiff_t>(cursor_);
  const auto turn = [this](std::ptrdiff_t by) {
    const std::vector<Shelf> all = shelves();
    const std::ptrdiff_t at = std::ranges::find(all, shelf_) - all.begin();
    turn_to(all[(at + by + std::ssize(all)) % std::ssize(all)]);
  };
  switch (key) {
    case MenuKey::Left: move_to(cursor - 1); break;
    case MenuKey::Right: move_to(cursor + 1); break;
    case MenuKey::Up: move_to(cursor >= columns_ ? cursor - columns_ : cursor); break;
    case MenuKey::Down: move_to(cursor + columns_); break;
    case MenuKey::PageUp: move_to(cursor - columns_ * rows_in_view_); break;
    case MenuKey::PageDown: move_to(cursor + columns_ * rows_in_view_); break;
    case MenuKey::First: move_to(0); break;
    case MenuKey::Last: move_to(std::ssize(found_)); break;
    case MenuKey::PreviousLetter: move_by_letter(-1); break;
    case MenuKey::NextLetter: move_by_letter(1); break;
    case MenuKey::PreviousShelf: turn(-1); break;
    case MenuKey::NextShelf: turn(1); break;
    case MenuKey::Accept: play(true); break;
    case MenuKey::Other: play(false); break;
    case MenuKey::Favourite: toggle_favourite(); break;
    case MenuKey::Back:
      search_.empty() || search_is_old_ ? app_.leave_library() : erase(true);
      break;
  }
}

void LibraryScreen::type(std::string_view text) {
  if (search_.size() < kLongestSearch && !(search_.empty() && text == " ")) {
    // After a game, the first letter begins a new search.
    if (std::exchange(search_is_old_, false)) {
      search_.clear();
    }
    search_ += text;
    search_again(false);
  }
}

void LibraryScreen::erase(bool all) {
  // The bytes after the first of a UTF-8 character are 10xxxxxx.
  while (!search_.empty()) {
    const bool whole = (search_.back() & 0xC0) != 0x80;
    search_.pop_back();
    if (whole && !all) {
      break;
    }
  }
  search_is_old_ = false;
  search_again(all);
}

std::vector<KeyHint> LibraryScreen::hints() const {
  const Device device = app_.input.last_used();
  const auto hint = [device](const char* meaning, const char* key, const char* gamepad,
                             const char* joystick) {
    return KeyHint{device == Device::Keyboard  ? key
                   : device == Device::Gamepad ? gamepad
                                               : joystick,
                   meaning};
  };
  const bool resumes = chosen_is_running() || resume_.stamp != FileStamp{};
  std::vector<KeyHint> hints{
      hint(resumes ? "Resume" : "Play", "Enter", "A", "1"),
      hint("From the start", resumes ? "Shift+Enter" : "", resumes ? "X" : "", resumes ? "3" : ""),
      hint("Favourite", "Ctrl+D", "Y", "4"),
      hint("Shelf", "Tab", "Bumpers", "5 6"),
      hint("Next letter", "", "Triggers", "7 8"),
      hint("Back", "Esc", "B", "2")};
  std::erase_if(hints, [](const KeyHint& each) { return each.key.empty(); });
  return hints;
}

}  // namespace forthrex::desktop
