#include "emu/desktop/library/covers.hpp"

#include <algorithm>
#include <utility>

#include "emu/desktop/model/folders.hpp"

namespace forthrex::desktop {

Covers::Covers(Thumbnails::OverlayOf overlay_of)
    : thumbnails_(thumbnails_folder(), std::move(overlay_of)) {}

const Picture* Covers::of(const SharedEntry& game) {
  const auto found = covers_.find(game);
  if (found == covers_.end() || found->second.stale) {
    missing_.push_back(game);
  }
  if (found == covers_.end()) {
    return nullptr;
  }
  found->second.last_seen = frame_;
  return found->second.picture.get();
}

void Covers::work(Deadline deadline) {
  constexpr std::size_t kMostKept = 160;
  thumbnails_.want(std::exchange(missing_, {}));
  for (const Thumbnail& ready : thumbnails_.work(deadline)) {
    covers_[ready.game] = {std::make_unique<Picture>(ready.image), frame_};
  }
  while (covers_.size() > kMostKept) {
    const auto oldest = std::ranges::min_element(covers_, [](const auto& a, const auto& b) {
      return a.second.last_seen < b.second.last_seen;
    });
    if (oldest->second.last_seen == frame_) {
      break;
    }
    covers_.erase(oldest);
  }
  ++frame_;
}

void Covers::refresh() {
  for (auto& [game, cover] : covers_) {
    cover.stale = true;
  }
}

}  // namespace forthrex::desktop
