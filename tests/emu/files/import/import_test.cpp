// Imported source is judged by what the console draws and plays.
#include "emu/files/import/import.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <bit>
#include <numbers>

#include "emu/files/io/binary.hpp"
#include "tests/forthrom/packages/vectrex/outline.hpp"

namespace forthrex::test {
namespace {

using host::importing::Imported;
using host::importing::ImportOptions;

ImportOptions sized(int size) {
  ImportOptions options;
  options.size = size;
  return options;
}

Imported drawing(const std::string& body, const ImportOptions& options = {}) {
  const std::string text = "<svg viewBox='0 0 200 200'>\n" + body + "</svg>";
  return host::importing::import_file("art.svg", host::bytes_of(text), options);
}

std::string refusal(std::span<const std::uint8_t> contents) {
  try {
    return host::importing::import_file("in", contents, {}).source;
  } catch (const host::Error& error) {
    return error.what();
  }
}

host::Bytes wav(int encoding, int bits, int channels, double hertz, double seconds) {
  constexpr int kRate = 22050;
  host::BinaryWriter data;
  for (int i = 0; i < static_cast<int>(seconds * kRate) * channels; ++i) {
    const int time = i / channels;
    const double level = 0.4 * std::sin(2 * std::numbers::pi * hertz * time / kRate);
    const auto whole = std::llround(std::ldexp(level, bits - 1)) + (bits == 8 ? 128 : 0);
    data.number(encoding == 3 ? std::bit_cast<std::uint32_t>(static_cast<float>(level)) : whole,
                bits / 8);
  }
  host::BinaryWriter out;
  out.raw("RIFF....WAVEnote");
  out.text("odd");
  out.raw(" fmt ");
  out.number(16, 4);
  out.number(encoding, 2);
  out.number(channels, 2);
  out.number(kRate, 4);
  out.number(0, 6);
  out.number(bits, 2);
  out.raw("data");
  out.counted(data.bytes);
  return out.bytes;
}

TEST_CASE("each kind of element is drawn where the drawing has it") {
  const Outline square = polygon({{-50, -50}, {50, -50}, {50, 50}, {-50, 50}});
  const Outline roof = polygon({{-50, -25}, {50, -25}, {0, 25}});
  const std::vector<std::pair<std::string, Outline>> cases{
      {"<rect x='3' y='4' width='1in' height='48%'/>", square},
      {"<path d='m1,1h5v5H1'/><path d='M0 0L90 90' fill='none'/>", square},
      {"<style>.a,.b{display:none}</style><polygon points='0,0 4,0 4,4 0,4'/><circle class='b' "
       "r='99'/>",
       square},
      {"<path d='M0 1 2 1 1 0z'/>", roof},
      {"<g transform='rotate(90) scale(2 1)'><polyline points='.5,0 .5,2 0,1'/></g>", roof},
      {"<polyline points='0 1 1 0 2 1' style='fill:none;stroke:red'/>",
       chain({{-50, -25}, {0, 25}, {50, -25}})},
      {"<circle cx='9' r='3'/>", ring(0, 0, 50, 90)},
      {"<path d='M0 0a5 5 0 1010 0A1 1 0 0 0 0 0'/>", ring(0, 0, 50, 90)},
      {"<path d='M0 0A5 5 0 1 1 5 5A5 5 0 0 1 0 0'/>", ring(0, 0, 50, 90)},
      {"<path d='M1 0C1 .5523.5523 1 0 1S-1 .5523-1 0s.4477-1 1-1 1 .4477 1 1'/>",
       ring(0, 0, 50, 90)},
      {"<defs><line id='l' x2='10' stroke='red'/></defs><use href='#l'/><use href='#l' y='10'/>",
       chain({{-50, 50}, {50, 50}}) + chain({{-50, -50}, {50, -50}})},
  };
  const Studio base;
  for (const auto& each : cases) {
    CAPTURE(each.first);
    Studio studio = base;
    REQUIRE(studio.run(drawing(each.first).source) == "");
    CHECK(mismatch(drawn(studio, "0 0 draw-art"), each.second) < 2.5);
  }
}

TEST_CASE("a large drawing comes in parts, with its long lines in steps") {
  std::string body;
  Outline expected;
  for (int i = 0; i <= 30; ++i) {
    body += fmt::format("<line y1='{0}' y2='{0}' x2='240' stroke='red'/>", i * 8);
    expected = expected + chain({{-120, i * 8 - 120.0}, {120, i * 8 - 120.0}});
  }
  const std::string source = drawing(body, sized(240)).source;
  CHECK(source.find("shape art-2") != std::string::npos);
  Studio studio;
  REQUIRE(studio.run(source) == "");
  CHECK(mismatch(drawn(studio, "0 0 draw-art"), expected) < 2.5);
}

TEST_CASE("groups become shapes of their own, at one scale and within a limit") {
  ImportOptions options = sized(40);
  options.split = true;
  options.lines = 8;
  const Imported imported = drawing(
      "<g id='layer'><circle id='Big Ball' r='10'/>\n<rect id='box' x='50' width='5' height='5'/>"
      "<text>x</text></g>",
      options);
  CHECK(imported.warnings ==
        std::vector<std::string>{"art.svg:3: warning: <text> is left out; convert it to paths"});
  Studio studio;
  REQUIRE(studio.run(imported.source) == "");
  CHECK(mismatch(drawn(studio, "art-big-ball 0 0 draw-at"), ring(0, 0, 20, 8)) < 1.5);
  CHECK(mismatch(drawn(studio, "art-box 0 0 draw-at"),
                 polygon({{-5, -5}, {5, -5}, {5, 5}, {-5, 5}})) < 1);
}

TEST_CASE("a drawing that cannot be used is refused, with its line") {
  std::string dense = "<svg>";
  for (int i = 0; i < 300; ++i) dense += fmt::format("<rect x='{}' width='99' height='99'/>", i);
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "in:1: this is no SVG drawing or WAV file"},
      {"\n<html/>", "in:2: this is XML, but no SVG drawing"},
      {"<svg>\n<g>\n</svg>", "in:3: this does not close the <g> of line 2"},
      {"<svg>\n<path d='M0 0 L5 x'/></svg>", "in:2: in <path>: expected a number at \"x\""},
      {"<svg>\n\n<g transform='spin(3)'/></svg>",
       "in:3: in <g>: there is no transform \"spin\" of 1 numbers"},
      {"<svg><circle r='1e99'/></svg>", "in:1: in <circle>: expected a smaller number at \"1e99\""},
      {"<svg><g id='a'><use href='#a'/></g></svg>", "in:1: a <use> contains itself"},
      {"<svg><text>a</text></svg>",
       "in:1: the drawing has no lines; convert its text and images to paths"},
      {dense + "</svg>",
       "in:1: the drawing needs 1200 lines or more, and at most 1000 fit; use --lines to simplify "
       "it"},
  };
  for (const auto& each : cases) CHECK(refusal(host::bytes_of(each.first)) == each.second);
}

