// Overlays: the coloured plastic sheets that came with games and stood in front of the screen.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <span>
#include <string>

#include "emu/files/io/files.hpp"

namespace forthrex::host {

// A partly transparent pixel colours the beam, and an opaque one is print.
struct Overlay {
  int width = 0;
  int height = 0;
  Bytes rgba;  // Top row first.
};

inline constexpr int kLargestOverlaySide = 8192;

// From a PNG file, which may be inside an archive. A picture that is equally transparent all over
// does not say what is print, so its thin white parts are taken to be. These throw Error.
Overlay read_overlay(const std::string& path, int largest_side = kLargestOverlaySide);
Overlay parse_overlay(const std::string& path, std::span<const std::uint8_t> file,
                      int largest_side = kLargestOverlaySide);

// Going by its header. False if it cannot be read.
bool has_transparency(const std::string& path);

// Pictures by the names of the games that they could belong to.
class OverlayIndex {
 public:
  // Passes over all but PNG files, and those that are named as box art or screenshots.
  void add(const std::string& path);
  // The best for this game, or "". `title` is another name for it.
  [[nodiscard]] std::string find(const std::string& game, const std::string& title = "") const;

 private:
  std::map<std::string, std::set<std::string>> by_name_;
};

// Looks only in the game's archive. Beside a single game, a single picture of any name will do.
std::string find_packed_overlay(const std::string& game, const std::string& title = "");
// Looks in the game's archive, beside the game, and in a folder named overlays that is beside it or
// beside its folder. Gives "" if there is none.
std::string find_overlay(const std::string& game, const std::string& title = "");

}  // namespace forthrex::host
