#include "emu/desktop/model/snapshot.hpp"

#include <algorithm>
#include <array>
#include <bitset>

#include "emu/files/cartridge_file.hpp"
#include "emu/session/live_game.hpp"
#include "emu/session/state_file.hpp"

namespace forthrex::desktop {
namespace {

using vector_display::Segment;

constexpr int kFramesInStep = 5;
constexpr int kAuditionFrames = 750;
constexpr int kFramesBetweenLooks = 25;
constexpr int kFramesBetweenPresses = 100;
constexpr std::uint64_t kLongestBiosTitle = 1000;
constexpr std::uint64_t kLongestCompile = 4000;
constexpr std::uint16_t kCartridgeEnd = 0xC000;

// How many squares of a coarse grid the picture touches. Text has many lines, and touches few.
std::size_t cover_of(const std::vector<Segment>& picture) {
  constexpr int kSquare = 2250;
  constexpr int kAcross = vector_display::kScreenWidth / kSquare;
  constexpr int kDown = vector_display::kScreenHeight / kSquare;
  constexpr int kParts = 8;
  constexpr int kDim = 24;
  std::bitset<std::size_t{kAcross} * kDown> touched;
  for (const Segment& line : picture) {
    for (int part = 0; part <= kParts && line.intensity > kDim; ++part) {
      const int x = line.x0 + (line.x1 - line.x0) * part / kParts + kAcross * kSquare / 2;
      const int y = line.y0 + (line.y1 - line.y0) * part / kParts + kDown * kSquare / 2;
      if (x >= 0 && y >= 0 && x / kSquare < kAcross && y / kSquare < kDown) {
        touched.set(y / kSquare * kAcross + x / kSquare);
      }
    }
  }
  return touched.count();
}

// The tube's shader in brief, on the values of pixels and not on light.
void lay_over(Image& image, const host::Overlay& overlay) {
  constexpr int kSamples = 2;  // Each way.
  constexpr int kSolid = 240;
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      std::uint8_t* pixel = &image.rgb[3 * (static_cast<std::size_t>(y) * image.width + x)];
      std::array<int, 3> sum{};
      for (int sample = 0; sample < kSamples * kSamples; ++sample) {
        const int across = (x * kSamples + sample % kSamples) * overlay.width;
        const int down = (y * kSamples + sample / kSamples) * overlay.height;
        const std::size_t row = down / (image.height * kSamples);
        const std::uint8_t* sheet =
            &overlay.rgba[4 * (row * overlay.width + across / (image.width * kSamples))];
        const int strongest = std::max({int{sheet[0]}, int{sheet[1]}, int{sheet[2]}, 1});
        const int weakest = std::min({sheet[0], sheet[1], sheet[2]});
        const int dye = std::min(sheet[3] * 2, 170);
        for (std::size_t c = 0; c < sum.size(); ++c) {
          const int passed = pixel[c] * (255 - dye + dye * sheet[c] / strongest) / 255;
          sum[c] += sheet[3] >= kSolid ? passed / 2 + sheet[c] * (155 + weakest / 3) / 255
                                       : passed + sheet[c] * std::min(dye, 130) / 700;
        }
      }
      for (std::size_t c = 0; c < sum.size(); ++c) {
        pixel[c] = static_cast<std::uint8_t>(std::min(sum[c] / (kSamples * kSamples), 255));
      }
    }
  }
}

}  // namespace

Image develop_snapshot(std::span<const Segment> picture, const host::Overlay* overlay) {
  Image image = vector_display::rasterise(picture, kSnapshotHeight);
  // Thin lines fade when the picture is shown still smaller.
  for (std::uint8_t& value : image.rgb) {
    value = static_cast<std::uint8_t>(255 - (255 - value) * (255 - value) / 255);
  }
  if (overlay != nullptr) {
    lay_over(image, *overlay);
  }
  return image;
}

Image snapshot_of_state(const Game& game, const std::string& path, const host::Overlay* overlay) {
  // A state holds no picture, so this is the next whole one that the game draws.
  constexpr std::uint64_t kFrames = 5;
  inspect::Rig rig(Machine(host::load_bios(""), game.cartridge));
  host::load_state_file(path, rig.machine, rig.forth_session());
  rig.replay_to((rig.machine.frames() + kFrames) * kCyclesPerFrame);
  return develop_snapshot(rig.machine.screen().picture(), overlay);
}

Audition::Audition(const Game& game) : rig_(Machine(host::load_bios(""), game.cartridge)) {
  rig_.machine.set_controls(game.needs().controls());
  if (game.source) {
    host::queue_game(rig_.session, game.source);
  }
}

void Audition::wait_for_start() {
  constexpr std::uint64_t kGlance = 997;
  const Machine& machine = rig_.machine;
  const std::uint64_t end = machine.cycles() + kFramesInStep * kCyclesPerFrame;
  if (rig_.has_forth()) {
    rig_.replay_to(end);
    started_ = rig_.prompt_cycle != 0 || machine.frames() > kLongestCompile;
  }
  while (!started_ && machine.cycles() < end) {
    rig_.replay_to(machine.cycles() + kGlance);
    started_ = machine.registers().pc < kCartridgeEnd || machine.frames() > kLongestBiosTitle;
  }
}

bool Audition::step() {
  if (!started_) {
    wait_for_start();
    return false;
  }
  // Most games start on button 4, and the rest on button 1.
  const int press = frames_played_ / kFramesBetweenPresses;
  const bool pressing = press > 0 && frames_played_ % kFramesBetweenPresses == 0;
  Controls controls = rig_.machine.controls();
  controls.pads[0].buttons = !pressing ? 0 : press % 3 == 0 ? 1 : 8;
  rig_.machine.set_controls(controls);
  rig_.replay_to((rig_.machine.frames() + kFramesInStep) * kCyclesPerFrame);
  frames_played_ += kFramesInStep;
  if (frames_played_ % kFramesBetweenLooks == 0) {
    std::vector<Segment> picture = rig_.machine.screen().picture();
    if (const std::size_t cover = cover_of(picture); cover >= best_cover_ && !picture.empty()) {
      best_cover_ = cover;
      best_ = std::move(picture);
    }
  }
  return frames_played_ >= kAuditionFrames || rig_.machine.locked_up();
}

}  // namespace forthrex::desktop
