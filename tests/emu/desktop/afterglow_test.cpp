#include "vector_display/gl/afterglow.hpp"

#include <doctest/doctest.h>

#include <algorithm>

namespace forthrex::vector_display::gl {
namespace {

float brightest(const Afterglow& afterglow, const Segment& line, const PhosphorLook& look = {}) {
  std::vector<Stroke> strokes;
  afterglow.strokes(look, strokes);
  float light = 0;
  for (const Stroke& stroke : strokes) {
    if (stroke.ends == outline(line).ends) light = std::max(light, stroke.light[1]);
  }
  return light;
}

float light_of(const Segment& line, const PhosphorLook& look = {}) {
  Afterglow afterglow;
  afterglow.add({&line, 1}, 1000);
  return brightest(afterglow, line, look);
}

Segment row(int number, Cycles start) {
  return {.start = start,
          .y0 = number * 500,
          .x1 = 6000,
          .y1 = number * 500,
          .dwell = 100,
          .intensity = 100};
}

TEST_CASE("a steady picture does not flicker, whatever its rate and the display's") {
  for (const Cycles period : {25'000, 30'000, 41'000, 57'000}) {
    for (const Cycles interval : {30'000, 25'000, 10'417}) {
      Afterglow afterglow;
      constexpr int kRows = 20;
      int next = 0;
      const auto time_of = [&](int index) { return index / kRows * period + index % kRows * 1000; };
      float least = 1;
      for (Cycles now = 0; now < 1'500'000; now += interval) {
        std::vector<Segment> drawn;
        for (; time_of(next) < now; ++next) drawn.push_back(row(next % kRows, time_of(next)));
        afterglow.add(drawn, now);
        for (int number = 0; now > 200'000 && number < kRows; number += 6) {
          least = std::min(least, brightest(afterglow, row(number, 0)) / light_of(row(number, 0)));
        }
      }
      CHECK_MESSAGE(least == doctest::Approx(1), period, " against ", interval);
    }
  }
}

TEST_CASE("a line that moves is shown once, though the program's rate wanders") {
  Afterglow afterglow;
  std::vector<Cycles> refreshes{0};
  for (int picture = 0; picture < 60; ++picture)
    refreshes.push_back(refreshes.back() + 34'000 + picture * 7 % 5 * 2500);
  std::size_t next = 0;
  for (Cycles now = 30'000; now < refreshes.back(); now += 30'000) {
    std::vector<Segment> drawn;
    for (; refreshes[next] + 200 < now; ++next) {
      drawn.push_back(row(-1, refreshes[next]));
      drawn.push_back(row(static_cast<int>(next), refreshes[next] + 100));
    }
    afterglow.add(drawn, now,
                  next < 2 ? kNoRefresh : Refreshes{refreshes[next - 2], refreshes[next - 1]});
    std::vector<Stroke> strokes;
    afterglow.strokes({}, strokes);
    CHECK(std::ranges::count_if(strokes, [](const Stroke& each) { return each.light[1] > 0.1F; }) ==
          2);
  }
}

TEST_CASE("a line that is no longer drawn fades, and more slowly with persistence") {
  Afterglow afterglow;
  const Segment line = row(0, 0);
  afterglow.add({&line, 1}, 60'000);
  const float trail = brightest(afterglow, line) / light_of(line);
  CHECK((trail > 0.001F && trail < 0.05F));
  CHECK(brightest(afterglow, line, {.persistence = 3}) > brightest(afterglow, line));
  afterglow.add({}, 150'000);
  CHECK(brightest(afterglow, line) == 0);
}

TEST_CASE("light follows intensity, speed and dwell") {
  Segment line = row(0, 0);
  const float usual = light_of(line);
  line.intensity = 50;
  CHECK(light_of(line) < usual / 2);
  line = row(0, 0);
  line.dwell *= 4;
  CHECK(light_of(line) == doctest::Approx(2 * usual));
  CHECK(light_of({.dwell = 40, .intensity = 100}) > light_of({.dwell = 4, .intensity = 100}));
}

TEST_CASE("the imager's wheel colours a line, and either eye can be hidden") {
  Segment line = row(0, 0);
  line.eye = Eye::kLeft;
  line.colour = Colour::kGreen;
  const float green = light_of(line);
  CHECK(light_of(line, {.view = ImagerView::LeftEye}) == green);
  CHECK(light_of(line, {.view = ImagerView::RightEye}) == 0);
  line.colour = Colour::kRed;
  CHECK(light_of(line) < green / 10);
}

TEST_CASE("the line nearest a point is found") {
  Afterglow afterglow;
  afterglow.add(std::vector{row(0, 0), row(4, 200)}, 1000);
  CHECK(afterglow.nearest(3000, 1700, 900) == row(4, 200));
  CHECK_FALSE(afterglow.nearest(9000, 0, 900));
}

}  // namespace
}  // namespace forthrex::vector_display::gl
