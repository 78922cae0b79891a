// The library's pictures. Each is made once, by playing the game, and then kept in a folder.
#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "emu/desktop/model/game_library.hpp"
#include "emu/desktop/model/snapshot.hpp"

namespace forthrex::desktop {

struct Thumbnail {
  SharedEntry game;
  Image image;  // Empty if the game cannot be played.
};

class Thumbnails {
 public:
  // Gives the path of a game's overlay, or "".
  using OverlayOf = std::function<std::string(const std::string& game)>;

  Thumbnails(std::string folder, OverlayOf overlay_of)
      : folder_(std::move(folder)), overlay_of_(std::move(overlay_of)) {}

  // The games whose pictures are needed now, the most urgent first. It replaces the last list.
  void want(const std::vector<SharedEntry>& games) { wanted_.assign(games.begin(), games.end()); }
  // The games to get ready for later, when nothing is wanted.
  void prepare(const std::vector<SharedEntry>& games) { later_.assign(games.begin(), games.end()); }

  // Gives the wanted pictures that it has finished. It never throws for a bad file.
  [[nodiscard]] std::vector<Thumbnail> work(Deadline deadline);
  [[nodiscard]] bool busy() const { return job_ || !wanted_.empty() || !later_.empty(); }

 private:
  struct Job {
    SharedEntry game;
    std::string overlay;
    std::string file;
    Audition audition;
    // Each of the later stages takes some milliseconds, so each is a step of its own.
    enum class Stage : std::uint8_t { Play, ReadOverlay, Develop, Keep } stage = Stage::Play;
    std::optional<host::Overlay> sheet{};
    Image image{};
  };

  // These give the picture once it is ready.
  std::optional<Image> begin(const SharedEntry& game, bool wanted);
  std::optional<Image> carry_on();

  std::string folder_;
  OverlayOf overlay_of_;
  std::deque<SharedEntry> wanted_;
  std::deque<SharedEntry> later_;
  std::optional<Job> job_;
};

// Nothing if there is none, or it is damaged, or too large to read between two frames.
[[nodiscard]] std::optional<host::Overlay> overlay_for_snapshot(const std::string& path);

}  // namespace forthrex::desktop
