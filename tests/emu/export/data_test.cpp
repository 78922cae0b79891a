// What a game does with its data, it does in a cartridge too.
#include "tests/emu/export/exporting.hpp"

namespace forthrex::exporting {
namespace {

using doctest::Contains;

constexpr int kRam = 0xC800;

TEST_CASE("data stays in one piece from its defining word to the next") {
  check_same_as_live(R"(variable scores 4 cells allot  variable lives  3 lives !
    variable row 1 , 2 , 3 ,  2 buffer: pair 9 ,
    : main 5 0 do 100 scores i cells + ! loop lives ?  4 row !  row ? row 6 + ?  pair cell+ ? ;)");
}

TEST_CASE("an address may be kept in any form") {
  check_same_as_live(R"(1 value one
    create d1 41 c,  create high d1 8 rshift c,  create low d1 c,
    create d2 42 c,  create only-high d2 8 rshift c,  : d2-low d2 255 and ;
    create raw 40 allot  raw 15 + -16 and constant even
    : five 5 ;  create halves ' five 8 rshift c, ' five c,  ' max 8 rshift c, ' max c,
    : joined ( addr -- x ) dup c@ 8 lshift swap 1+ c@ or ;
    : main high c@ 8 lshift low c@ or c@ .  only-high c@ 8 lshift d2-low or c@ .
      7 even !  even ? even 15 and .
      halves joined execute .  1 2 halves 2 + joined execute . ;)");
  check_same_as_live("create d 43 ,  create tagged d $8000 or ,  : main tagged @ $7fff and ? ;");
}

TEST_CASE("words whose distance is known stay together, with the like ones around them") {
  check_same_as_live(R"(variable n  2 n !  : before ;
    create l1 10 , 11 ,  create l2 20 , 21 ,  create l3 30 , 31 ,
    : level ( n -- addr ) [ l2 l1 - ] literal * l1 + ;
    create m1 1 c,  create m2 2 c, 2 c,  create m3 3 c,  create offsets m3 m1 - c,
    : between ;  create first 5 , 6 ,  create middle 7 ,  create last
    : main n @ level ?  9 n @ level !  n @ level ?  offsets c@ dup . m1 + c@ .  last first - . ;)");
}

TEST_CASE("a table is in ROM only if it is proved constant, however its address travels") {
  const ExportedGame game =
      build(table(900, "a") + table(900, "b") + table(900, "c") + table(900, "d") + R"(
    create maps a , b ,  0 value map  variable n  defer show  :noname c@ . ; is show
    : array create does> + ;  array e 1 c, 2 c,
    create ship 0 , c ,  create small 1 , 2 ,  defer put  ' ! is put
    : sum ( addr -- u ) 0 swap 900 bounds do i c@ + loop ;
    : main n @ cells maps + @ to map  map n @ + c@ .  ship cell+ @ sum ship !  d show  n @ e c@ .
      5 small put ;)");
  CHECK(warnings_of(game) == "");
  for (const char* name : {"a", "b", "c", "d", "e", "maps"}) CHECK(symbol(game, name) < 0x8000);
  for (const char* name : {"ship", "small"}) CHECK(symbol(game, name) > kRam);
}

TEST_CASE("tables that the drawing words are given are proved constant") {
  const ExportedGame game = build("needs vectrex" + table(900, "places") + table(900, "texts") + R"(
    create outline 1 c, 20 c, 0 c, 0 c, 20 c, 900 allot  shape dart 9 0 line, end-shape
    : main places begin next-frame  count frames texts + 20 swap 8 text  dup c@ 0 move-to
      dart draw  outline _Draw_VLc  dup c@ 0 frames number again ;)");
  CHECK(warnings_of(game) == "");
}

TEST_CASE("a guess is made only when RAM is short, is named, and can be settled") {
  const auto source = [](int bytes, const std::string& declaration) {
    return table(bytes) + declaration + "\n: peek c@ ;  : main table ['] peek catch drop . ;";
  };
  const ExportedGame roomy = build(source(100, ""));
  CHECK(symbol(roomy, "table") > kRam);
  CHECK(warnings_of(roomy) == "");

  const std::string warning = warnings_of(build(source(900, "")));
  CHECK(warning.c_str() == Contains("game.fs:2: warning: table (905 bytes) has gone to ROM"));
  CHECK(warning.c_str() == Contains("READ-ONLY"));
  CHECK_THROWS_WITH((void)export_game(host::make_source("game.fs", source(900, "")),
                                      {.trial_frames = 0, .strict = true}),
                    Contains("table (905 bytes)"));

  check_same_as_live(source(900, "read-only"));
  CHECK(refusal(source(900, "writable")).c_str() == Contains("game.fs:2: the game needs"));
  CHECK(symbol(build("create t 1 , writable  : main t ? ;"), "t") > kRam);
  CHECK(refusal("create t 1 , read-only  : main 2 t ! ;", 1).c_str() ==
        Contains("main writes to t, which is declared READ-ONLY"));
}

TEST_CASE("what was set while loading is kept") {
  check_same_as_live(R"(33 $c829 c!  create seed 1 ,  seed $c87b !  '7' $cbeb c!
    s" kept" 2constant text  3000 allocate throw free throw
    : main $c829 c@ .  $c87b @ ?  $cbeb c@ emit  text type ;)");
}

TEST_CASE("what cannot be vouched for is named") {
  const std::vector<std::pair<std::string, const char*>> cases{
      {"create t parse-name abc , ,\n: main t 2@ type ;", "game.fs:1: warning: t seems to keep"},
      {": main 1 $ca00 ! ;", "main uses the fixed address $CA00"},
      {"variable v  -1 value p\n: main p 0< if v to p then 1 p ! ;", "sign of the address of v"},
      {"variable v  create p v $8000 or ,  : main 1 p @ $7fff and ! ;", "address of v"},
      {": main 0 s\" text\" drop c! ;", "main writes to data in main"},
  };
  for (const auto& [source, message] : cases) {
    CHECK(warnings_of(build(source)).c_str() == Contains(message));
  }
}

}  // namespace
}  // namespace forthrex::exporting
