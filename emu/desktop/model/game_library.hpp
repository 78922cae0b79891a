// The games that the user has, and the search among them.
#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "emu/desktop/model/game_scan.hpp"
#include "emu/desktop/model/settings.hpp"

namespace forthrex::desktop {

// Background work goes on until this, and always takes at least one step.
using Deadline = std::chrono::steady_clock::time_point;
using SharedEntry = std::shared_ptr<const GameEntry>;

// A part of the library.
struct Shelf {
  enum class Kind : std::uint8_t { All, Favourites, Recent, Source };

  Kind kind = Kind::All;
  std::string source{};  // A folder or an archive.

  bool operator==(const Shelf&) const = default;
};

class GameLibrary {
 public:
  // Starts to read these folders, archives and games. What is known stays until that is over.
  void scan(const std::vector<std::string>& sources);
  void work(Deadline deadline);
  [[nodiscard]] bool scanning() const { return scan_ != nullptr; }

  // The games on a shelf that have every word of the search in their title, remark, year or folder.
  // Titles that start with it come first, and then all go by title, or on Recent by time.
  [[nodiscard]] std::vector<SharedEntry> find(const Shelf& shelf, const std::string& search,
                                              const Settings& settings) const;
  [[nodiscard]] std::size_t size() const { return games_.size(); }
  // Changes whenever the games do.
  [[nodiscard]] std::uint64_t revision() const { return revision_; }

  // One from the library's folders, or "".
  [[nodiscard]] std::string overlay_for(const std::string& game) const;

  // Of the scan under way, or else the last.
  [[nodiscard]] const GameScan* progress() const { return scan_ ? scan_.get() : finished_.get(); }

 private:
  struct Known {
    SharedEntry entry;
    std::string title;  // Both as bare_name gives them.
    std::string words;
    std::uint64_t scan = 0;  // The last that found it.
  };

  void add(GameEntry entry);

  std::map<std::string, Known> games_;  // By path.
  std::unique_ptr<GameScan> scan_;
  std::unique_ptr<GameScan> finished_;
  std::uint64_t scans_ = 0;
  std::uint64_t revision_ = 0;
};

}  // namespace forthrex::desktop
