// Plays each game several times, from its first level and from later ones, and prints the worst
// frame. With a folder, it saves there pictures and the sound of each game's first match.
// A second argument names the only game to play.
// FORTHREX_BIOS names another BIOS.
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <ctime>
#include <exception>
#include <optional>

#include "emu/files/cartridge_file.hpp"
#include "emu/files/screenshot.hpp"
#include "emu/files/wav_file.hpp"
#include "tests/assets/games/play/players.hpp"

namespace {

using namespace forthrex;

constexpr int kMatches = 5;
constexpr int kFramesPerPicture = 500;

void measure(const test::Player& player, test::Form form, const std::string& folder) {
  const char* bios = std::getenv("FORTHREX_BIOS");
  const std::clock_t start = std::clock();
  test::Cabinet cabinet(player.game, form, host::load_bios(bios != nullptr ? bios : ""));
  if (form == test::Form::kLive) {
    fmt::print("{:7} starts after {} cycles, and {} ms of this processor's time\n", player.game,
               cabinet.machine().cycles(), (std::clock() - start) * 1000 / CLOCKS_PER_SEC);
  }
  std::uint64_t worst = 0;
  for (int i = 0; i < kMatches; ++i) {
    std::optional<host::WavFile> sound;
    if (i == 0 && !folder.empty()) {
      sound.emplace(fmt::format("{}/{}.wav", folder, player.game), kAudioRate);
    }
    int frame = 0;
    const auto record = [&](const Pad&) {
      if (!sound) return;
      sound->append(cabinet.machine().frame_audio());
      if (++frame % kFramesPerPicture != 0) return;
      host::save_screenshot(fmt::format("{}/{}-{:05}.png", folder, player.game, frame),
                            cabinet.machine());
    };
    const test::Match match =
        play(player, cabinet, {.title_frames = 150, .levels_skipped = 3 * i, .best_frames = 6000},
             record);
    if (sound) sound->commit();
    fmt::print(
        "{:7} from level {:2} to {:2}: {:5} points in {:5} frames; worst {} cycles, {} lines\n",
        player.game, 1 + 3 * i, match.level, match.score, match.frames, match.worst_frame,
        match.most_lines);
    worst = std::max(worst, match.worst_frame);
  }
  fmt::print("{:7} {}: the worst frame is {} cycles\n", player.game,
             form == test::Form::kLive ? "live" : "exported", worst);
}

}  // namespace

int main(int argc, char** argv) try {
  for (const test::Player& player : test::kPlayers) {
    if (argc > 2 && std::string(argv[2]) != player.game) continue;
    measure(player, test::Form::kLive, "");
    measure(player, test::Form::kExported, argc > 1 ? argv[1] : "");
  }
  return 0;
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