TEST_CASE("a sample keeps its pitch, in every encoding and at any rate") {
  const Studio base;
  const std::vector<std::array<int, 4>> cases{
      {1, 8, 1, 8000}, {1, 16, 2, 3000}, {1, 24, 1, 11025}, {1, 32, 3, 24000}, {3, 32, 2, 8000}};
  for (const auto& [encoding, bits, channels, rate] : cases) {
    ImportOptions options;
    options.rate = rate;
    Studio studio = base;
    REQUIRE(studio.run(host::importing::import_file(
                           "a.wav", wav(encoding, bits, channels, 440, 0.3), options)
                           .source) == "");
    studio.session.queue_text("test", "a play-sample");
    studio.wait(4);
    const std::vector<std::int16_t> sound = studio.wait(10);
    CHECK(audible(sound));
    CHECK(hertz(sound) == doctest::Approx(440).epsilon(0.02));
    studio.wait(8);
    CHECK(!audible(studio.wait(3)));
  }
}

TEST_CASE("a sound that cannot be used is refused, with its place") {
  CHECK(refusal(wav(2, 8, 1, 440, 0.1)) ==
        "in: at byte 24: encoding 2 is compressed; save the sound as PCM");
  CHECK(refusal(wav(1, 8, 1, 0, 0.1)) == "in: the sound is silent");
  CHECK(refusal(wav(1, 8, 1, 440, 3.1)) ==
        "in: after 2.50 seconds: the sample is over 20000 bytes; shorten its 3.10 seconds, or use "
        "--rate 6400");
  host::Bytes cut = wav(1, 16, 1, 440, 0.1);
  cut.resize(cut.size() - 10);
  CHECK(refusal(cut) == "in: at byte 48: the file is cut short by 10 bytes");
}

}  // namespace
}  // namespace forthrex::test
