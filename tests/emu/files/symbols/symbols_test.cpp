// Each sample describes the same small program, as one toolchain would.
#include <doctest/doctest.h>

#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"
#include "emu/files/symbols/symbol_file.hpp"
#include "tests/support/scratch_folder.hpp"

namespace forthrex::host {
namespace {

std::string sample(const std::string& name) {
  return FORTHREX_SOURCE_DIR "/tests/fuzz/symbols/" + name;
}

int address_of(const DebugInfo& info, const char* name) {
  const DebugSymbol* symbol = info.find(name);
  return symbol != nullptr ? symbol->address : -1;
}

std::string place_of(const DebugInfo& info, std::uint16_t address) {
  const DebugLine* line = info.line_at(address);
  return line != nullptr ? file_name_of(line->file) + ':' + std::to_string(line->line) : "";
}

void check_names(const DebugInfo& info) {
  CHECK(info.problems == std::vector<std::string>{});
  CHECK(address_of(info, "main") == 0x20);
  CHECK(address_of(info, "AGAIN") == 0x2C);
  CHECK(address_of(info, "score") == 0xC880);
  CHECK(address_of(info, "inc") == -1);
}

TEST_CASE("each format gives its names and lines") {
  struct Format {
    const char* file;
    const char* main;
    const char* last_byte;
    const char* again;
  };
  for (const Format& format :
       {Format{"as09.lst", "as09.lst:15", "as09.lst:16", "as09.lst:18"},
        Format{"asm6809.lst", "asm6809.lst:4", "asm6809.lst:5", "asm6809.lst:7"},
        Format{"asm6809.sym", "", "", ""}, Format{"vide.cnt", "vide.cnt:7", "", ""},
        Format{"lwasm.lst", "game.asm:4", "game.asm:5", "game.asm:7"},
        Format{"cmoc.map", "game.c:4", "", "game.c:7"},
        Format{"gcc.map", "game.c:4", "", "game.c:7"},
        Format{"unit.rst", "game.c:4", "", "game.c:7"}}) {
    CAPTURE(std::string(format.file));
    DebugInfo info = read_symbol_files({sample(format.file)});
    if (extension_of(format.file) == ".rst") info.symbols.push_back({"score", 0xC880});
    check_names(info);
    CHECK(place_of(info, 0x20) == format.main);
    CHECK(place_of(info, 0x2B) == format.last_byte);
    CHECK(place_of(info, 0x2D) == format.again);
    CHECK(place_of(info, 0x2E) == "");
  }
}

TEST_CASE("a number names no address, where the format tells it from a label") {
  for (const char* file : {"as09.lst", "asm6809.lst", "vide.cnt", "lwasm.lst"}) {
    const DebugInfo info = read_symbol_files({sample(file)});
    REQUIRE(info.find("WIDTH") != nullptr);
    CHECK_FALSE(info.find("WIDTH")->names_address());
    CHECK(info.find("score")->names_address());
  }
  CHECK(address_of(read_symbol_files({sample("as09.lst")}), "hidden") == 0xC890);
  CHECK(read_symbol_files({sample("cmoc.map")}).find("L00003")->kind == DebugSymbol::Kind::kLocal);
}

TEST_CASE("our own assembly, its listing and its symbols, through an include") {
  const test::ScratchFolder folder;
  write_file(folder / "part.inc", " fcb 1,2,3,4,5,6,7,8,9\n");
  write_file(
      folder / "game.asm",
      "score equ $C880\n org $20\nmain inc score\n include \"part.inc\"\nagain\n.on bra main\n");
  const auto assembly = assemble_file(
      folder / "game.asm", {folder / "game.bin", folder / "game.lst", folder / "game.sym"});
  for (const DebugInfo& info :
       {debug_info_of(assembly), read_symbols_beside(folder / "game.bin")}) {
    check_names(info);
    CHECK(place_of(info, 0x22) == "game.asm:3");
    CHECK(place_of(info, 0x2B) == "part.inc:1");
    CHECK(info.find("again.on")->kind == DebugSymbol::Kind::kLocal);
    CHECK(info.find_line("game.asm", 4)->address == 0x2C);
    CHECK(info.find_line("ame.asm", 4) == nullptr);
    CHECK(info.files.size() == 2);
  }
}

TEST_CASE("files are found beside the cartridge, in any letter case and for each bank") {
  const test::ScratchFolder folder;
  write_file(folder / "GAME_0.CNT", "BANK 0\r\nLABEL $0020 first\r\n");
  write_file(folder / "game_1.cnt", "BANK 1\nLABEL $0020 second\n");
  write_file(folder / "games.sym", "other equ 1\n");
  write_file(folder / "Game.lst", read_text(sample("unit.rst")));
  const DebugInfo info = read_symbols_beside(folder / "game.bin");
  REQUIRE(info.symbols.size() == 2);
  CHECK(info.find("second")->bank == 1);
}

TEST_CASE("a damaged file gives its line, and the rest of it is used") {
  const std::pair<const char*, const char*> damaged[] = {
      {"a equ $10\nb equ $1z\nmain equ $20\n", "f:2: "},
      {"b eq\na equ $10\nmain equ $20\n", "f:1: "},
      {"BANK 0\nLABEL $10\nLABEL $0020 main\n", "f:2: "},
      {"Symbol: a (x.o) = 10\nSymbol: b (x.o\nSymbol: _main (x.o) = 0020\n", "f:2: "},
      {"0010 : 12\n0z11 : 12\n0020 : 12               main nop\n", "f:2: "},
      {"0010  12\n0011  123\n0020  12              main nop\n", "f:2: "},
      {"Value  Global\n-----\n 00z0  _a\n 0020  _main\n", "f:3: "}};
  for (const auto& [text, start] : damaged) {
    const std::string shown(text);
    CAPTURE(shown);
    const DebugInfo info = parse_symbol_text("f", text);
    REQUIRE(info.problems.size() == 1);
    CHECK(info.problems[0].starts_with(start));
    CHECK(address_of(info, "main") == 0x20);
  }
  CHECK(parse_symbol_text("f", "\nDear diary\n")
            .problems.at(0)
            .starts_with("f:2: this is no symbol file"));
  CHECK(read_symbol_files({"missing.sym"}).problems.at(0).starts_with("missing.sym: "));
}

}  // namespace
}  // namespace forthrex::host
