// Random programs on every kind of cartridge. They must not crash or hang the machine, and every
// way of running one must give the same state, picture and sound.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <random>

#include "tests/emu/machine/rig.hpp"

namespace forthrex::testing {
namespace {

using Random = std::mt19937;

std::uint8_t byte(Random& random) { return static_cast<std::uint8_t>(random()); }

// Noise soon locks up, so this is mostly work on the VIA, with waits, interrupts and some noise.
Bytes random_code(Random& random, std::size_t size) {
  Bytes code;
  const auto add = [&code](std::initializer_list<unsigned> bytes) {
    for (const unsigned each : bytes) code.push_back(static_cast<std::uint8_t>(each));
  };
  while (code.size() < size) {
    const unsigned choice = random() % 64;
    const unsigned value = byte(random);
    const unsigned other = byte(random);
    const unsigned flags = std::array{0x40, 0x20, 0x04, 0x66, 0xC0}.at(other % 5);
    if (choice < 36) add({0x86, value, 0x97, other % 16});     // LDA #, STA VIA
    if (choice >= 36 && choice < 42) add({0xD6, other % 16});  // LDB VIA
    if (choice >= 42 && choice < 48) {                         // Start both timers, and wait.
      add({0xCC, value, other % 2, 0xDD, 4, 0xDD, 8, 0xC6, flags | 0x40, 0xD5, 13, 0x27, 0xFC});
    }
    if (choice >= 48 && choice < 51) add({0x1C, value, 0x12, 0x1A, other & 0x50});  // ANDCC, ORCC
    if (choice == 51) add({0xCC, value, 0xC0, 0xD7, 14, 0x97, 4, 0x0F, 5, 0x13});   // SYNC
    if (choice == 52) add({0xCC, value, 0xC0, 0xD7, 14, 0x97, 4, 0x0F, 5, 0x3C, 0xEF});  // CWAI
    if (choice >= 53 && choice < 57) add({0x86, value, 0xB7, 0xC0, 4 + other % 14});
    if (choice >= 57 && choice < 60) add({0x7C, value % 0xC8, other});  // INC
    if (choice >= 60 && choice < 62) add({0xB6, 0xC0, 0x10, 0x7C, 0x7F, 0xFB + other % 3});
    if (choice == 62 && other < 32) add({value, byte(random)});
  }
  code.resize(size);
  return code;
}

Machine random_machine(Random& random) {
  constexpr std::array kKinds{"flat+serial", "64k+ds2431", "256k+flash",
                              "ram2000",     "forth",      "ram8000+ds2430a"};
  const CartridgeKind kind = parse_cartridge_kind(kKinds.at(random() % kKinds.size()));
  const bool noise = random() % 4 == 0;
  Bytes image = random_code(random, kind.mapper == Mapper::Banked256 ? 0x3000 : 0x1000);
  if (noise) std::ranges::generate(image, [&random] { return byte(random); });
  // The handlers mask their interrupt in the stacked CC.
  static const Bytes bios = bios_of(R"(
        jmp $0000
firq
irq
nmi     lda ,s
        ora #$50
        sta ,s
        rti)");
  // Each bank has the same code, so that a switch does not derail it.
  if (kind.mapper == Mapper::Banked64 || kind.mapper == Mapper::Banked256) {
    image.resize(kind.mapper == Mapper::Banked64 ? 0x8000 : 0x10000, 0x3F);
    const Bytes bank = image;
    for (int i = kind.mapper == Mapper::Banked64 ? 1 : 3; i > 0; --i) {
      image.insert(image.end(), bank.begin(), bank.end());
    }
  }
  Machine machine(bios, make_cartridge(image, kind));
  machine.set_segments_enabled(true);
  machine.set_audio_enabled(true);
  return machine;
}

void random_input(Machine& machine, Random random) {
  Controls controls;
  for (Pad& pad : controls.pads) pad = {static_cast<std::int8_t>(random()), 0, byte(random)};
  controls.pen = {random() % 2 == 0, static_cast<std::uint8_t>(random() % 2), byte(random), 0};
  controls.imager = static_cast<Imager>(random() % 3);
  controls.spinners[random() % 2] = {true, static_cast<std::int16_t>(random())};
  machine.set_controls(controls);
  if (random() % 4 == 0) {
    machine.set_profile({static_cast<Wear>(random() % 3), static_cast<Delays>(random() % 3)});
  }
  machine.send_serial("x");
  if (random() % 4 == 0) machine.press_break();
  if (random() % 8 == 0) machine.set_beam_drift(random() % 2 == 0);
  if (machine.locked_up() || random() % 4 == 0) machine.reset();
}

void run_to(Machine& machine, std::uint64_t goal, Observer* observer = nullptr) {
  while (machine.cycles() < goal) machine.run_until(goal, observer);
}

struct Output {
  std::vector<vector_display::Segment> segments;
  std::vector<std::int16_t> audio;

