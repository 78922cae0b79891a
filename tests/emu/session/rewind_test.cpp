#include "emu/session/rewind.hpp"

#include <doctest/doctest.h>

#include <map>

#include "emu/machine/hash.hpp"
#include "tests/emu/session/churn.hpp"
#include "tests/support/random.hpp"

namespace forthrex::host {
namespace {

struct Bench {
  Machine machine = test::churning_machine();
  std::map<std::uint64_t, std::uint64_t> past;

  void play(Rewind& rewind, int frames) {
    for (; frames > 0; --frames) {
      test::run_frame(machine);
      rewind.record(machine);
      past[machine.cycles()] = hash_bytes(machine.snapshot());
    }
  }
  [[nodiscard]] bool is_as_it_was() const {
    return past.at(machine.cycles()) == hash_bytes(machine.snapshot());
  }
};

TEST_CASE("deltas, and deltas joined, turn bytes of any length into others") {
  test::Random random(1);
  const auto vary = [&](Bytes bytes) {
    bytes.resize(1 + random.below(900), 7);
    for (unsigned count = random.below(40); count > 0; --count) {
      bytes[random.below(static_cast<unsigned>(bytes.size()))] = random.byte();
    }
    return bytes;
  };
  for (int round = 0; round < 300; ++round) {
    const Bytes first = vary({});
    const Bytes second = vary(first);
    const Bytes third = vary(second);
    Bytes bytes = first;
    Delta(first, second).apply(bytes);
    REQUIRE(bytes == second);
    bytes = first;
    Delta(first, second).then(Delta(second, third)).apply(bytes);
    REQUIRE(bytes == third);
  }
}

TEST_CASE_FIXTURE(Bench, "rewinding visits each frame as it was, as far back as the limit") {
  Rewind rewind({.frames = 20});
  CHECK_FALSE(rewind.step_back(machine));
  play(rewind, 30);
  for (std::uint64_t frame = 29; frame >= 10; --frame) {
    REQUIRE(rewind.step_back(machine));
    CHECK(machine.frames() == frame);
    CHECK(is_as_it_was());
  }
  CHECK_FALSE(rewind.step_back(machine));
  CHECK(is_as_it_was());
}

TEST_CASE_FIXTURE(Bench, "a rewound machine runs on as one that never stopped") {
  Rewind rewind;
  play(rewind, 20);
  const Bytes end = machine.snapshot();
  REQUIRE(rewind.step_back(machine, nullptr, 15));
  CHECK(machine.frames() == 5);
  play(rewind, 15);
  CHECK(machine.snapshot() == end);
  CHECK(rewind.moments() == 20);
}

TEST_CASE_FIXTURE(Bench, "when memory runs short, moments are thinned and the span is kept") {
  Rewind rewind({.frames = 600, .bytes = 2 * kMiB});
  for (int frame = 0; frame < 600; ++frame) {
    play(rewind, 1);
    REQUIRE(rewind.bytes() <= 2 * kMiB);
  }
  CHECK(rewind.frames() == 599);
  CHECK(rewind.moments() > 4);
  while (rewind.step_back(machine)) CHECK(is_as_it_was());
  CHECK(machine.frames() == 1);
}

TEST_CASE_FIXTURE(Bench, "the session goes back with the machine") {
  Rewind rewind;
  ForthSession session;
  session.type("early");
  const ForthSession early = session;
  for (int frame = 0; frame < 4; ++frame) {
    if (frame == 2) session.type("late");
    test::run_frame(machine);
    rewind.record(machine, &session);
  }
  REQUIRE(rewind.step_back(machine, &session));
  CHECK_FALSE(session == early);
  REQUIRE(rewind.step_back(machine, &session));
  CHECK(session == early);
}

}  // namespace
}  // namespace forthrex::host
