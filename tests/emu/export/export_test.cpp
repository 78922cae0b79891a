#include "emu/files/cartridge_header.hpp"
#include "emu/files/io/text.hpp"
#include "tests/emu/export/exporting.hpp"

namespace forthrex::exporting {
namespace {

constexpr int kRam = 0xC800;
constexpr std::string_view kSquare = R"(needs vectrex
: main begin _Wait_Recal _Intensity_5F  -40 -40 _Moveto_d_7F
  80 0 _Draw_Line_d  0 80 _Draw_Line_d  -80 0 _Draw_Line_d  0 -80 _Draw_Line_d again ;)";

std::string program(std::string_view name) {
  return host::read_text(
      fmt::format("{}/tests/emu/export/programs/{}.fs", FORTHREX_SOURCE_DIR, name));
}

using doctest::Contains;

TEST_CASE("an exported program does what it does live") {
  for (const std::string name : {"data", "heap", "closures", "lists", "neon", "oof", "mcf", "tasks",
                                 "threaded", "floats", "vectors"}) {
    CAPTURE(name);
    check_same_as_live(program(name));
  }
}

TEST_CASE("the four object systems work together") {
  check_same_as_live(
      host::read_text(FORTHREX_SOURCE_DIR "/tests/forthrom/packages/oforth/four.fs") +
      ": main 5 relay . ;");
}

TEST_CASE("a square takes little more than its own code, and is drawn") {
  const ExportedGame game = build(kSquare, 20);
  CHECK(game.image.size() == 4096);
  CHECK(game.rom_used < 400);
  CHECK(game.warnings.empty());
  Machine machine(builtin_bios(), make_cartridge(game.image));
  machine.run(300 * kCyclesPerFrame);
  const std::uint64_t before = machine.segment_count();
  machine.run(10 * kCyclesPerFrame);
  CHECK(machine.segment_count() - before >= 40);
  CHECK(build(kSquare).image == game.image);
}

TEST_CASE("a game can take the xt of a BIOS word") {
  check_same_as_live(
      "needs vectrex  create steps ' _Intensity_7F , ' _Reset0Ref , "
      ": main steps perform  steps cell+ perform  Vec_Brightness c@ . ;");
}

TEST_CASE("a game can have 24 KiB of its own") {
  const std::string source = "needs vectrex" + table(24 * 1024) +
                             ": main next-frame  24575 table + c@ .  100 table + c@ . ;";
  CHECK(Listener(build(source)).heard == "249 188 ");
}

TEST_CASE("packages leave a game all the room that it has live") {
  check_same_as_live("needs lists " + program("floats") + table(23000) +
                     ": main main  table 22999 + c@ . ;");
  const std::string source =
      host::read_text(FORTHREX_SOURCE_DIR "/tests/emu/export/oforth/floats.fs");
  const ExportedGame game =
      build(source + table(18000) + ": main table 1 + c@ 7 - throw  main ;", 5);
  CHECK(game.rom_used > 18000);
  CHECK(warnings_of(game) == "");
}

TEST_CASE("MCF words work in a cartridge") {
  const std::string source = host::read_text(FORTHREX_SOURCE_DIR "/tests/emu/export/mcf/game.fs");
  const ExportedGame game = build(source, 2);
  REQUIRE(game.warnings.size() == 1);
  CHECK(game.warnings[0].c_str() == Contains("with error 99 in frame 0"));
}

TEST_CASE("what MAIN does not reach takes no room") {
  const ExportedGame plain = build(": main ;");
  const ExportedGame cluttered =
      build("needs lists  500 buffer: spare  variable idle  : unused idle @ spare c! ; " +
            table(3000) + ": macro postpone unused ; immediate  : definer create , ;  : main ;");
  CHECK(cluttered.ram_used == plain.ram_used);
  CHECK(cluttered.rom_used == plain.rom_used);
}

TEST_CASE("data is in RAM if it is written, however rarely") {
  const ExportedGame game = build(R"(
    create direct 1 ,       create indexed 1 , 2 ,   create passed 1 , 2 ,   create given 1 ,
    create moved 1 , 2 ,    create held 1 ,          create looped 1 , 2 ,   create listed 1 ,
    create room 4 allot     create scored 1 , 2 , 3 , 4 ,
    create read 1 , 2 ,     create copied 1 , 2 ,    create shown 'h' c, 'i' c,
    create list listed ,    variable never   0 value holder
    : set ( x addr -- ) never @ if cell+ ! else 2drop then ;
    : pick-one ( -- addr ) never @ if given else 0 then ;
    needs vectrex
    : rare  5 direct +!  5 never @ cells indexed + !  5 passed set  5 pick-one !
      copied moved 4 move  held to holder  5 holder !  looped 4 bounds do 0 i c! loop
      5 list never @ + @ !  scored _Clear_Score ;
    : main  never @ if rare then  read never @ + @ room @ + .  shown 2 type ;)");
  for (const std::string name : {"direct", "indexed", "passed", "given", "moved", "held", "looped",
                                 "listed", "room", "scored"}) {
    CAPTURE(name);
    CHECK(symbol(game, name) > kRam);
  }
  for (const std::string name : {"read", "copied", "shown"}) {
    CAPTURE(name);
    CHECK(symbol(game, name) > 0);
    CHECK(symbol(game, name) < 0x8000);
  }
}

TEST_CASE("the trial finds a write that the proof has lost sight of") {
  const std::string source = table(400) + table(350, "other") + ": peek c@ ;  : poke 0 swap c! ;" +
                             " : main table ['] poke catch drop  other ['] peek catch 2drop ;";
  CHECK(symbol(build(source), "table") < 0x8000);
  CHECK(symbol(build(source, 2), "table") > kRam);
}

TEST_CASE("a table that is filled in while loading goes to ROM if RAM is short") {
  check_same_as_live(R"(create squares 600 cells allot
    :noname 600 0 do i i * squares i cells + ! loop ; execute
    : main 599 150 do squares i cells + @ . 200 +loop ;)");
}

TEST_CASE("the header has the title and the music") {
  const ExportedGame game = build(R"(: cartridge-title s" Deep|Space 9" ;
    create tune $FEE8 , $FEB6 , 0 c, $80 c,  : cartridge-music tune ;  : main ;)",
                                  2);
  const auto header = host::parse_header(game.image).value_or(host::CartridgeHeader{});
  CHECK(header.title == std::vector<std::string>{"DEEP", "SPACE 9"});
  CHECK(header.music == symbol(game, "tune"));
}

