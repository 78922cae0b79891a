// The app still opens the settings and plays the lessons of each earlier release.
#include <doctest/doctest.h>

#include <filesystem>
#include <string>
#include <vector>

#include "emu/desktop/model/lesson_player.hpp"
#include "emu/desktop/model/lesson_shelf.hpp"
#include "emu/desktop/model/settings.hpp"
#include "emu/files/io/text.hpp"

namespace forthrex::desktop {
namespace {

std::vector<std::string> stored_files(const std::string& ending) {
  std::vector<std::string> paths;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(FORTHREX_RELEASES)) {
    if (entry.path().string().ends_with(ending)) paths.push_back(entry.path().string());
  }
  REQUIRE_FALSE(paths.empty());
  return paths;
}

TEST_CASE("stored settings open whole") {
  for (const std::string& path : stored_files("version-1.json")) {
    const Settings settings = parse_settings(host::read_text(path));
    CHECK(settings.window_width == 1400);
    CHECK(settings.brightness == 1.5F);
    CHECK(settings.volume == 0.25F);
    CHECK(settings.muted);
    CHECK(settings.mouse == MouseRole::LightPen);
    CHECK(settings.recent == std::vector<std::string>{"/games/café.bin"});
    CHECK(settings.history == std::vector<std::string>{": square dup * ;"});
    CHECK(format_settings(settings).find("green.png") != std::string::npos);
    CHECK(format_settings(settings).find("Space") != std::string::npos);
  }
}

TEST_CASE("stored lessons do what they say") {
  for (const std::string& path : stored_files(".lesson")) {
    Emulation emulation{forth_prompt(), ""};
    LessonPlayer player(load_lesson(path));
    for (std::size_t page = 0; page < player.lesson().pages.size(); ++page) {
      INFO(path, ", page ", page + 1);
      player.advance_to(page);
      for (int turns = 0; turns < 2000 && !player.settled(); ++turns) {
        if (player.play(emulation) == nullptr && !player.settled()) emulation.run_frame();
      }
      REQUIRE(player.settled());
      for (const auto& item : player.lesson().pages[page].items) {
        if (const LessonOutcome* outcome = player.outcome_of(item)) CHECK(outcome->fault == "");
      }
    }
  }
}

}  // namespace
}  // namespace forthrex::desktop
