// Random drawings against plain geometry, on every kind of console.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <array>
#include <functional>
#include <random>

#include "tests/forthrom/packages/vectrex/outline.hpp"

namespace forthrex::test {
namespace {

struct Scene {
  std::string definitions, phrase;
  Outline expected;
};

class Dice {
 public:
  int between(int low, int high) { return low + static_cast<int>(engine_() % (high - low + 1)); }
  // As often small as large.
  int size(int most) { return std::max(most >> between(0, 3), 1); }
  Spot spot(int reach) {
    const int x = between(-reach, reach);
    return {1.0 * x, 1.0 * between(-reach, reach)};
  }

 private:
  std::mt19937 engine_{15};
};

std::string words(Spot spot) {
  return fmt::format("{} {} ", std::lround(spot.real()), std::lround(spot.imag()));
}
Spot turn(int angle) { return std::polar(1.0, angle * std::numbers::pi / 32); }

Outline moved(Outline lines, Spot factor, Spot to) {
  for (Line& line : lines) line = {line.from * factor + to, line.to * factor + to};
  return lines;
}

// It is named IT.
Scene random_shape(Dice& dice, int reach) {
  Scene scene{"shape it ", "", {}};
  Spot pen;
  for (int steps = dice.between(1, 12); steps > 0; --steps) {
    const Spot next = dice.spot(dice.between(0, 1) != 0 ? reach : reach / 3);
    const bool lit = steps == 1 || dice.between(0, 3) != 0;
    scene.definitions += words(next) + (lit ? "line, " : "move, ");
    if (lit) scene.expected.push_back({pen, next});
    pen = next;
  }
  scene.definitions += "end-shape";
  return scene;
}

// Works the calibration screen as a player would. The cross is the brightest thing there.
void calibrate(Studio& studio) {
  const auto cross_offset = [&studio] {
    double sum = 0, count = 0;
    for (const vector_display::Segment& s : studio.machine.screen().picture()) {
      if (s.intensity != 127) continue;
      sum += (s.x0 + s.y0 + s.x1 + s.y1) / 4.0 / 131;
      ++count;
    }
    return sum / count;
  };
  studio.session.queue_text("test", "calibrate");
  studio.wait(10);
  REQUIRE(std::abs(cross_offset()) > 5);
  for (int i = 0; i < 200 && std::abs(cross_offset()) > 1; ++i) {
    const std::int8_t push = cross_offset() > 0 ? -127 : 127;
    studio.machine.set_controls({.pads = {Pad{push, 0, 0}, Pad{}}, .pen = {}});
    studio.wait(1);
  }
  REQUIRE(std::abs(cross_offset()) <= 1);
  studio.machine.set_controls({.pads = {Pad{0, 0, 1}, Pad{}}, .pen = {}});
  REQUIRE(studio.run("") == "");
}

// Only the worn ones are calibrated.
const std::vector<Studio>& consoles() {
  static const std::vector<Studio> all = [] {
    std::vector<Studio> made;
    for (const char* name :
         {"ideal", "ideal+early", "ideal+late", "typical", "worn+early", "worn+late"}) {
      made.emplace_back().machine.set_profile(parse_profile(name));
      if (made.back().machine.profile().wear == Wear::kWorn) calibrate(made.back());
    }
    return made;
  }();
  return all;
}

// The consoles take turns. One that is not ideal may be further out, as it is with the BIOS.
void check_scenes(int count, double slack, const std::function<Scene(Dice&)>& make) {
  Dice dice;
  for (int i = 0; i < count; ++i) {
    const Scene scene = make(dice);
    Studio studio = consoles()[i % 2 == 0 ? 0 : i / 2 % consoles().size()];
    const std::string console = to_string(studio.machine.profile());
    INFO(console, ": ", scene.definitions, " ", scene.phrase);
    REQUIRE(studio.run(scene.definitions) == "");
    CHECK(mismatch(drawn(studio, scene.phrase), scene.expected) <
          (console == "ideal" ? slack : slack + 2));
  }
}

TEST_CASE("lines and moves of every length") {
  check_scenes(60, 2.5, [](Dice& dice) {
    Spot pen = dice.spot(127);
    Scene scene{"", words(pen) + "move-to ", {}};
    for (int i = 0; i < 5; ++i) {
      const int kind = dice.between(i == 0 ? 1 : 0, 2);
      const Spot next = kind == 1 ? dice.spot(127) : pen + dice.spot(dice.size(64));
      scene.phrase += kind == 1 ? words(next) + "line-to "
                                : words(next - pen) + (kind == 0 ? "move-by " : "line-by ");
      if (kind != 0) scene.expected.push_back({pen, next});
      pen = next;
    }
    return scene;
  });
}

TEST_CASE("boxes, circles and dots, and the pen after them") {
  check_scenes(60, 2.5, [](Dice& dice) {
    const Spot corner = dice.spot(30);
    const Spot size = dice.spot(dice.size(128)) + (dice.between(0, 9) == 0 ? 130.0 : 0.0);
    const int radius = dice.size(96);
    const Spot dot = dice.spot(127);
    return Scene{
        "",
        fmt::format("{0}{1}box 0 0 line-to {0}{2} circle 9 9 line-to {3}dot", words(corner),
                    words(size), radius, words(dot)),
        polygon({corner, corner + size.real(), corner + size, corner + Spot(0, size.imag())}) +
            ring(corner.real(), corner.imag(), radius, 16) +
            Outline{{corner, 0}, {corner + 1.0 * radius, {9, 9}}, {dot, dot}}};
  });
}

TEST_CASE("shapes, in every way that they can be drawn") {
  check_scenes(140, 3, [](Dice& dice) {
    Scene scene = random_shape(dice, dice.size(44));
    const Spot at = dice.spot(70);
    const int n = dice.between(6, 40);
    const std::array<std::pair<std::string, Spot>, 8> ways{{
        {"{0}move-to it draw", 1},
        {"it {0}draw-at", 1},
        {"it {0}move-to 0 + draw", 1},
        {"{0}move-to it _Draw_VLp_scale", 1},
        {"{0}move-to it {1} draw-scaled", n / 16.0},
        {"{0}move-to it {1} draw-turned", turn(n)},
        {"{0}move-to {1} its draw", turn(n)},
        {"-{1} its {0}draw-at", turn(-n)},
    }};
    const auto& [phrase, factor] = ways[dice.between(0, 7)];
    if (phrase.find("its") != std::string::npos) scene.definitions += " it rotations its";
    return Scene{scene.definitions, fmt::format(fmt::runtime(phrase), words(at), n),
                 moved(scene.expected, factor, at)};
  });
}

TEST_CASE("text is the picture that the BIOS prints") {
  const Studio base;
  Dice dice;
  for (int i = 0; i < 56; ++i) {
    const int size = 4 + i % 14;
    const int length = std::max(2, dice.size(std::min(40, 220 / size)));
    const std::string text =
        std::string("H4W8*QUICK-BROWN/FOX?0123456789:JUMPS<Z>").substr(0, length);
    const int x = dice.between(-120, 120 - size * length);
    const int y = dice.between(-110, 127);
    const std::string ours = fmt::format("{} text-size {} {} s\" {}\" text", size, x, y, text);
    CAPTURE(ours);
    Studio studio = base;
    const Outline printed = drawn(studio, ours);
    // TEXT has left its size in the BIOS's variables.
    CHECK(mismatch(printed, drawn(studio, fmt::format("{} {} s\\\" {}\\x80\" drop _Print_Str_d",
                                                      x - size / 2, y, text))) < 2.5);
  }
}

// By another method than the Forth's: the share of the line that is inside each pair of edges.
Outline clipped(const Outline& lines, Spot low, Spot high) {
  Outline seen;
  for (const auto& [from, to] : lines) {
    double first = 0, last = 1;
    for (const Spot axis : {Spot(1, 0), Spot(0, -1)}) {
      const double run = ((to - from) * axis).real() + 1e-9;
      const double a = ((low - from) * axis).real() / run;
      const double b = ((high - from) * axis).real() / run;
      first = std::max(first, std::min(a, b));
      last = std::min(last, std::max(a, b));
    }
    if (first <= last) seen.push_back({from + (to - from) * first, from + (to - from) * last});
  }
  return seen;
}

// A line that grazes the viewport may be in or out, so the viewport's own edge is drawn too.
const std::string kView = "-90 -80 170 150 viewport -90 -80 170 150 box ";
Outline in_view(const Outline& lines) {
  return clipped(lines, {-90, -80}, {80, 70}) +
         polygon({{-90, -80}, {80, -80}, {80, 70}, {-90, 70}});
}

TEST_CASE("the world is cut off at the viewport") {
  check_scenes(60, 3.5, [](Dice& dice) {
    const Spot camera = dice.spot(10'000);
    const Spot at = dice.spot(110);
    Scene scene = random_shape(dice, 40);
    scene.phrase = kView + words(camera) + "camera " +
                   (dice.between(0, 1) != 0 ? "it " : "0 its ") + words(camera + at) +
                   "world-draw ";
    std::vector<Spot> spots;
    for (int i = 0; i < 6; ++i) {
      spots.push_back(dice.spot(dice.size(640)));
      scene.phrase += words(camera + spots.back()) + (i == 0 ? "world-move-to " : "world-line-to ");
    }
    return Scene{scene.definitions + " it rotations its", scene.phrase,
                 in_view(moved(scene.expected, 1, at) + chain(spots))};
  });
}

TEST_CASE("a model is turned, and seen in perspective") {
  check_scenes(40, 4, [](Dice& dice) {
    const std::array angles{dice.between(0, 63), dice.between(0, 63), dice.between(0, 63)};
    const Spot at = dice.spot(80);
    const int depth = dice.between(250, 900);
    Scene scene{"model it ",
                fmt::format("{}{} {} {} orient it {}{} draw-model", kView, angles[0], angles[1],
                            angles[2], words(at), depth),
                {}};
    std::vector<Spot> seen;
    for (int i = 0; i < 4; ++i) {
      const Spot xy = dice.spot(60);
      const int z = dice.between(-60, 60);
      scene.definitions += fmt::format("{}{} corner, ", words(xy), z);
      const Spot rolled = xy * turn(angles[2]);
      const Spot yz = Spot(rolled.imag(), z) * turn(angles[1]);
      const Spot zx = Spot(yz.imag(), rolled.real()) * turn(angles[0]);
      seen.push_back((Spot(zx.imag(), yz.real()) + at) * 256.0 / (zx.real() + depth));
    }
    scene.definitions += "0 1 edge, 1 2 edge, 3 0 edge, end-model";
    scene.expected = in_view(chain({seen[3], seen[0], seen[1], seen[2]}));
    return scene;
  });
}

}  // namespace
}  // namespace forthrex::test
