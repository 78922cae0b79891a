#include <doctest/doctest.h>

#include "tests/support/random.hpp"
#include "tests/support/saved_state.hpp"
#include "tests/via6522/oracle.hpp"

namespace forthrex::via6522 {
namespace {

struct Bench {
  Via via;
  Recorder pins;

  unsigned read(Cycles now, unsigned reg) { return via.read(now, reg, pins); }
  void write(Cycles now, unsigned reg, std::uint8_t value) { via.write(now, reg, value, pins); }
  // Loads timer 1 in cycle kW.
  void start_t1(std::uint8_t acr, std::uint8_t n) {
    write(1, kAcr, acr);
    write(2, kT1CounterLow, n);
    pins.changes.clear();
    write(kW, kT1CounterHigh, 0);
  }
  std::vector<unsigned> read_each_cycle(Cycles from, int count, unsigned reg) {
    std::vector<unsigned> values(count);
    for (unsigned& value : values) value = read(from++, reg);
    return values;
  }

  static constexpr Cycles kW = 10;
};

using Values = std::vector<unsigned>;
using Changes = std::vector<Change>;

// These values are from real chips: Chris Evans's tests on a BBC Micro, and the VICE test programs.

TEST_CASE_FIXTURE(Bench,
                  "T1 reads N at W+1 and $FFFF at W+N+2, then reloads even in one-shot mode") {
  start_t1(0x00, 4);
  CHECK(read_each_cycle(kW + 1, 9, kT1CounterLow) == Values{4, 3, 2, 1, 0, 255, 4, 3, 2});
}

TEST_CASE_FIXTURE(Bench, "one-shot T1 flags at W+N+2, and once for each write") {
  start_t1(0x00, 4);
  CHECK(via.flag_at(kT1Flag) == kW + 6);
  CHECK(read_each_cycle(kW + 5, 2, kIfr) == Values{0, 0x40});
  write(kW + 7, kIfr, 0x40);
  write(kW + 8, kAcr, 0x40);
  CHECK(read(kW + 100, kIfr) == 0);
}

TEST_CASE_FIXTURE(Bench, "the PB7 pulse lasts N+1.5 cycles") {
  start_t1(0x80, 4);
  via.run_to(100, pins);
  CHECK(pins.changes == Changes{{21, Pin::kPortB, 0x7F}, {21 + 11, Pin::kPortB, 0xFF}});
}

TEST_CASE_FIXTURE(Bench, "free-running T1 has a period of N+2") {
  start_t1(0xC0, 4);
  via.run_to(kW + 18, pins);
  CHECK(pins.changes == Changes{{21, Pin::kPortB, 0x7F},
                                {32, Pin::kPortB, 0xFF},
                                {44, Pin::kPortB, 0x7F},
                                {56, Pin::kPortB, 0xFF}});
}

TEST_CASE_FIXTURE(Bench,
                  "PB7 reads high when ACR bit 7 is switched on, and the timer then flips it") {
  start_t1(0x00, 9);
  write(kW + 1, kAcr, 0x80);
  CHECK(read_each_cycle(kW + 10, 2, kOrb) == Values{0xFF, 0x7F});
}

TEST_CASE_FIXTURE(Bench, "a latch written in the $FFFF cycle is used by that reload") {
  start_t1(0x00, 2);
  write(kW + 4, kT1LatchLow, 255);
  CHECK(read(kW + 7, kT1CounterLow) == 253);
}

TEST_CASE_FIXTURE(Bench, "writing the high latch clears T1's flag") {
  start_t1(0x00, 0);
  CHECK(read(kW + 4, kIfr) == 0x40);
  write(kW + 5, kT1LatchHigh, 0);
  CHECK(read(kW + 6, kIfr) == 0);
}

TEST_CASE_FIXTURE(Bench, "clearing a flag in the cycle that raises it fails") {
  start_t1(0x00, 3);
  write(kW + 1, kIer, 0xC0);
  write(kW + 5, kIfr, 0x7F);
  CHECK(read(kW + 6, kIfr) == 192);
  CHECK(via.irq_at() == kW + 5);
}

TEST_CASE_FIXTURE(Bench, "after a change to one-shot mode T1 flags once more") {
  start_t1(0x40, 10);
  write(kW + 30, kAcr, 0);
  write(kW + 31, kIfr, 0x40);
  CHECK(read(kW + 40, kIfr) == 0x40);
  write(kW + 41, kIfr, 0x40);
  CHECK(read(kW + 99, kIfr) == 0);
}

TEST_CASE_FIXTURE(Bench, "a change to one-shot mode in the $FFFF cycle makes that flag the last") {
  start_t1(0x40, 6);
  write(kW + 8, kAcr, 0);
  write(kW + 9, kIfr, 0x40);
  CHECK(read(kW + 99, kIfr) == 0);
}

TEST_CASE_FIXTURE(Bench, "T2 keeps counting down with no reload, and flags once") {
  write(1, kT2CounterLow, 4);
  write(kW, kT2CounterHigh, 0);
  CHECK(via.flag_at(kT2Flag) == kW + 6);
  CHECK(read_each_cycle(kW + 4, 6, kT2CounterLow) == Values{1, 0, 255, 254, 253, 252});
  CHECK(read(200'000, kIfr) == 0);
}

TEST_CASE_FIXTURE(Bench, "T2 stops and starts a cycle after ACR tells it to") {
  write(kW, kT2CounterHigh, 0xFF);
  write(kW + 4, kAcr, 0x20);
  CHECK(read(kW + 8, kT2CounterLow) == 251);
  write(kW + 15, kAcr, 0);
  CHECK(read(kW + 18, kT2CounterLow) == 249);
}

TEST_CASE_FIXTURE(Bench, "mode 6 shifts at A+2, A+4 ... A+16, top bit first, and flags at A+17.5") {
  write(1, kAcr, 0x18);
  pins.changes.clear();
  write(kW, kSr, 0b1011'0001);
  CHECK(read_each_cycle(kW + 17, 2, kIfr) == Values{0, kShiftFlag});
  const auto at = [](Cycles delay, unsigned level) {
    return Change{2 * (kW + delay), Pin::kCb2, level};
  };
  CHECK(pins.changes == Changes{at(2, 1), at(4, 0), at(6, 1), at(10, 0), at(16, 1)});
  CHECK(via.peek(99, kSr) == 0b1011'0001);
}

TEST_CASE_FIXTURE(Bench,
                  "a read during a shift does not restart it, and one at A+16 starts nothing") {
  write(1, kAcr, 0x18);
  write(kW, kSr, 1);
  CHECK(read(kW + 7, kSr) == 0x08);
  CHECK(read(kW + 14, kSr) == 0x80);
  CHECK(read(kW + 16, kSr) == 0x01);
  CHECK(read(kW + 21, kSr) == 0x01);
  CHECK(read(kW + 28, kSr) == 0x08);
}

TEST_CASE_FIXTURE(Bench, "disabling the shift register leaves its flag") {
  write(1, kAcr, 0x18);
  write(kW, kSr, 1);
  write(kW + 20, kAcr, 0);
  CHECK(read(kW + 21, kIfr) == kShiftFlag);
}

// Short counts make the timers and the shift register meet the accesses in every phase.
std::uint8_t value_for(unsigned reg, test::Random& random) {
  const bool high = reg == kT1CounterHigh || reg == kT1LatchHigh || reg == kT2CounterHigh;
  const bool low = reg == kT1CounterLow || reg == kT1LatchLow || reg == kT2CounterLow;
  if ((!high && !low) || random.one_in(30)) return random.byte();
  return static_cast<std::uint8_t>(high ? 0 : random.below(12));
}

void act(Bench& fast, Oracle& slow, Cycles now, test::Random& random) {
  const unsigned reg = random.below(16);
  const bool level = random.one_in(2);
  switch (random.below(24)) {
    case 0:
      fast.via.set_ca1(now, level, fast.pins);
      slow.set_ca1(level);
      break;
    case 1:
      fast.via.set_ca2(now, level, fast.pins);
      slow.set_ca2(level);
      break;
    case 2:
      fast.via.set_cb2(now, level, fast.pins);
      slow.set_cb2(level);
      break;
    case 3:
      fast.via.pulse_pb6(now, fast.pins);
      slow.pulse_pb6();
      break;
    case 4:
      fast.pins.outside_a = slow.pins.outside_a = random.byte();
      fast.pins.outside_b = slow.pins.outside_b = random.byte();
      fast.via = test::through_saved_state(fast.via);
      break;
    case 5:
    case 6:
    case 7:
    case 8:
      fast.via.set_cb1(now, level, fast.pins);
      slow.set_cb1(level);
      break;
    default:
      if (level || (reg == kAcr && !random.one_in(4))) {
        REQUIRE(fast.read(now, reg) == slow.read(reg));
      } else {
        const std::uint8_t value = value_for(reg, random);
        fast.write(now, reg, value);
        slow.write(reg, value);
      }
  }
}

TEST_CASE("the VIA equals a cycle-by-cycle model in every read, pin change and interrupt") {
  for (unsigned seed = 0; seed < 300; ++seed) {
    test::Random random(seed);
    Bench fast;
    Oracle slow;
    const unsigned gap = 1U << seed % 6;
    for (Cycles now = 1; now < 8000; ++now) {
      INFO("seed ", seed, ", cycle ", now);
      slow.tick();
      if (random.one_in(gap)) act(fast, slow, now, random);
      if ((fast.via.irq_at() <= now) != slow.irq()) FAIL("/IRQ differs");
    }
    CAPTURE(seed);
    fast.via.run_to(7999, fast.pins);
    const auto [got, expected] = std::ranges::mismatch(fast.pins.changes, slow.pins.changes);
    if (got != fast.pins.changes.end())
      FAIL("pin ", static_cast<int>(got->pin), " differs at ", got->time);
    REQUIRE(expected == slow.pins.changes.end());
    REQUIRE(fast.via.valid(7999));
  }
}

}  // namespace
}  // namespace forthrex::via6522
