// The library's pictures, on the GPU for as long as they are being looked at.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "emu/desktop/model/thumbnails.hpp"
#include "emu/desktop/picture.hpp"

namespace forthrex::desktop {

class Covers {
 public:
  explicit Covers(Thumbnails::OverlayOf overlay_of);

  // Null until it is ready. Those that are asked for first in a frame are made first.
  [[nodiscard]] const Picture* of(const SharedEntry& game);
  void prepare(const std::vector<SharedEntry>& games) { thumbnails_.prepare(games); }
  // Call between frames.
  void work(Deadline deadline);
  // Overlays may have changed. Each picture stays until it has been looked up again.
  void refresh();

 private:
  struct Cover {
    std::unique_ptr<Picture> picture;
    std::uint64_t last_seen = 0;
    bool stale = false;
  };

  Thumbnails thumbnails_;
  std::map<SharedEntry, Cover> covers_;
  std::vector<SharedEntry> missing_;
  std::uint64_t frame_ = 0;
};

}  // namespace forthrex::desktop
