#include <doctest/doctest.h>

#include <array>

#include "tests/support/random.hpp"
#include "tests/support/saved_state.hpp"
#include "tests/vector_display/oracle.hpp"
#include "vector_display/rasteriser.hpp"

namespace forthrex::vector_display {
namespace {

// Dark and at rest in the middle, with brightness 100, Y 20 and X 50.
Beam ready_beam(const Analog& analog = {}) {
  Beam beam(analog);
  beam.set_unblanked(0, false);
  beam.set_dac(0, 100);
  beam.set_mux(0, Mux::kBrightness);
  beam.set_mux(0, Mux::kY);
  beam.set_dac(0, 20);
  beam.set_mux(0, Mux::kOff);
  beam.set_dac(0, 50);
  return beam;
}

TEST_CASE("the beam rests, follows the ramp 12 cycles late, and rests again") {
  Beam beam = ready_beam();
  beam.set_unblanked(200, true);
  beam.set_ramp(200, true);
  beam.set_ramp(400 - kRampOverrun, false);
  beam.set_unblanked(500, false);
  beam.end_frame(1000);
  CHECK(beam.screen().picture() == std::vector<Segment>{{100, 0, 0, 0, 0, 12, 100},
                                                        {112, 0, 0, 5000, 2000, 100, 100},
                                                        {212, 5000, 2000, 5000, 2000, 38, 100}});
}

TEST_CASE("changing the DAC during a ramp bends the line, and the imager's filter colours it") {
  Beam beam = ready_beam();
  beam.set_ramp(0, true);
  beam.set_filter(0, Colour::kRed, Eye::kLeft);
  beam.set_unblanked(kDeflectionDelay, true);
  beam.set_dac(20, -10);
  beam.set_unblanked(40 + kDeflectionDelay, false);
  beam.end_frame(100);
  CHECK(beam.screen().picture() ==
        std::vector<Segment>{{12, 0, 0, 500, 200, 10, 100, Colour::kRed, Eye::kLeft},
                             {22, 500, 200, 400, 400, 10, 100, Colour::kRed, Eye::kLeft}});
}

TEST_CASE("a short charge takes the zero reference part of the way, and can cancel an offset") {
  const auto y_after_trim = [](std::int8_t trim, const Analog& analog = {}) {
    Beam beam = ready_beam(analog);
    beam.set_dac(0, trim);
    beam.set_mux(0, Mux::kZeroReference);
    beam.set_mux(2 * kZeroHalfLife, Mux::kOff);
    beam.set_ramp(100, true);
    return beam.position(2100 + kDeflectionDelay).y;
  };
  CHECK(y_after_trim(-3) == 22'250);
  CHECK(y_after_trim(-1) == 20'750);
  CHECK(y_after_trim(0, {.offset = kStep * 3 / 4}) == 19'250);
  CHECK(y_after_trim(-1, {.offset = kStep * 3 / 4}) == 20'000);
  CHECK(y_after_trim(-1, {.dead_band = kStep * 9 / 10}) == 20'000);
}

void act(Beam& fast, Oracle& slow, HalfCycles time, test::Random& random) {
  switch (random.below(9)) {
    case 0: fast.set_mux(time, slow.mux = static_cast<Mux>(random.below(5))); break;
    case 1: fast.set_zero(time, slow.zero = random.one_in(6)); break;
    case 2:
    case 3: fast.set_ramp(time, slow.ramp = !random.one_in(3)); break;
    case 4: fast.set_unblanked(time, slow.unblanked = random.one_in(2)); break;
    case 5:
      if (!random.one_in(10)) break;
      slow.drift_x = static_cast<int>(random.below(99)) - 49;
      slow.drift_y = static_cast<int>(random.below(99)) - 49;
      fast.set_drift(time, static_cast<std::int16_t>(slow.drift_x),
                     static_cast<std::int16_t>(slow.drift_y));
      break;
    default: slow.dac = random.byte() - 128; fast.set_dac(time, static_cast<std::int8_t>(slow.dac));
  }
}

bool near(Point point, Oracle::Spot spot) {
  // The zero reference is kept to 1/512 of a step, and the model's is exact.
  return std::abs(point.x - spot.x) < 3 && std::abs(point.y - spot.y) < 3;
}

// The segments must follow one another through exactly the half cycles in which the model is lit.
void check_segments(const std::vector<Segment>& segments, const Oracle& slow) {
  // Times are rounded to cycles, so each segment may end on either of two half cycles.
  std::vector<std::size_t> ends{0};
  const auto next_lit = [&](std::size_t time) {
    while (time < slow.light.size() && slow.light[time] == 0) ++time;
    return time;
  };
  for (const Segment& s : segments) {
    std::vector<std::size_t> next;
    for (const std::size_t end : ends) {
      const std::size_t from = next_lit(end);
      if (static_cast<Cycles>(from / 2) != s.start || !near({s.x0, s.y0}, slow.spots[from]))
        continue;
      const std::size_t last = from + std::size_t{2} * s.dwell;
      for (std::size_t to = from + 1;
           to <= std::min(last, slow.light.size()) && slow.light[to - 1] == s.intensity; ++to) {
        if (to + 1 >= last && near({s.x1, s.y1}, slow.spots[to]) &&
            std::ranges::count(next, to) == 0)
          next.push_back(to);
      }
    }
    CAPTURE(s.start);
    REQUIRE_FALSE(next.empty());
    ends = next;
  }
  REQUIRE(next_lit(std::ranges::max(ends)) == slow.light.size());
}

TEST_CASE("the beam equals a half-cycle-by-half-cycle model") {
  constexpr HalfCycles kEnd = 12'000;
  std::size_t count = 0;
  for (unsigned seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    test::Random random(seed);
    const std::array<Analog, 3> consoles{
        {{}, {.dead_band = kStep * 9 / 10}, {{kLongestDelay, 7}, 384, {24, -16}, 2}}};
    const Analog& analog = consoles.at(seed % 3);
    Beam fast(analog);
    Oracle slow(analog);
    std::vector<Segment> segments;
    for (HalfCycles time = 0; time < kEnd; ++time) {
      if (random.one_in(1U << seed % 8)) act(fast, slow, time, random);
      slow.tick();
      if (!near(fast.position(time), slow.spots[time])) FAIL("the position differs at ", time);
      if (!random.one_in(2000)) continue;
      segments.insert(segments.end(), fast.screen().drawing().begin(),
                      fast.screen().drawing().end());
      fast = test::through_saved_state(fast, Beam(analog));
      REQUIRE(fast.valid(time));
    }
    fast.set_unblanked(kEnd, false);
    fast.end_frame(kEnd);
    segments.insert(segments.end(), fast.screen().frame().begin(), fast.screen().frame().end());
    check_segments(segments, slow);
    count += segments.size();
  }
  CHECK(count > 10'000);
}

TEST_CASE("the picture is what lies between the last two refreshes, else the last frame") {
  Screen screen;
  const auto run = [&](Cycles from, Cycles to, Cycles refresh_every) {
    for (Cycles now = from; now < to; now += 1000) {
      if (now % refresh_every == 0) screen.mark_refresh(now);
      screen.add({.start = now});
      if (now % 30'000 == 29'000) screen.end_frame(now + 1000);
    }
  };
  run(0, 180'000, 70'000);
  CHECK(screen.picture().front().start == 70'000);
  CHECK(screen.picture().size() == 70);
  run(180'000, 600'000, 1'000'000);
  CHECK(screen.picture().front().start == 570'000);
  CHECK(screen.total() == 600);
  // A timer that paces sound samples marks no pictures.
  run(600'000, 1'200'000, 1000);
  CHECK(screen.picture().size() == 30);
}

int blue_at(const Image& image, int x, int y) {
  return image.rgb.at((y * image.width + x) * 3 + 2);
}

TEST_CASE("a line is thin and in its place, with y upwards") {
  const std::array line{Segment{0, -9000, 9020, 9000, 9020, 280, 127}};
  const Image image = rasterise(line);
  REQUIRE(image.width == 800);
  CHECK(blue_at(image, 400, 299) > 220);
  CHECK(blue_at(image, 400, 303) < 50);
  CHECK(blue_at(image, 190, 299) < 5);
  CHECK(blue_at(image, 400, 700) == 0);
}

TEST_CASE("a dot brightens with dwell and with intensity") {
  const auto shade = [](std::uint32_t dwell, std::uint8_t intensity) {
    return blue_at(rasterise(std::array{Segment{0, 0, 0, 0, 0, dwell, intensity}}, 200), 80, 100);
  };
  CHECK(shade(2, 60) > 0);
  CHECK(shade(40, 60) > shade(2, 60));
  CHECK(shade(2, 120) > shade(2, 60));
}

TEST_CASE("segments beyond the screen are clipped") {
  const std::array lines{Segment{0, -65535, -65535, 65535, 65535, 900, 127},
                         Segment{0, 65535, 0, 65535, 9, 1, 127}};
  const Image image = rasterise(lines, 200);
  CHECK(blue_at(image, 80, 99) > 100);
  CHECK(blue_at(image, 159, 100) == 0);
}

TEST_CASE("PNG and SVG files") {
  const std::array segments{Segment{0, 1, 2, 3, 4, 1, 127}, Segment{0, 5, 6, 5, 6, 9, 127}};
  CHECK(encode_png(rasterise(segments, 50)).starts_with("\x89PNG"));
  const std::string svg = encode_svg(segments);
  CHECK(svg.find(R"(<line x1="1" y1="-2" x2="3" y2="-4")") != std::string::npos);
  CHECK(svg.find(R"(<circle cx="5" cy="-6")") != std::string::npos);
}

}  // namespace
}  // namespace forthrex::vector_display
