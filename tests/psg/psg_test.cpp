#include <doctest/doctest.h>

#include <cmath>
#include <complex>
#include <numbers>
#include <vector>

#include "tests/psg/oracle.hpp"
#include "tests/support/random.hpp"
#include "tests/support/saved_state.hpp"

namespace forthrex::psg {
namespace {

constexpr Cycles kFrame = 30'000;

void write(Psg& psg, Cycles now, unsigned reg, unsigned value) {
  psg.latch_address(static_cast<std::uint8_t>(reg));
  psg.write(now, static_cast<std::uint8_t>(value));
}

// The samples of 0.2 s, once the coupling capacitor has charged.
template <class EachFrame>
std::vector<double> listen(Psg& psg, EachFrame each_frame) {
  std::vector<double> sound;
  for (Cycles frame = 0; frame < 20; ++frame) {
    each_frame(frame * kFrame);
    psg.end_frame((frame + 1) * kFrame);
    if (frame >= 10) sound.insert(sound.end(), psg.samples().begin(), psg.samples().end());
  }
  return sound;
}

std::vector<double> tone(unsigned period) {
  Psg psg;
  write(psg, 0, kToneA, period);
  write(psg, 0, kMixer, 0x3E);
  write(psg, 0, kVolumeA, 15);
  return listen(psg, [](Cycles /*now*/) {});
}

double amplitude(const std::vector<double>& sound, double hertz) {
  std::complex<double> sum;
  for (std::size_t i = 0; i < sound.size(); ++i) {
    sum += sound[i] *
           std::polar(1.0, 2 * std::numbers::pi * hertz * static_cast<double>(i) / kSampleRate);
  }
  return 2 * std::abs(sum) / static_cast<double>(sound.size());
}

double power(const std::vector<double>& sound) {
  double sum = 0;
  for (const double sample : sound) sum += sample * sample;
  return sum / static_cast<double>(sound.size());
}

TEST_CASE("a tone is a square wave of 1.5 MHz / (16 x period), with aliases 60 dB down") {
  const std::vector<double> sound = tone(25);
  REQUIRE(sound.size() == 9600);
  const double fundamental = 2 * kLevels[15] / std::numbers::pi;
  CHECK(amplitude(sound, 3750) == doctest::Approx(fundamental).epsilon(0.02));
  CHECK(amplitude(sound, 3 * 3750) == doctest::Approx(fundamental / 3).epsilon(0.12));
  double rest = power(sound);
  for (const int harmonic : {1, 3, 5}) rest -= std::pow(amplitude(sound, harmonic * 3750), 2) / 2;
  const double decibels = 10 * std::log10(rest / power(sound));
  MESSAGE("all but the harmonics: ", decibels, " dB");
  CHECK(decibels < -60);
}

TEST_CASE("a tone above hearing is silent, and period 0 equals 1") {
  CHECK(power(tone(1)) < 25);
  CHECK(power(tone(3)) < 25);
  CHECK(tone(0) == tone(1));
}

TEST_CASE("the DAC plays sampled sound") {
  Psg psg;
  const std::vector<double> sound = listen(psg, [&](Cycles start) {
    for (Cycles now = start; now < start + kFrame; now += 150) {
      const double turns = static_cast<double>(now) * 500 / kClockRate;
      psg.set_dac(
          now, static_cast<std::int8_t>(std::lround(100 * std::sin(2 * std::numbers::pi * turns))));
    }
  });
  CHECK(amplitude(sound, 500) == doctest::Approx(100 * kDacGain).epsilon(0.02));
}

TEST_CASE("a held level dies away to exact silence") {
  for (const int level : {-128, 127}) {
    Psg psg;
    psg.set_dac(0, static_cast<std::int8_t>(level));
    CHECK(power(listen(psg, [](Cycles /*now*/) {})) == 0);
  }
}

TEST_CASE("registers read back through their masks, and a high address deselects the chip") {
  Psg psg;
  std::vector<unsigned> masks;
  for (unsigned reg = 0; reg < 16; ++reg) {
    write(psg, 0, reg, 0xFF);
    masks.push_back(psg.read(0xFF));
  }
  CHECK(masks == std::vector<unsigned>{0xFF, 0x0F, 0xFF, 0x0F, 0xFF, 0x0F, 0x1F, 0xFF, 0x1F, 0x1F,
                                       0x1F, 0xFF, 0xFF, 0x0F, 0xFF, 0xFF});
  write(psg, 0, 0x10, 0);
  CHECK(psg.read(0) == 0xFF);
  CHECK(psg.registers()[0] == 0xFF);
}

TEST_CASE("the I/O port reads its pins, and drives them only as an output") {
  Psg psg;
  write(psg, 0, kPortA, 0xF0);
  CHECK(psg.read(0xBE) == 0xBE);
  CHECK(psg.port_output() == 0xFF);
  write(psg, 0, kMixer, 0x40);
  psg.latch_address(kPortA);
  CHECK(psg.read(0xBE) == 0xB0);
  CHECK(psg.port_output() == 0xF0);
}

TEST_CASE("the PSG gives the same samples as a cycle-by-cycle model") {
  for (unsigned seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    test::Random random(seed);
    Psg fast;
    Oracle slow;
    Resampler expected;
    int level = 0;
    const auto follow = [&](Cycles now) {
      if (slow.level() != level) expected.step(now, slow.level() - level);
      level = slow.level();
    };
    Cycles next_write = 1;
    for (Cycles now = 1; now <= 4 * kFrame; ++now) {
      slow.tick();
      if (now % 8 == 0) follow(now);
      if (now == next_write) {
        next_write += 1 + random.below(100U << seed % 6);
        const unsigned reg = random.below(14);
        const bool high = reg == 1 || reg == 3 || reg == 5 || reg == 12;
        unsigned value = random.one_in(3) ? random.below(4) : random.byte();
        if (high && !random.one_in(8)) value = 0;
        write(fast, now, reg, value);
        slow.write(reg, value);
        follow(now);
        if (random.one_in(20)) fast = test::through_saved_state(fast);
      }
      if (now % kFrame != 0) continue;
      fast.end_frame(now);
      expected.end_frame(now);
      REQUIRE(std::ranges::equal(fast.samples(), expected.samples()));
      REQUIRE(fast.valid(now));
    }
  }
}

}  // namespace
}  // namespace forthrex::psg
