// Finds the games and overlays in folders and archives, one file at a time, so that the work can be
// spread over frames without a thread.
#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "emu/files/overlay_file.hpp"

namespace forthrex::desktop {

struct GameEntry {
  std::string path;    // As load_game takes it.
  std::string source;  // The folder, archive or file under which it was found.
  std::string title;
  std::string remark;  // An author, a version or a summary.
  int year = 0;
  std::uint32_t edition = 0;   // As Game::edition.
  std::string packed_overlay;  // One that came in the archive of a single game.
  std::string instructions{};

  bool operator==(const GameEntry&) const = default;
};

class GameScan {
 public:
  // Each source is a folder, an archive or a game.
  explicit GameScan(const std::vector<std::string>& sources);
  ~GameScan();
  GameScan(const GameScan&) = delete;
  GameScan& operator=(const GameScan&) = delete;

  [[nodiscard]] bool done() const;
  // Looks at one more file, and gives its game if it is one. It never throws for a bad file.
  [[nodiscard]] std::optional<GameEntry> step();

  host::OverlayIndex overlays;
  std::size_t files_seen = 0;
  // "file: cause" for the first few that are named as games and are not, and how many there were.
  std::vector<std::string> problems;
  std::size_t problem_count = 0;

 private:
  struct Walk;

  std::optional<GameEntry> look_at(const std::string& path, bool named);
  std::optional<GameEntry> open_archive(const std::string& path);
  std::optional<GameEntry> advance();

  std::deque<std::string> sources_;
  std::unique_ptr<Walk> walk_;
};

}  // namespace forthrex::desktop
