#include "emu/machine/catalogue.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <fstream>
#include <set>

#include "emu/machine/names.hpp"
#include "emu/machine/sha1.hpp"
#include "tests/emu/machine/rig.hpp"

namespace forthrex::testing {
namespace {

Bytes titled(std::string_view title, std::size_t size = 4096) {
  const std::string header = "g GCE 1983\x80\xFD\x0D\xF8\x50\x20\xD0" + std::string(title) + "\x80";
  Bytes image(size);
  std::ranges::copy(header, image.begin());
  return image;
}

std::string kind_of(const Bytes& image) { return to_string(detect_cartridge_kind(image)); }

}  // namespace

TEST_CASE("the kind follows from the size, the title and the code") {
  CHECK(kind_of(Bytes(1)) == "flat");
  CHECK(kind_of(Bytes(0xC000)) == "flat");
  CHECK(kind_of(Bytes(0x10000)) == "64k");
  CHECK(kind_of(titled("PADDED", 0x10000)) == "flat");
  CHECK(make_cartridge(titled("PADDED", 0x10000)).image.size() == 0xC000);
  CHECK(kind_of(Bytes(0x40000)) == "256k");
  CHECK(kind_of(titled("ANIMACTION")) == "ram2000");
  CHECK(kind_of(titled("SPECTRUM I+")) == "ram8000");
  CHECK(kind_of(forth_cartridge().image) == "forth");
  CHECK(kind_of(bios_of(" ldb $7FFD\n sta $7FFB")) == "flat+serial");
}

TEST_CASE("the imager goes by the code, and in the first revision by the title") {
  const auto with = [](Bytes image, std::string_view program) {
    const Bytes code = bios_of(program);
    image.insert(image.end(), code.begin(), code.end());
    return detect_needs(image);
  };
  const char* imager = " ldd #$7E82\n sta $CBF8";
  CHECK(with(titled("3D MINE STORM"), imager).imager == Imager::MineStorm);
  CHECK(with(titled("HOMEBREW"), imager).imager == Imager::NarrowEscape);
  CHECK(with(titled("CRAZY COASTER"), "") == Needs{});
  CHECK(with(titled("SKETCH"), " andcc #$EF\n lda #$82\n sta <ier").pen);
  CHECK(with(titled("MY SPINNER GAME"), "").spinner);

  const auto first = [](const char* title) {
    return detect_imager(titled(title), Revision::kFirst);
  };
  CHECK(first("3D MINE STORM") == Imager::MineStorm);
  CHECK(first("CRAZY COASTER") == Imager::NarrowEscape);
  CHECK(first("ROCKET SLEDGE") == Imager::NarrowEscape);
  CHECK(first("NARROW MINDS") == Imager::None);
}

TEST_CASE("a header in the upper half makes two banks, however short") {
  Bytes image = titled("LOWER", 0x8000);
  const Bytes upper = titled("UPPER", 40);
  image.insert(image.end(), upper.begin(), upper.end());
  CHECK(kind_of(image) == "64k");
  CHECK(detect_cartridge_kind(image, Revision::kFirst).mapper == Mapper::Flat);
}

TEST_CASE("SHA-1 gives the examples of FIPS 180") {
  const auto of = [](std::string_view text) { return sha1(Bytes(text.begin(), text.end())); };
  CHECK(of("") == "da39a3ee5e6b4b0d3255bfef95601890afd80709");
  CHECK(of("abc") == "a9993e364706816aba3e25717850c26c9cd0d89d");
  CHECK(of("abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq") ==
        "84983e441c3bd26ebaae4aa1f95129e5e54670f1");
  CHECK(sha1(Bytes(1'000'000, 'a')) == "34aa973cd4c4daa4f61eeb2bdbad27316534016f");
}

TEST_CASE("each row of the table is well formed, and no hash comes twice") {
  std::ifstream file(FORTHREX_SOURCE_DIR "/assets/cartridges.tsv");
  std::set<std::string> hashes;
  std::string row;
  REQUIRE(std::getline(file, row));
  while (std::getline(file, row)) {
    CAPTURE(row);
    const auto cells = split(row, '\t');
    REQUIRE(cells.size() == 6);
    CHECK(cells[0].size() == 40);
    CHECK(cells[0].find_first_not_of("0123456789abcdef") == std::string_view::npos);
    CHECK(hashes.emplace(cells[0]).second);
    if (cells[1] != "-") CHECK_NOTHROW(check_cartridge({parse_cartridge_kind(cells[1]), {}}));
    CHECK_NOTHROW((void)Overrides::parse(cells[2] == "-" ? "" : cells[2]));
    CHECK((cells[3] == "-" || cells[3].size() == 4));
  }
}

TEST_CASE("each part can be overridden alone, and the choices survive as text") {
  const Needs detected{parse_cartridge_kind("256k+flash+serial"), Imager::MineStorm};
  CHECK(Overrides().apply(detected) == detected);
  for (const Overrides::Part& part : Overrides::parts()) {
    for (const std::string_view value : part.values) {
      Overrides overrides;
      overrides.set(part.name, value);
      CHECK(Overrides::value_in(overrides.apply(detected), part.name) == value);
      CHECK(Overrides::parse(overrides.to_string()) == overrides);
      overrides.set(part.name, "auto");
      CHECK(overrides == Overrides());
    }
  }
  const Needs needs = Overrides::parse(" Board=64K spinner=on").apply(detected);
  CHECK(to_string(needs.kind) == "64k+serial");
  CHECK(needs.controls().imager == Imager::MineStorm);
  CHECK(needs.controls().spinners[1].connected);
  for (const char* text : {"board", "board=", "=on", "wheel=on", "pen=maybe"}) {
    CHECK_THROWS_AS((void)Overrides::parse(text), MachineError);
  }
}

TEST_CASE("profiles have names") {
  for (const char* name : {"ideal", "typical+early", "worn+late", "v1", "worn+v1"}) {
    CHECK(to_string(parse_profile(name)) == name);
  }
  CHECK(to_string(parse_profile("LATE+v2")) == "ideal+late");
  for (const char* name : {"", "worn+", "worn+ideal", "early+late", "v3"}) {
    CHECK_THROWS_AS((void)parse_profile(name), MachineError);
  }
}

}  // namespace forthrex::testing
