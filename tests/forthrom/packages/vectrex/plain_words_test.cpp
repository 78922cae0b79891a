// What the words for games put on the screen and in the speaker.
#include <doctest/doctest.h>

#include "tests/forthrom/packages/vectrex/studio.hpp"

namespace forthrex::test {
namespace {

constexpr const char* kShapes =
    "shape flag  0 40 line, 20 30 line, 0 20 line, end-shape  flag rotations flags ";

void check_picture(Studio& studio, const Extent& expected) {
  const std::optional<Extent> seen = studio.picture();
  CHECK_MESSAGE((seen && seen->near(expected, 4)), describe(seen));
}

TEST_CASE("what is drawn at the prompt stays on the screen") {
  Studio base;
  REQUIRE(base.run(kShapes) == "");
  const std::vector<std::pair<const char*, Extent>> drawings{
      {"-30 -20 50 60 box", {-30, -20, 20, 40}},
      {"-120 -80 move-to 120 100 line-to", {-120, -80, 120, 100}},
      {"-100 0 move-to 200 0 move-by 10 -20 line-by", {100, -20, 110, 0}},
      {"10 20 30 circle", {-20, -10, 40, 50}},
      {"-7 9 dot", {-7, 9, -7, 9}},
      {"10 10 move-to flag draw", {10, 10, 30, 50}},
      {"0 0 move-to flag 32 draw-scaled", {0, 0, 40, 80}},
      {"0 0 move-to flag 16 draw-turned", {-40, 0, 0, 20}},
      {"0 0 move-to -16 flags draw", {0, -20, 40, 0}},
      {": f 0 0 move-to 32 flags draw ; f", {-20, -40, 0, 0}},
      {R"(20 50 s" hhhh" text)", {20, 40, 58, 50}},
      {R"(16 text-size 50 s" HHHHHH" centred)", {-48, 33, 45, 50}},
      {"0 0 8 number", {0, -10, 8, 0}},
      {"flag 10 10 draw-at", {10, 10, 30, 50}},
      {R"(0 30 s" HH" 30 vector-text)", {0, 0, 50, 30}},
      {"-900 20 world-move-to 900 20 world-line-to", {-128, 20, 127, 20}},
  };
  for (const auto& drawing : drawings) {
    const std::string text = drawing.first;
    const Extent& extent = drawing.second;
    CAPTURE(text);
    Studio studio = base;
    CHECK(studio.run(text + " depth .") == "0 ");
    check_picture(studio, extent);
    check_picture(studio, extent);
  }
}

TEST_CASE("the pen goes on from line to line, until WIPE") {
  Studio studio;
  studio.run("10 10 move-to 20 0 line-by");
  studio.wait(5);
  studio.run("50 60 line-to");
  check_picture(studio, {10, 10, 50, 60});
  studio.run("wipe -5 -5 dot");
  check_picture(studio, {-5, -5, -5, -5});
}

TEST_CASE("SHOW follows a word's definitions, and gives up on one that fails") {
  Studio studio;
  studio.run(": mark 10 20 _Dot_d ; : it 0 0 _Moveto_d_7F mark ; show it");
  check_picture(studio, {10, 20, 10, 20});
  studio.run(": it _Wait_Recal 30 40 dot ;");
  check_picture(studio, {30, 40, 30, 40});
  studio.run(": it 1 ;");
  studio.wait(8);
  const std::vector<host::Output> output = studio.session.take_output();
  REQUIRE(output.size() == 1);
  CHECK(output[0].error.value_or(host::ForthError{}).code == -22);
  CHECK(studio.run("depth .") == "0 ");
}

TEST_CASE("a program's own frames leave no sketch") {
  Studio studio;
  studio.run(": f 20 0 do next-frame 0 100 i 1+ 5 box loop ; f");
  CHECK(studio.picture().value_or(Extent{}).top < 90);
}

TEST_CASE("the controls are read once a frame") {
  Studio studio;
  studio.run("next-frame");
  studio.machine.set_controls({.pads = {Pad{-127, 127, 8}, Pad{127, -127, 1}}, .pen = {}});
  CHECK(studio.run("next-frame stick-x . stick-y . stick2-x . 4 pressed? . 3 pressed? . "
                   "5 pressed? . any-button? .") == "-1 1 0 -1 0 -1 -1 ");
  CHECK(studio.run("two-sticks on next-frame stick2-x . stick2-y . 4 pressed? . 4 held? . "
                   "any-button? .") == "1 -1 0 -1 0 ");
}

TEST_CASE("asking for a stick's position turns the analog reading on") {
  Studio studio;
  studio.machine.set_controls({.pads = {Pad{40, -100, 0}, Pad{5, 127, 0}}, .pen = {}});
  CHECK(studio.run("two-sticks on next-frame analog-x . analog-y .") == "0 -127 ");
  CHECK(studio.run("next-frame analog-x 39 41 within . analog-y -101 -99 within . analog2-x . "
                   "analog2-y 125 > . stick-x . stick-y . stick2-y .") == "-1 -1 0 -1 0 -1 1 ");
}

TEST_CASE("a live game is silent until it plays something") {
  Studio studio;
  studio.run("needs live : main begin next-frame again ; start-game");
  studio.wait(25);
  CHECK(std::ranges::all_of(studio.wait(5), [](int level) { return std::abs(level) < 3; }));
}

TEST_CASE("a song plays its tracks with their instruments, and a short track repeats") {
  Studio studio;
  REQUIRE(studio.run(R"(s" F" 0 instrument plain  song s  plain track 20 notes" A2 - . E6 . . . ."
      drum-track 10 notes" . . . . . O . ." end-song  0 0 dot  s play-tune)") == "");
  studio.wait(2);
  CHECK(hertz(studio.wait(34)) == doctest::Approx(110).epsilon(0.03));
  studio.wait(10);
  CHECK(!audible(studio.wait(2)));
  studio.wait(4);
  CHECK(hertz(studio.wait(3)) > 3000);
  studio.wait(13);
  CHECK(hertz(studio.wait(8)) == doctest::Approx(1319).epsilon(0.02));
  studio.wait(20);
  CHECK(!audible(studio.wait(20)));
  studio.wait(16);
  CHECK(hertz(studio.wait(3)) > 3000);
  studio.wait(35);
  CHECK(studio.run("tune-playing? . s loop-tune") == "0 ");
  studio.wait(164);
  CHECK(hertz(studio.wait(30)) == doctest::Approx(110).epsilon(0.03));
}

TEST_CASE("a tone has its pitch and its length") {
  Studio studio;
  studio.run("440 440 30 15 tone beep  2000 500 40 15 tone fall  0 0 dot  beep play");
  studio.wait(2);
  CHECK(hertz(studio.wait(10)) == doctest::Approx(440).epsilon(0.02));
  studio.wait(15);
  CHECK(audible(studio.wait(2)));
  studio.wait(8);
  CHECK(!audible(studio.wait(5)));

  studio.run("fall play");
  studio.wait(2);
  CHECK(hertz(studio.wait(2)) > 1500);
  studio.wait(33);
  CHECK(hertz(studio.wait(3)) == doctest::Approx(520).epsilon(0.06));
}

TEST_CASE("a tune plays its notes, once or until SILENCE") {
  Studio studio;
  studio.run(R"(tune t 40 notes" A4 E5 ." end-tune  5 5 20 15 noise hiss  0 0 dot  t play-tune)");
  studio.wait(2);
  CHECK(hertz(studio.wait(6)) == doctest::Approx(440).epsilon(0.03));
  studio.wait(37);
  CHECK(hertz(studio.wait(6)) == doctest::Approx(659).epsilon(0.03));
  studio.wait(77);
  CHECK(studio.run("tune-playing? . t loop-tune") == "0 ");
  studio.wait(124);
  CHECK(audible(studio.wait(4)));
  CHECK(studio.run("tune-playing? . silence") == "-1 ");
  studio.wait(6);
  CHECK(!audible(studio.wait(5)));
  studio.run("hiss play");
  studio.wait(2);
  CHECK(hertz(studio.wait(5)) > 2000);
}

}  // namespace
}  // namespace forthrex::test
