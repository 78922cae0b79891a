#include <doctest/doctest.h>

#include "emu/desktop/model/library.hpp"
#include "emu/desktop/model/settings_file.hpp"
#include "emu/files/io/text.hpp"
#include "tests/support/scratch_folder.hpp"

namespace forthrex::desktop {
namespace {

TEST_CASE("settings of version 1 are read, and survive being written") {
  const Settings settings =
      parse_settings(host::read_text(FORTHREX_SOURCE_DIR "/tests/fuzz/settings/version-1.json"));
  CHECK(settings.window_width == 1400);
  CHECK(settings.learn.rows[1] == 0.75F);
  CHECK(settings.imager_view == ImagerView::Anaglyph);
  CHECK(settings.mouse == MouseRole::LightPen);
  CHECK(settings.keys[7] == "Space");
  CHECK(settings.keys[0] == "Up");
  CHECK(settings.keys[kRewindAction].empty());
  CHECK(settings.overlays.at("/games/café.bin") == "/games/green.png");
  CHECK(parse_settings(format_settings(settings)) == settings);
}

TEST_CASE("the library, the console and a cartridge's overrides are kept") {
  const Settings settings = parse_settings(
      host::read_text(FORTHREX_SOURCE_DIR "/tests/fuzz/settings/version-1-library.json"));
  CHECK(settings.folders == std::vector<std::string>{"/games"});
  CHECK(settings.favourites.contains("/games/pack.zip#Spike.bin"));
  CHECK(settings.console == Profile{Wear::kWorn, Delays::kLate});
  CHECK(settings.joystick[7] == "+a2");
  CHECK(settings.overrides_of("/games/a.bin").get("spinner") == "on");
  CHECK(parse_settings(format_settings(settings)) == settings);
}

TEST_CASE("damaged settings give the cause and the defaults, and are kept") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "not valid JSON"},
      {"{\n\"version\": 1,\n\"glow\" 2}", "line 3 is not valid JSON"},
      {"[1]", "no \"version\""},
      {R"({"version": 2})", "from a later Forthrex"},
      {R"({"version": 1, "volume": 9})", "\"volume\" must be from 0 to 1"},
      {R"({"version": 1, "volume": 1e999})", "too large"},
      {R"({"version": 1, "recent": 3})", "\"recent\" has the wrong kind"},
      {R"({"version": 1, "develop_rows": [1]})", "\"develop_rows\" has the wrong kind"},
      {R"({"version": 1, "mouse": "cat"})", "none, stick, light-pen"},
      {R"({"version": 1, "console": "new"})", "typical"},
      {R"({"version": 1, "cartridges": {"a": "pen=red"}})", "off, on or auto"},
      {std::string(100'000, '['), "nested too deeply"}};
  for (const auto& [text, cause] : cases) {
    const test::ScratchFolder folder;
    host::write_file(folder / "s.json", text);
    const SettingsFile file(folder / "s.json");
    CHECK_MESSAGE(file.complaint.find(cause) != std::string::npos, file.complaint);
    CHECK(file.settings == Settings{});
    CHECK(host::read_text(folder / "s.json-1.bak") == text);
    CHECK(SettingsFile(folder / "s.json").complaint.empty());
  }
}

TEST_CASE("the recent list has each file once, the newest first") {
  Settings settings;
  for (int file = 0; file < 20; ++file) settings.add_recent(std::to_string(file));
  settings.add_recent(settings.recent[3]);
  CHECK(settings.recent.size() == 10);
  CHECK(settings.recent[0] == "16");
  CHECK(settings.recent[4] == "15");
}

TEST_CASE("a game's title and summary come from its opening comment") {
  const LibraryGame game =
      describe_game("games/r.fs", "\\ Rocks: shoot them\n\\ all. Then more.\n");
  CHECK(game.title == "Rocks");
  CHECK(game.instructions == "Then more.");
  CHECK(game.summary == "Shoot them all.");
  CHECK(describe_game("games/plain.fs", ": main ;").title == "plain");
}

}  // namespace
}  // namespace forthrex::desktop
