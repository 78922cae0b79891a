#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "emu/machine/state.hpp"
#include "tests/emu/machine/rig.hpp"

namespace forthrex::testing {
namespace {

using vector_display::Colour;
using vector_display::Eye;
using vector_display::Segment;

constexpr const char* kPorts = R"(
psg     macro
        lda #\1
        sta <ora
        lda #\2
        sta <orb
        lda #$81
        sta <orb
        endm
        ldd #$8100
        std <orb
        ldd #$9FFF
        std <ddrb
)";

// Sweeps a lit line along the x axis, from the centre to about 12,000, again and again.
constexpr const char* kSweep = R"(
        ldd #$8460
        std <orb
        lda #$81
        sta <orb
sweep   lda #$CC
        sta <pcr
        mul
        mul
        mul
        mul
        lda #$EE
        sta <pcr
        lda #$01
        sta <orb
        ldb #24
hold    decb
        bne hold
        lda #$81
        sta <orb
        bra sweep)";

}  // namespace

TEST_CASE("a spinner counts in Gray code on buttons 1 and 2, at its speed and in its direction") {
  Machine machine = machine_of(std::string(kPorts) + R"(
        psg 14, $99
        clr <ddra
        lda #$89
        sta <orb
        bra *)");
  machine.run(1000);
  const auto turn = [&](std::size_t port, std::int16_t speed, int frames) {
    Controls controls;
    controls.pads.at(port).buttons = 0x07;
    controls.spinners.at(port) = {true, speed};
    machine.set_controls(controls);
    Bytes down;
    while (std::ssize(down) < frames) {
      machine.run(kCyclesPerFrame);
      down.push_back(static_cast<std::uint8_t>(~machine.peek(0xD001)));
    }
    return down;
  };
  CHECK(turn(0, 50, 5) == Bytes{5, 7, 6, 4, 5});
  CHECK(turn(0, 0, 2) == Bytes{5, 5});
  CHECK(turn(0, -50, 3) == Bytes{4, 6, 7});
  CHECK(turn(1, 20, 5) == Bytes{0x40, 0x50, 0x50, 0x70, 0x70});
}

TEST_CASE("buttons read through the PSG, low when down") {
  Machine machine = machine_of(std::string(kPorts) + R"(
        psg 14, $99
        clr <ddra
        lda #$89
        sta <orb
        lda <ora
        sta ,y+)");
  machine.set_controls({.pads = {Pad{.buttons = 1}, Pad{.buttons = 6}}, .pen = {}});
  CHECK(results(machine) == Bytes{0x9E});
  CHECK(machine.peek(0xD001) == 0x9E);
}

TEST_CASE("the comparator finds each of the four pots") {
  Machine machine = machine_of(std::string(kPorts) + R"(
        lda #$81
pot     sta <orb
        ldb #$80
        stb <ora
try     ldb <orb
        bitb #$20
        beq found
        inc <ora
        bra try
found   ldb <ora
        stb ,y+
        adda #2
        cmpa #$89
        bne pot)");
  machine.set_controls({.pads = {Pad{-128, 127}, Pad{-37, 64}}, .pen = {}});
  CHECK(results(machine) == Bytes{0x80, 127, 0xDB, 64});
}

TEST_CASE("the PSG and the DAC are heard") {
  const auto rising_edges = [](const std::string& program) {
    Machine machine = machine_of(kPorts + program);
    machine.run_until(kCyclesPerSecond);
    machine.set_audio_enabled(true);
    machine.run_until(2 * kCyclesPerSecond);
    std::vector<std::int16_t> audio;
    machine.take_audio(audio);
    CHECK(audio.size() == kAudioRate);
    int edges = 0;
    for (std::size_t i = 1; i < audio.size(); ++i) edges += audio[i - 1] < 0 && audio[i] >= 0;
    return edges;
  };
  // 1.5 MHz / 16 / 250, and a square wave of 2 x 1,000 cycles.
  CHECK(rising_edges(" psg 0, $99\n psg 250, $91\n psg 7, $99\n psg $3E, $91\n psg 8, $99\n"
                     " psg 15, $91\nidle bra idle") == 375);
  CHECK(rising_edges(" ldd #$8640\n std <orb\nflip neg <ora\n ldb #197\nwait decb\n bne wait\n"
                     " nop\n nop\n bra flip") == 750);
}

TEST_CASE("the pen fires only where the lit beam passes") {
  const auto sees = [](LightPen pen) {
    Machine machine = machine_of(std::string(kPorts) + kSweep);
    machine.run(1000);
    machine.set_controls({.pen = pen});
    machine.run(1000);
    return (machine.peek(0xD00D) & via6522::kCa1Flag) != 0;
  };
  CHECK(sees({true, 1, 8000, 0}));
  CHECK(sees({true, 1, 3000, -250}));
  CHECK_FALSE(sees({true, 1, 8000, 400}));
  CHECK_FALSE(sees({true, 1, -2000, 0}));
  CHECK_FALSE(sees({true, 1, INT32_MIN, INT32_MAX}));
  CHECK_FALSE(sees({false, 1, 8000, 0}));
  CHECK_FALSE(sees({true, 0, 8000, 0}));
}

TEST_CASE("the imager's motor turns the wheel, which colours the picture") {
  Machine machine = machine_of(std::string(kPorts) +
                               " psg 7, $99\n psg $7F, $91\n psg 14, $99\n psg $80, $91" + kSweep);
  machine.set_controls({.pen = {}, .imager = Imager::MineStorm});
  machine.run(10 * kCyclesPerSecond);
  CHECK((machine.peek(0xD00D) & via6522::kCa1Flag) != 0);
  machine.set_segments_enabled(true);
  machine.run(kCyclesPerSecond);
  std::vector<Segment> segments;
  machine.take_segments(segments);

  std::set<std::pair<Eye, Colour>> views;
  int turns = 0;
  for (std::size_t i = 1; i < segments.size(); ++i) {
    views.emplace(segments[i].eye, segments[i].colour);
    turns += segments[i - 1].eye == Eye::kLeft && segments[i].eye == Eye::kRight;
  }
  CHECK(views.size() == 6);
  CHECK(turns >= 27);
  CHECK(turns <= 29);
  const auto red = std::ranges::count(segments, Colour::kRed, &Segment::colour);
  CHECK(static_cast<double>(red) / static_cast<double>(segments.size()) ==
        doctest::Approx(2 * 0.040).epsilon(0.01));
}

TEST_CASE("output that nobody takes is bounded") {
  Machine machine = machine_of("idle sync");
  machine.set_audio_enabled(true);
  machine.run(60 * kCyclesPerSecond);
  std::vector<std::int16_t> audio;
  machine.take_audio(audio);
  CHECK(audio.size() <= 10 * kAudioRate);
  CHECK(machine.frame_audio().size() == 960);
}

}  // namespace forthrex::testing
