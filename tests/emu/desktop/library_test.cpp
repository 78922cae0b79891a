#include <doctest/doctest.h>
#include <fmt/core.h>
#include <zip.h>

#include <filesystem>

#include "emu/desktop/model/thumbnails.hpp"
#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/game_name.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/zip_archive.hpp"
#include "tests/support/scratch_folder.hpp"

namespace forthrex::desktop {
namespace {

using Names = std::vector<std::string>;

struct Collection {
  // No two are the same.
  std::string cartridge() {
    static const host::Bytes image =
        host::assemble_file(FORTHREX_SOURCE_DIR "/tests/emu/desktop/samples/pointer.asm").bytes;
    return std::string(image.begin(), image.end()) + std::to_string(++made);
  }
  static std::string picture(std::uint8_t red) {
    return vector_display::encode_png({1, 1, {red, 0, 0}});
  }
  std::string put(const std::string& name, const std::string& bytes) {
    host::make_parent_folder(root + "/" + name);
    host::write_file(root + "/" + name, bytes);
    return root + "/" + name;
  }
  std::string pack(const std::string& name, const std::map<std::string, std::string>& members) {
    std::string path = put(name, "");
    zip_t* archive = zip_open(path.c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (const auto& [member, bytes] : members) {
      zip_file_add(archive, member.c_str(),
                   zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
    }
    REQUIRE(zip_close(archive) == 0);
    return path;
  }
  // Returns how many slices it took, when each has no time to spare.
  int scan() {
    int slices = 0;
    for (library.scan({root}); library.scanning(); ++slices) library.work({});
    return slices;
  }
  Names titles(const std::string& search, const Shelf& shelf = {}) {
    Names found;
    for (const SharedEntry& game : library.find(shelf, search, settings)) {
      found.push_back(game->title);
    }
    return found;
  }

  test::ScratchFolder folder;
  std::string root = host::canonical_path(folder / "games");
  GameLibrary library;
  Settings settings;
  int made = 0;
};

TEST_CASE("a file's name gives a title, a remark and a year") {
  const std::vector<std::tuple<const char*, const char*, const char*, int>> cases{
      {"Armor Attack_1982", "Armor Attack", "", 1982},
      {"Spike_1983", "Spike", "", 1983},
      {"space_wars", "space wars", "", 0},
      {"Vaboom! by Ronen Habot (2000) [a1]", "Vaboom!", "by Ronen Habot a1", 2000},
      {"Bedlam_(Spinner Hack)", "Bedlam", "Spinner Hack", 0},
      {"2048 (19xx)", "2048", "19xx", 0},
      {"(99999999999)", "(99999999999)", "", 0},
      {"___", "___", "", 0}};
  for (const auto& [stem, title, remark, year] : cases) {
    const host::GameName name = host::parse_game_name(stem);
    CHECK(name.title == title);
    CHECK(name.remark == remark);
    CHECK(name.year == year);
  }
}

TEST_CASE_FIXTURE(Collection,
                  "games are found in folders and archives, and by any of their words") {
  const std::string hawk = put("Star Hawk_1982.bin", cartridge());
  const std::string lone = put("homebrew/deep/Lone Star (2019).VEC", cartridge());
  pack("Zed.zip", {{"zed.gam", cartridge()}, {"__MACOSX/._zed.gam", "attributes"}});
  const std::string two =
      pack("two.zip", {{"a/Asp.bin", cartridge()}, {"Boa #2.bin", cartridge()}});
  put("mine.fs", "\\ My Game: it is mine.\n: MAIN ;\n");
  put("words.fs", ": double 2* ;\n");
  scan();
  CHECK(titles("") == Names{"Asp", "Boa #2", "Lone Star", "My Game", "Star Hawk", "Zed"});
  CHECK(titles("STAR") == Names{"Star Hawk", "Lone Star"});
  CHECK(titles("starhawk") == Names{"Star Hawk"});
  CHECK(titles("2019 star") == Names{"Lone Star"});
  CHECK(titles("homebrew") == Names{"Lone Star"});
  CHECK(titles("", {Shelf::Kind::Source, two}) == Names{"Asp", "Boa #2"});
  settings.favourites = {hawk};
  settings.recent = {hawk, "gone.bin", lone};
  CHECK(titles("", {Shelf::Kind::Favourites}) == Names{"Star Hawk"});
  CHECK(titles("", {Shelf::Kind::Recent}) == Names{"Star Hawk", "Lone Star"});
  for (const SharedEntry& game : library.find({}, "", settings)) {
    CHECK(load_game(game->path).edition() == game->edition);
  }
  CHECK(is_collection(two));
  CHECK_FALSE(is_collection(root + "/Zed.zip"));

  std::filesystem::remove(hawk);
  scan();
  CHECK(titles("star") == Names{"Lone Star"});
}

TEST_CASE_FIXTURE(Collection, "junk is passed over, one file in a slice") {
  constexpr int kFiles = 60;
  for (int file = 0; file < kFiles; ++file) put(fmt::format("junk/{}.bin", file), "junk");
  put("Good.bin", cartridge());
  put("empty.bin", "");
  put("huge.bin", std::string(kMaxCartridgeSize + 1, 'x'));
  put("binary.fs", std::string(100, '\0'));
  put("broken.zip", "PK\3\4 and no more");
  pack("bomb.zip", {{"a.bin", std::string(kMaxCartridgeSize + 1, 0)}, {"Fine.bin", cartridge()}});
  std::filesystem::create_directory_symlink(root, root + "/junk/loop");
  std::filesystem::create_symlink("nowhere", root + "/dangling.bin");
  CHECK(scan() > kFiles);
  CHECK(titles("") == Names{"Fine", "Good"});
  CHECK(library.progress()->problem_count == kFiles + 5);
  CHECK(library.progress()->problems.front().starts_with(root));
}

TEST_CASE_FIXTURE(Collection, "overlays are found by name, and other pictures are not taken") {
  const std::string castle = put("roms/Star Castle_1983.bin", cartridge());
  put("roms/Star Castle (box).png", picture(1));
  put("roms/starcastle.png", picture(1));
  put("art/Named_Snaps/Star Castle.png", picture(1));
  CHECK(host::find_overlay(castle).empty());
  const std::string near = put("Overlays/starcastle.PNG", picture(1));
  CHECK(host::find_overlay(castle) == near);
  const std::string beside = put("roms/Star Castle_1983.png", picture(1));
  CHECK(host::find_overlay(castle) == beside);

  const std::string one = pack("one.zip", {{"x.bin", cartridge()}, {"sheet.png", picture(7)}});
  CHECK(host::read_overlay(host::find_overlay(one)).rgba.at(0) == 7);
  const std::string two =
      pack("two.zip", {{"A.bin", cartridge()}, {"B.bin", cartridge()}, {"o/b_overlay.png", "?"}});
  CHECK(host::find_overlay(two + "#A.bin").empty());
  CHECK(host::find_overlay(two + "#B.bin") == two + "#o/b_overlay.png");
  CHECK_THROWS_WITH_AS(host::read_overlay(two + "#o/b_overlay.png"),
                       doctest::Contains("b_overlay.png: not a PNG"), host::Error);

  const std::string spike = put("roms/Spike (1983).bin", cartridge());
  const std::string artwork = pack("far/away/spike.zip", {{"overlay.png", picture(1)}});
  scan();
  CHECK(library.overlay_for(spike) == artwork + "#overlay.png");
  CHECK(library.overlay_for(one) == one + "#sheet.png");
}

TEST_CASE_FIXTURE(Collection, "a thumbnail is made in slices, and then comes from its file") {
  const std::string path = put("Pointer.bin", cartridge());
  const std::string red = put("red.png", picture(255));
  scan();
  const std::vector<SharedEntry> games = library.find({}, "", settings);
  std::string overlay;
  int slices = 0;
  const auto make = [&] {
    Thumbnails thumbnails(folder / "thumbnails", [&](const std::string&) { return overlay; });
    thumbnails.want(games);
    std::vector<Thumbnail> ready;
    for (slices = 0; thumbnails.busy(); ++slices) ready = thumbnails.work({});
    return ready.at(0).image;
  };
  const Image made_now = make();
  CHECK(slices > 100);
  CHECK(std::ranges::max(made_now.rgb) > 128);
  CHECK(make().rgb == made_now.rgb);
  CHECK(slices == 1);

  overlay = red;
  const Image tinted = make();
  CHECK(tinted.rgb.at(0) > tinted.rgb.at(2) + 20);

  overlay = put("other.png", "damaged");
  std::filesystem::remove(path);
  CHECK(make().rgb.empty());
}

}  // namespace
}  // namespace forthrex::desktop