TEST_CASE("the stacks grow to what the trial needs") {
  const std::string deep =
      ": down dup if 1- recurse 1+ then ;  : main 4 allocate 2drop 120 down . ;";
  CHECK(Listener(build(deep, 2)).heard == "120 ");
  CHECK(refusal(deep + " : cartridge-stacks 64 100 ;", 2).c_str() ==
        Contains("down overflows the return stack, which has 100 bytes"));
}

TEST_CASE("the trial warns of an uncaught error, and of text that goes nowhere") {
  const ExportedGame game = build(R"(: main ." hi" 1 abort" out of fuel" ;)", 2);
  REQUIRE(game.warnings.size() == 2);
  CHECK(game.warnings[0].c_str() == Contains("main stops the game with error -2, out of fuel"));
  CHECK(game.warnings[1].c_str() == Contains("main prints text"));
}

TEST_CASE("a game that cannot be a cartridge is refused, with the cause") {
  const std::vector<std::pair<std::string, const char*>> cases{
      {": play ;", "game.fs: the game has no word MAIN"},
      {": main oops ;", "game.fs:1:8: undefined word: oops"},
      {": a 0 if then s\" 1\" evaluate ;\n: main a a ;", "game.fs:1: the game needs evaluate at"},
      {"inlining off  : a 0 if then 1 , ;  : main a a ;", "reached by: main -> a -> ,"},
      {": main key drop ;", "needs key at"},
      {": main state @ drop 1 >in ! ;", "needs >in at"},
      {": main 10 allot ;", "needs allot at"},
      {"defer d  ' words is d  : main d ;", "main -> d -> words"},
      {"needs closures  : main 1 [{: n :}d n ;] drop ;", "needs allocd at"},
      {"needs lists  defer d  ' list: is d  : main d ;", "needs list: at"},
      {"needs blocks  : main 1 block drop ;", "needs block at"},
      {": main 1 $c011 c! ;", "$C011 at run time, which is hardware"},
      {"900 buffer: map  : main map 1 erase ;", "the largest: map (900)"},
      {"create map 900 allot  : main map 1 erase ;", "bytes of RAM, and the console has 874"},
      {table(30000) + ": main table c@ . ;", "does not fit a cartridge: with table"},
      {"marker undo  : a ;  undo  : main ;", "MARKER"},
      {": main ;  bye", "BYE"},
      {": main ;  key", "waits for input"},
      {": cartridge-title s\" a title that is far too long\" ;  : main ;", "CARTRIDGE-TITLE"},
      {": a 1 if recurse then 1+ ;  : main a ;", "a overflows the return stack"},
      {": main begin 1 again ;", "main overflows the data stack"},
      {": main begin drop again ;", "empty data stack (in main)"},
      {": main 2000 allocate throw ;", "main finds the heap of"},
      {": main 0 s\" text\" drop c! ;", "main writes to main, which is in ROM"},
      {": main $9000 execute ;", "jumps to $9000"},
      {"needs tasks  task t  : a 1 if recurse then 1+ ;  : main ['] a t initiate pause ;",
       "a overflows a task's stack"},
  };
  for (const auto& [source, message] : cases)
    CHECK(refusal(source, 2).c_str() == Contains(message));
}

}  // namespace
}  // namespace forthrex::exporting