  explicit Output(Machine& machine) {
    machine.take_segments(segments);
    machine.take_audio(audio);
  }
  bool operator==(const Output&) const = default;
};

}  // namespace

TEST_CASE("the fast path, the debug path, short runs, copies and saved states all agree") {
  for (unsigned seed = 1; seed <= 40; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Machine fast = random_machine(random);
    Machine observed = fast;
    Machine sliced = fast;
    Machine reloaded = fast;
    Observer observer;
    for (std::uint64_t frame = 1; frame <= 8; ++frame) {
      CAPTURE(frame);
      const std::uint64_t middle = fast.cycles() + random() % (kCyclesPerFrame - 100);
      const std::uint64_t end = frame * kCyclesPerFrame;
      const Random input(random());
      for (const std::uint64_t goal : {middle, end}) {
        run_to(fast, goal);
        run_to(observed, goal, &observer);
        run_to(reloaded, goal);
        while (sliced.cycles() < goal) {
          sliced.run_until(std::min(goal, sliced.cycles() + 1 + random() % 100));
          (void)sliced.peek(static_cast<std::uint16_t>(0xD000 + random() % 16));
        }
        if (goal == end) break;
        reloaded.load_state(reloaded.snapshot());
        sliced = Machine(sliced);
        for (Machine* each : {&fast, &observed, &sliced, &reloaded}) random_input(*each, input);
      }
      const Bytes state = fast.snapshot();
      REQUIRE((observed.snapshot() == state));
      REQUIRE((sliced.snapshot() == state));
      REQUIRE((reloaded.snapshot() == state));
    }
    const Output output(fast);
    CHECK((Output(observed) == output));
    CHECK((Output(sliced) == output));
    CHECK((Output(reloaded).audio == output.audio));
  }
}

TEST_CASE("an observer sees each cycle, and can stop at an instruction or an access") {
  struct Watch : Observer {
    std::vector<Access> accesses;
    bool before_instruction(const cpu6809::Registers& registers, std::uint64_t) override {
      return registers.pc == 0xE100;
    }
    bool on_access(Access access, std::uint16_t address, std::uint8_t value,
                   std::uint64_t) override {
      accesses.push_back(access);
      return address == 0xC900 && value == 1;
    }
  } watch;
  Machine machine = machine_of(" jmp $E100\n org $E100\n nop\n inc $C900\n nop");
  machine.poke(0xC900, 0);
  CHECK(machine.run(1000, &watch) == Stop::Observer);
  CHECK(machine.registers().pc == 0xE100);
  CHECK(machine.step(&watch) == Stop::Done);
  watch.accesses.clear();
  CHECK(machine.run(1000, &watch) == Stop::Observer);
  CHECK(machine.registers().pc == 0xE104);
  using enum Access;
  CHECK(watch.accesses == std::vector{Fetch, Fetch, Fetch, Dummy, Read, Dummy, Write});
}

}  // namespace forthrex::testing
