// The trial plays the live game beside the cartridge.
#include "tests/emu/export/exporting.hpp"

namespace forthrex::exporting {
namespace {

using doctest::Contains;

// A frame, and a brightness, through the BIOS.
constexpr std::string_view kFrames = R"(internals >order  forth-wordlist >order
: service ( d addr -- ) >r 0 0 0 r> call-machine drop ;
: frame ( -- ) 0 $f192 service  0 $f1ba service ;
: shine ( n -- ) 8 lshift $f2ab service ;
variable x
)";

// Addresses are the one thing that a cartridge has differently.
std::string differing_when(std::string_view condition) {
  return fmt::format("{}: glow {} if x 8 rshift else 1 then shine ;\n{}", kFrames, condition,
                     ": main 9999 0 do frame i x ! glow loop ;");
}

TEST_CASE("the first picture that differs is reported, with its word") {
  CHECK(warnings_of(build(differing_when("x @ 5 >"), 20)).c_str() ==
        Contains("picture 8 is the first that differs"));
  CHECK(warnings_of(build(differing_when("x @ 50 >"), 20)) == "");
}

TEST_CASE("the trial plays the author's own input") {
  Script script{.name = "secret.trace", .frames = 10};
  script.changes[4].pads[0].buttons = 9;
  const ExportedGame game =
      export_game(host::make_source("game.fs", differing_when("$c80f c@ 9 =")), {0, {script}});
  CHECK(warnings_of(game).c_str() == Contains("with secret.trace, picture"));
}

TEST_CASE("a game that draws by the time left in its frame is no different") {
  const std::string source = std::string(kFrames) + R"(
    : dawdle x $c000 u> if 300 0 do loop then ;
    : main begin frame dawdle $d009 c@ shine $c826 c@ shine again ;)";
  CHECK(warnings_of(build(source, 10)) == "");
}

}  // namespace
}  // namespace forthrex::exporting
