#include "emu/desktop/model/game_library.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "emu/files/game_name.hpp"
#include "emu/files/io/path_parts.hpp"

namespace forthrex::desktop {
namespace {

std::vector<std::string> words_of(const std::string& search) {
  std::vector<std::string> words;
  for (std::size_t at = 0, end = 0; at < search.size(); at = end + 1) {
    end = std::min(search.find(' ', at), search.size());
    words.push_back(host::bare_name(search.substr(at, end - at)));
  }
  return words;
}

bool lies_in(const GameEntry& entry, const std::string& source) {
  return entry.source == source || entry.path.starts_with(source + '/') ||
         entry.path.starts_with(source + '#');
}

}  // namespace

void GameLibrary::scan(const std::vector<std::string>& sources) {
  scan_ = std::make_unique<GameScan>(sources);
  ++scans_;
}

void GameLibrary::work(Deadline deadline) {
  while (scan_) {
    if (std::optional<GameEntry> entry = scan_->step()) {
      add(std::move(*entry));
    }
    if (scan_->done()) {
      std::erase_if(games_, [this](const auto& game) { return game.second.scan != scans_; });
      finished_ = std::move(scan_);
      ++revision_;
    }
    if (Deadline::clock::now() >= deadline) {
      return;
    }
  }
}

void GameLibrary::add(GameEntry entry) {
  Known& known = games_[entry.path];
  if (std::exchange(known.scan, scans_) == scans_ || (known.entry && *known.entry == entry)) {
    return;
  }
  const std::string folder = host::folder_of(entry.path);
  const bool inside = folder.starts_with(entry.source);
  known.title = host::bare_name(entry.title);
  known.words = known.title + ' ' + host::bare_name(entry.remark) + ' ' +
                (entry.year != 0 ? std::to_string(entry.year) : "") + ' ' +
                host::bare_name(inside ? folder.substr(entry.source.size()) : "");
  known.entry = std::make_shared<const GameEntry>(std::move(entry));
  ++revision_;
}

std::vector<SharedEntry> GameLibrary::find(const Shelf& shelf, const std::string& search,
                                           const Settings& settings) const {
  struct Match {
    std::ptrdiff_t rank;
    const Known* game;
  };
  const std::vector<std::string> words = words_of(search);
  const std::string whole = host::bare_name(search);
  std::vector<Match> matches;
  for (const auto& [path, game] : games_) {
    const std::string& text = game.words;
    if (!std::ranges::all_of(
            words, [&](const std::string& word) { return text.find(word) != std::string::npos; })) {
      continue;
    }
    const std::size_t place = game.title.find(whole);
    std::ptrdiff_t rank = place == 0 ? 0 : place != std::string::npos ? 1 : 2;
    bool shelved = true;
    switch (shelf.kind) {
      case Shelf::Kind::All: break;
      case Shelf::Kind::Favourites: shelved = settings.favourites.contains(path); break;
      case Shelf::Kind::Source: shelved = lies_in(*game.entry, shelf.source); break;
      case Shelf::Kind::Recent:
        rank = std::ranges::find(settings.recent, path) - settings.recent.begin();
        shelved = rank < std::ssize(settings.recent);
        break;
    }
    if (shelved) {
      matches.push_back({rank, &game});
    }
  }
  // Of two with one title, the plain one comes before its hacks and versions.
  const auto order = [](const Match& match) {
    const GameEntry& entry = *match.game->entry;
    return std::tuple(match.rank, std::string_view(match.game->title), entry.remark.size(),
                      std::string_view(entry.path));
  };
  std::ranges::sort(matches, [&](const Match& a, const Match& b) { return order(a) < order(b); });
  std::vector<SharedEntry> found;
  found.reserve(matches.size());
  for (const Match& match : matches) {
    found.push_back(match.game->entry);
  }
  return found;
}

std::string GameLibrary::overlay_for(const std::string& game) const {
  const auto known = games_.find(game);
  const GameEntry* entry = known != games_.end() ? known->second.entry.get() : nullptr;
  std::string found = entry != nullptr ? entry->packed_overlay : "";
  for (const GameScan* scan : {finished_.get(), scan_.get()}) {
    if (found.empty() && scan != nullptr) {
      found = scan->overlays.find(game, entry != nullptr ? entry->title : "");
    }
  }
  return found;
}

}  // namespace forthrex::desktop
