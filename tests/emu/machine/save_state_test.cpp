#include <doctest/doctest.h>

#include <algorithm>
#include <fstream>
#include <iterator>
#include <random>

#include "emu/machine/hash.hpp"
#include "emu/machine/state_format.hpp"
#include "tests/emu/machine/rig.hpp"

namespace forthrex::testing {
namespace {

// Counts T1's interrupts in the cartridge's RAM, while it draws and shifts.
constexpr const char* kBusy = R"(
        ldd #$9FFF
        std <ddrb
        ldd #$D8CE
        std <acr
        lda #$C0
        sta <ier
        ldd #$E603
        std <t1l
        andcc #$EF
draw    inc <ora
        inc <orb
        sta <sr
        mul
        bra draw
irq     tst <t1l
        ldx $2000
        leax 1,x
        stx $2000
        rti)";

Cartridge sample_cartridge() { return make_cartridge({1, 2, 3}, parse_cartridge_kind("ram2000")); }

Machine busy_machine(Profile profile = {}) {
  Machine machine = machine_of(kBusy, sample_cartridge(), profile);
  machine.run_until(100'500);
  return machine;
}

Bytes with_new_checksum(Bytes state) {
  state.resize(state.size() - 8);
  const std::uint64_t hash = hash_bytes(state);
  for (int i = 0; i < 8; ++i) state.push_back(static_cast<std::uint8_t>(hash >> 8 * i));
  return state;
}

}  // namespace

// The file is busy_machine().save_state(). It is never to be made again.
TEST_CASE("a state of version 1 opens, and runs on with the BIOS that it carries") {
  std::ifstream file(FORTHREX_SOURCE_DIR "/tests/emu/machine/data/version-1.state",
                     std::ios::binary);
  Machine machine = machine_of("", sample_cartridge());
  machine.load_state(Bytes(std::istreambuf_iterator<char>(file), {}));
  CHECK(machine.frames() == 3);
  CHECK(machine.profile() == kFirstProfile);
  CHECK(machine.peek16(0x2000) == 100);
  machine.run_until(200'500);
  CHECK(machine.peek16(0x2000) == 200);
  Machine unbroken = busy_machine(kFirstProfile);
  unbroken.run_until(200'500);
  CHECK((machine.snapshot() == unbroken.snapshot()));
}

TEST_CASE("a state brings its profile and its attachment") {
  const Machine worn = busy_machine(parse_profile("worn+late"));
  const Bytes note{1, 2, 3};
  const Bytes state = worn.save_state(note);
  CHECK(std::ranges::equal(state_attachment(state), note));
  Machine machine = machine_of("", sample_cartridge());
  machine.load_state(state);
  CHECK(to_string(machine.profile()) == "worn+late");
}

TEST_CASE("a state of the first revision keeps the kind that was detected then") {
  Bytes image(0x8010);
  std::ranges::copy(std::string_view("g GCE"), image.begin() + 0x8000);
  const Machine old = machine_of("", make_cartridge(image, {}, Revision::kFirst), kFirstProfile);
  Machine machine = machine_of("", make_cartridge(image));
  const Bytes banked = machine.save_state();
  CHECK(machine.peek(0) == 'g');
  machine.load_state(old.save_state());
  CHECK(machine.peek(0) == 0);
  CHECK(machine.peek(0x8000) == 'g');
  machine.load_state(banked);
  CHECK(machine.peek(0) == 'g');
}

TEST_CASE("a saved Forth brings its own ROM, but a snapshot does not") {
  Machine old = machine_of("", forth_cartridge(3));
  old.poke(0xC001, 0x85);
  old.poke(0x2000, 42);
  old.send_serial("waiting");
  Machine later = machine_of("", forth_cartridge(4));
  CHECK_THROWS_WITH(later.load_state(old.snapshot()), "the state was saved with another cartridge");
  later.load_state(old.save_state());
  CHECK(later.cartridge_rom().size() == 3 * kForthPageSize);
  CHECK(later.peek(0x2000) == 42);
  CHECK(later.serial_input_size() == 7);
}

TEST_CASE("a state that does not fit is refused, and the machine stays as it was") {
  Machine machine = busy_machine();
  const Bytes good = machine.save_state();
  CHECK_THROWS_WITH(machine.load_state({}), "not a Forthrex save state");
  CHECK_THROWS_WITH(machine.load_state(machine_of(kBusy, make_cartridge({9})).save_state()),
                    "the state was saved with another cartridge");
  CHECK_THROWS_WITH(machine.load_state(machine_of("", forth_cartridge()).save_state()),
                    "the state was saved with another cartridge");
  CHECK_THROWS_WITH(machine.load_state(machine_of(kBusy, make_cartridge({1, 2, 3})).save_state()),
                    "the state was saved with this cartridge as kind flat, not ram2000");
  CHECK_THROWS_WITH(machine.load_state(machine_of("", sample_cartridge()).snapshot()),
                    "the state was saved with another BIOS");
  Bytes later = good;
  later[16] = 3;
  CHECK_THROWS_WITH(machine.load_state(with_new_checksum(later)),
                    "the state is of version 3, which needs a later Forthrex");
  for (std::size_t i = 0; i < good.size(); i += 37) {
    Bytes flipped = good;
    flipped[i] ^= 0x10;
    CHECK_THROWS_AS(machine.load_state(flipped), MachineError);
    CHECK_THROWS_AS(machine.load_state(std::span(good).first(i)), MachineError);
  }
  CHECK((machine.save_state() == good));
}

TEST_CASE("a state with wrong values and a right checksum is refused, or runs") {
  const Machine original = busy_machine();
  const Bytes good = original.snapshot();
  constexpr std::size_t kPastMemory = 0x800 + 0x400;
  std::mt19937 random(good.front());
  int refused = 0;
  for (std::size_t i = kPastMemory; i + 8 < good.size(); ++i) {
    Bytes state = good;
    state[i] = static_cast<std::uint8_t>(random());
    Machine machine = original;
    try {
      machine.load_state(with_new_checksum(state));
    } catch (const MachineError&) {
      ++refused;
      continue;
    }
    const std::uint64_t goal = machine.cycles() + kCyclesPerFrame;
    while (machine.cycles() < goal) machine.run_until(goal);
    CHECK(machine.cycles() < goal + 32);
  }
  CHECK(refused > 100);
}

}  // namespace forthrex::testing
