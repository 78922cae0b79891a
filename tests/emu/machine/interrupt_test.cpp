#include <doctest/doctest.h>

#include "tests/emu/machine/rig.hpp"

namespace forthrex::testing {
namespace {

// T1 pulls /IRQ low count + 2 cycles after the last cycle of this code.
std::string start_t1(int count) {
  return " lda #$C0\n sta <ier\n ldd #" + std::to_string(count * 256) + "\n std <t1l\n";
}

}  // namespace

TEST_CASE("/IRQ must be low by an instruction's next-to-last cycle") {
  const auto instructions_run = [](int count) {
    return results(" andcc #$EF\n" + start_t1(count) + " incb\n incb\n incb\n incb\nirq stb ,y+");
  };
  CHECK(instructions_run(1) == Bytes{2});
  CHECK(instructions_run(2) == Bytes{3});
  CHECK(instructions_run(3) == Bytes{3});
  CHECK(instructions_run(4) == Bytes{4});
}

TEST_CASE("an interrupt that the last cycle clears is still taken") {
  CHECK(results(" andcc #$EF\n" + start_t1(0) + " lda <t1l\n fcb $14\nirq lda <ifr\n sta ,y+") ==
        Bytes{0});
}

TEST_CASE("a masked interrupt waits, and is taken as soon as the mask is cleared") {
  CHECK(results(start_t1(0) + " incb\n incb\n incb\n andcc #$EF\n incb\nirq stb ,y+") == Bytes{3});
}

TEST_CASE("SYNC and CWAI wake on the cycle") {
  // T1 counts on from its latch, so it tells how long after the flag the program reads it.
  const std::string read = " ldb <t1l\n stb ,y+\n";
  CHECK(results(start_t1(200) + " sync\n" + read) == Bytes{200 - 6});
  CHECK(results(start_t1(200) + " cwai #$EF\n fcb $14\nirq" + read) == Bytes{200 - 8});
}

TEST_CASE("button 4 gives FIRQ on the first pad, and CA1 on the second") {
  const char* program = R"(
        lda #$82
        sta <ier
        cwai #0
firq    incb
irq     incb
        stb ,y+)";
  for (const std::size_t pad : {0, 1}) {
    Machine machine = machine_of(program);
    Controls controls;
    controls.pads = {Pad{.buttons = 7}, Pad{.buttons = 7}};
    machine.set_controls(controls);
    CHECK(machine.run(100'000) == Stop::Done);
    controls.pads.at(pad).buttons = 8;
    machine.set_controls(controls);
    CHECK(results(machine).at(0) == 2 - pad);
  }
}

TEST_CASE("a lock-up is reported once, with its address, and time goes on") {
  Machine machine = machine_of(" jmp $E100\n org $E100");
  CHECK(machine.run(1000) == Stop::LockedUp);
  CHECK(machine.registers().pc == 0xE100);
  CHECK(machine.run_until(100'000) == Stop::Done);
  CHECK(machine.cycles() == 100'000);
  CHECK(machine.locked_up());
}

}  // namespace forthrex::testing
