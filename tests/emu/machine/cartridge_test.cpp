#include <doctest/doctest.h>

#include <set>

#include "tests/emu/machine/rig.hpp"

namespace forthrex::testing {

TEST_CASE("kinds have names") {
  CHECK(to_string(parse_cartridge_kind("64K+Serial+DS2431")) == "64k+ds2431+serial");
  for (const char* name : {"", "+serial", "flatter", "64k+", "flat+ds2431+ds2430a"}) {
    CHECK_THROWS_AS((void)parse_cartridge_kind(name), MachineError);
  }
}

TEST_CASE("images that do not fit are refused") {
  CHECK_THROWS_WITH((void)make_cartridge({}), "the image is empty");
  CHECK_THROWS_WITH(
      (void)make_cartridge(Bytes(0x40001)),
      "the image is too large: it has 262145 bytes, and a 256k cartridge holds 262144");
  CHECK_THROWS_AS((void)of_kind("64k", Bytes(0x10001)), MachineError);
  CHECK_THROWS_AS((void)of_kind("forth+serial"), MachineError);
  CHECK_THROWS_WITH(Machine(Bytes(4096), {}), "a BIOS has 8192 bytes, and this has 4096");
}

TEST_CASE("the console's memory map") {
  Machine machine = machine_of(R"(
        lda #$5A
        sta $CC10
        sta $D802
        sta $0000
        sta $E000
        sta $C000)",
                               make_cartridge({7, 8}));
  results(machine);
  CHECK(machine.peek16(0) == 0x0708);
  CHECK(machine.peek(2) == 1);
  CHECK(machine.peek(0xBFFF) == 1);
  CHECK(machine.peek(0xC000) == 0xFF);
  CHECK(machine.peek(0xC810) == 0x5A);
  CHECK(machine.peek(0xC802) == 0x5A);
  CHECK(machine.peek(0xD7F2) == 0x5A);
  CHECK(machine.rom_writes().count == 2);
}

TEST_CASE("the two RAM cartridges") {
  const char* program = R"(
        inc $27FF
        inc $2800
        inc $87FF
        lda $27FF
        ldb $2800
        std ,y++
        lda $87FF
        sta ,y+)";
  const Bytes image(0xC000, 9);
  CHECK(results(program, of_kind("ram2000", image)) == Bytes{1, 9, 9});
  CHECK(results(program, of_kind("ram8000", image)) == Bytes{9, 9, 1});
}

TEST_CASE("PB6 chooses the half of a 64 KiB cartridge") {
  CHECK(results(R"(
        lda $7FFF
        ldb #$40
        stb <ddrb
        ldb $7FFF
        std ,y++
        lda #$40
        sta <orb
        lda $0000
        sta ,y+)",
                make_cartridge(numbered_blocks(2, 0x8000))) == Bytes{1, 0, 1});
}

TEST_CASE("PB6 and /IRQ choose the bank of a 256 KiB cartridge, to the cycle") {
  // With T1 loaded with N, /IRQ falls N + 2 cycles after the store, and LDD reads at 5 and 6.
  const auto banks = [](int count) {
    return results(R"(
        lda #$C0
        sta <ier
        ldd #)" + std::to_string(count * 256) +
                       R"(
        std <t1l
        ldd $BFFE
        std ,y++
        lda #$40
        sta <ddrb
        lda $0000
        ldb <t1l
        ldb $0000
        std ,y++)",
                   make_cartridge(numbered_blocks(4, 0x10000)));
  };
  CHECK(banks(3) == Bytes{1, 1, 0, 2});
  CHECK(banks(4) == Bytes{3, 1, 0, 2});
  CHECK(banks(5) == Bytes{3, 3, 0, 2});
}

TEST_CASE("the banks of a small chip repeat, except in the first revision") {
  const char* program = R"(
        lda $0000
        ldb #$40
        stb <ddrb
        ldb $0000
        std ,y++)";
  Bytes image(0x10000, 7);
  CHECK(results(program, of_kind("256k", image)) == Bytes{7, 7});
  image.resize(0x20000, 8);
  CHECK(results(program, make_cartridge(image)) == Bytes{8, 7});
  CHECK(results(program, make_cartridge(image), kFirstProfile) == Bytes{1, 1});
  CHECK(results(program, of_kind("64k", Bytes(0x8000, 7))) == Bytes{7, 7});
}

TEST_CASE("a flash chip of 128 KiB says so, and a rewritten byte repeats too") {
  const std::string unlock = " ldd #$AA55\n sta $5555\n stb $2AAA\n";
  CHECK(results(unlock + " lda #$90\n sta $5555\n ldb $0001\n stb ,y+\n lda #$F0\n sta $0000\n" +
                    unlock + R"(
        lda #$A0
        sta $5555
        clr $1000
        ldd #$C000
        sta <ier
        stb <t1l
        stb <t1l+1
        mul
        ldd $1000
        std ,y++)",
                of_kind("256k+flash", numbered_blocks(2, 0x10000))) == Bytes{0xB5, 0, 1});
}

TEST_CASE("RAM holds the same noise at each power-on, but zeros in the first revision") {
  const auto ram = [](Profile profile) {
    const Machine machine = machine_of("", {}, profile);
    Bytes bytes;
    for (std::uint16_t at = 0xC800; at < 0xCC00; ++at) bytes.push_back(machine.peek(at));
    return bytes;
  };
  const Bytes noise = ram({});
  CHECK(std::set(noise.begin(), noise.end()).size() > 200);
  CHECK((noise == ram(parse_profile("worn"))));
  CHECK((ram(kFirstProfile) == Bytes(0x400)));
}

TEST_CASE("flash identifies itself, erases and programs, and its sectors can be kept") {
  const std::string unlock = " ldd #$AA55\n sta $5555\n stb $2AAA\n";
  const auto command = [&](const std::string& code) {
    return unlock + " lda #" + code + "\n sta $5555\n";
  };
  const std::string show = " ldd $AFFF\n std ,y++\n";
  const Cartridge cartridge = of_kind("256k+flash", numbered_blocks(4, 0x10000));
  Machine machine =
      machine_of(command("$90") + " ldd $0000\n std ,y++\n lda #$F0\n sta $0000\n clr $B000\n" +
                     show + command("$80") + unlock + " lda #$30\n sta $B123\n" + show +
                     command("$A0") + " stb $B000\n" + command("$A0") + " sta $B001\n" + show,
                 cartridge);
  CHECK(results(machine) == Bytes{0xBF, 0xB6, 3, 3, 3, 0xFF, 3, 0x55});
  CHECK(machine.eeprom_writes() == 3);

  Machine later = machine_of(show + " lda #$40\n sta <ddrb\n" + show, cartridge);
  later.load_eeprom(machine.eeprom());
  CHECK(results(later) == Bytes{3, 0x55, 2, 2});
}

TEST_CASE("the VecFever port") {
  Machine machine = machine_of(R"(
wait    ldb $7FFC
        beq wait
        ldb $7FFD
ready   lda $7FFB
        bpl ready
        incb
        stb $7FFB
        bra wait)",
                               of_kind("flat+serial", Bytes(0x8000, 5)));
  machine.send_serial("HAL");
  CHECK(machine.run(1000) == Stop::SerialWait);
  CHECK(machine.take_serial_output() == "IBM");
  CHECK(machine.peek(0x7FFA) == 5);
}

}  // namespace forthrex::testing
