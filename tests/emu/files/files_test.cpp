#include "emu/files/block_file.hpp"
#include "emu/files/cartridge_header.hpp"
#include "emu/files/eeprom_file.hpp"
#include "emu/session/state_file.hpp"
#include "tests/emu/session/puppet.hpp"
#include "tests/support/scratch_folder.hpp"

namespace forthrex::test {
namespace {

using namespace std::string_literals;

std::string sample(const std::string& name) {
  return FORTHREX_SOURCE_DIR "/tests/emu/files/samples/" + name;
}

std::string decoded(const std::string& bytes) { return host::decode_text(host::bytes_of(bytes)); }

TEST_CASE("text reads the same however it was saved") {
  const std::string clean = "a\n\xC3\xA9\xF0\x9F\x98\x80\n";
  CHECK(decoded("\xEF\xBB\xBF" + clean) == clean);
  CHECK(decoded("a\r\xC3\xA9\xF0\x9F\x98\x80\r\n") == clean);
  const std::string little = "a\0\r\0\n\0\xE9\0\x3D\xD8\0\xDE\n\0"s;
  const std::string big = "\0a\0\r\0\n\0\xE9\xD8\x3D\xDE\0\0\n"s;
  for (const std::string& saved : {little, big, "\xFF\xFE" + little, "\xFE\xFF" + big}) {
    CHECK(decoded(saved) == clean);
  }
  CHECK(decoded("x") == "x");
  CHECK(decoded("( \xE9 )") == "( \xE9 )");
  CHECK(decoded("\xFF\xFE\x3D\xD8z\0\1"s) == "\xEF\xBF\xBDz\xEF\xBF\xBD");
  CHECK(host::split_lines("a\n\nb") == std::vector<std::string>{"a", "", "b"});
}

TEST_CASE("reads are bounded") {
  const ScratchFolder folder;
  const std::string path = folder / "f";
  host::write_file(path, "ab\0cd"s);
  CHECK(host::read_file(path, 5).size() == 5);
  CHECK_THROWS_WITH(host::read_file(path, 4),
                    (path + ": the file is over the limit of 4 bytes").c_str());
  CHECK_THROWS_WITH(host::read_text(path), (path + ": not a text file").c_str());
  CHECK_THROWS_AS(host::read_file(folder / "", 4), host::Error);
}

TEST_CASE("a file changes only on commit, and leaves nothing beside it") {
  const ScratchFolder folder;
  host::write_file(folder / "f", "old");
  {
    host::OutputFile file(folder / "f");
    file.append(host::bytes_of("new"));
    CHECK(host::read_text(folder / "f") == "old");
  }
  CHECK(host::read_text(folder / "f") == "old");
  CHECK(folder.file_count() == 1);
  CHECK_THROWS_AS(host::write_file(folder / "missing/f", "x"), host::Error);
}

TEST_CASE("writing through a link keeps the link and the permissions") {
  namespace fs = std::filesystem;
  const ScratchFolder folder;
  host::write_file(folder / "f", "old");
  fs::permissions(folder / "f", fs::perms::owner_all);
  fs::create_symlink("f", folder / "link");
  host::write_file(folder / "link", "new");
  CHECK(host::read_text(folder / "f") == "new");
  CHECK(fs::status(folder / "f").permissions() == fs::perms::owner_all);
}

TEST_CASE("a file that is not whole blocks is refused") {
  const ScratchFolder folder;
  host::write_file(folder / "game.fs", ": main ;");
  CHECK_THROWS_AS(host::BlockFile(folder / "game.fs"), host::Error);
}

TEST_CASE("a header is read only if it is whole") {
  const std::string bytes = "g GCE 1982\x80\xFD\x0D\xF8\x50\x20\xD0HI\x7F\x80\0"s;
  const auto header = host::parse_header(host::bytes_of(bytes)).value_or(host::CartridgeHeader{});
  CHECK(header.copyright == "g GCE 1982");
  CHECK(header.music == 0xFD0D);
  CHECK(header.title == std::vector<std::string>{"HI?"});
  CHECK(header.size == bytes.size());
  for (std::size_t size = 0; size < bytes.size(); ++size) {
    CHECK(!host::parse_header(host::bytes_of(bytes).first(size)));
  }
}

TEST_CASE("an EEPROM save of version 1 opens, and only in a chip of its size") {
  const auto power_on = [](Eeprom chip) {
    return Machine(host::Bytes(kBiosSize), make_cartridge({0}, CartridgeKind{Mapper::Flat, chip}));
  };
  Machine small = power_on(Eeprom::Ds2430a);
  const host::EepromFile file(sample("version-1.eeprom"), small);
  CHECK(small.eeprom()[31] == 0x1F);
  Machine large = power_on(Eeprom::Ds2431);
  CHECK_THROWS_AS(host::EepromFile(sample("version-1.eeprom"), large), host::Error);
}

TEST_CASE("a damaged state is refused, and changes nothing") {
  Machine machine(host::Bytes(kBiosSize), make_cartridge({0x20, 0xFE}));
  const host::Bytes state = host::encode_state(machine);
  machine.run(100);
  const host::Bytes before = machine.snapshot();
  for (std::size_t at = 0; at < state.size(); at += at < 40 || at + 60 > state.size() ? 1 : 31) {
    host::Bytes damaged = state;
    damaged[at] ^= 1;
    CHECK_THROWS_AS(host::decode_state("s", damaged, machine), host::Error);
    CHECK_THROWS_AS(host::decode_state("s", std::span(state).first(at), machine), host::Error);
  }
  CHECK(machine.snapshot() == before);
}

}  // namespace
}  // namespace forthrex::test
