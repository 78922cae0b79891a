#include "emu/desktop/model/thumbnails.hpp"

#include <fmt/core.h>
#include <stb/stb_image.h>

#include <memory>

#include "emu/desktop/model/file_stamp.hpp"
#include "emu/desktop/model/folders.hpp"
#include "emu/files/io/paths.hpp"

namespace forthrex::desktop {
namespace {

std::optional<Image> read_thumbnail(const std::string& path) try {
  const host::Bytes file = host::read_file(path, host::kMiB);
  const auto size = static_cast<int>(file.size());
  Image image;
  if (stbi_info_from_memory(file.data(), size, &image.width, &image.height, nullptr) == 0 ||
      image.height != kSnapshotHeight || image.width > image.height) {
    return std::nullopt;
  }
  const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
      stbi_load_from_memory(file.data(), size, &image.width, &image.height, nullptr, 3),
      stbi_image_free);
  if (!pixels) {
    return std::nullopt;
  }
  image.rgb.assign(pixels.get(), pixels.get() + std::ptrdiff_t{3} * image.width * image.height);
  return image;
} catch (const host::Error&) {
  return std::nullopt;
}

void keep_thumbnail(const std::string& path, const Image& image) try {
  host::make_parent_folder(path);
  host::write_file(path, vector_display::encode_png(image));
} catch (const host::Error&) {
  // It is only made again next time.
}

}  // namespace

std::optional<host::Overlay> overlay_for_snapshot(const std::string& path) try {
  constexpr int kLargestSide = 3000;
  return path.empty() ? std::nullopt : std::optional(host::read_overlay(path, kLargestSide));
} catch (const host::Error&) {
  return std::nullopt;
}

std::optional<Image> Thumbnails::begin(const SharedEntry& game, bool wanted) {
  std::string overlay = overlay_of_(game->path);
  const std::string look = fmt::format("{} {}", overlay, stamp_of(overlay).size);
  std::string file = fmt::format("{}/{:08x}-{:08x}.png", folder_, game->edition,
                                 fingerprint(host::bytes_of(look)));
  // An assembly source has no edition until it is assembled, which is too slow to do here.
  if (game->edition == 0 || (!wanted && host::file_exists(file))) {
    return Image{};
  }
  if (std::optional<Image> kept = read_thumbnail(file)) {
    return kept;
  }
  try {
    job_.emplace(
        Job{game, std::move(overlay), std::move(file), Audition(load_bare_game(game->path))});
    return std::nullopt;
  } catch (const std::runtime_error&) {
    return Image{};
  }
}

std::optional<Image> Thumbnails::carry_on() {
  using Stage = Job::Stage;
  Job& job = *job_;
  switch (job.stage) {
    case Stage::Play: job.stage = job.audition.step() ? Stage::ReadOverlay : Stage::Play; break;
    case Stage::ReadOverlay:
      job.sheet = overlay_for_snapshot(job.overlay);
      job.stage = Stage::Develop;
      break;
    case Stage::Develop:
      job.image = develop_snapshot(job.audition.best(), job.sheet ? &*job.sheet : nullptr);
      job.stage = Stage::Keep;
      break;
    case Stage::Keep:
      keep_thumbnail(job.file, job.image);
      return std::exchange(job_, std::nullopt)->image;
  }
  return std::nullopt;
}

std::vector<Thumbnail> Thumbnails::work(Deadline deadline) {
  std::vector<Thumbnail> ready;
  while (busy()) {
    SharedEntry game = job_ ? job_->game : wanted_.empty() ? later_.front() : wanted_.front();
    if (!job_ && wanted_.empty()) {
      later_.pop_front();
    }
    std::optional<Image> image = job_ ? carry_on() : begin(game, !wanted_.empty());
    if (image && std::erase(wanted_, game) > 0) {
      ready.push_back({std::move(game), std::move(*image)});
    }
    if (Deadline::clock::now() >= deadline) {
      break;
    }
  }
  return ready;
}

}  // namespace forthrex::desktop
