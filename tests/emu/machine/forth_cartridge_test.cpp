#include <doctest/doctest.h>

#include "tests/emu/machine/rig.hpp"

namespace forthrex::testing {

TEST_CASE("each Forth window shows the page in its register") {
  Machine machine = machine_of("", forth_cartridge());
  for (std::uint16_t window = 0; window < 6; ++window) {
    const auto first = static_cast<std::uint16_t>(window * kForthPageSize);
    const auto last = static_cast<std::uint16_t>(first + kForthPageSize - 1);
    const auto select = static_cast<std::uint16_t>(0xC000 + window);
    CHECK(machine.peek(last) == 'X');
    machine.poke(select, 3);
    CHECK(machine.peek(select) == 3);
    CHECK(machine.peek(first) == 3);
    CHECK_FALSE(machine.poke(first, 9));
    machine.poke(select, 4);
    CHECK(machine.peek(last) == 0xFF);
    machine.poke(select, static_cast<std::uint8_t>(0x80 + window));
    CHECK(machine.peek(last) == 0);
    CHECK(machine.poke(last, 9));
    CHECK(machine.cartridge_ram()[last] == 9);
    CHECK(machine.forth_page(static_cast<std::uint8_t>(0xE0 + window)).back() == 9);
  }
}

TEST_CASE("board 2 has 168 pages of ROM and 56 of RAM") {
  Bytes image = numbered_blocks(kMaxForthRomPages, kForthPageSize);
  CHECK_THROWS_AS((void)make_cartridge(image, CartridgeKind{Mapper::Forth}), MachineError);
  image[kForthBoardOffset] = 2;
  Machine machine = machine_of("", make_cartridge(image, CartridgeKind{Mapper::Forth}));
  REQUIRE(machine.cartridge_ram().size() == 56 * kForthPageSize);
  struct Range {
    int first, last;
    bool ram;
    int index;
  };
  for (const Range range :
       {Range{0x00, 0x7F, false, 0}, Range{0x80, 0x9F, true, 0}, Range{0xA0, 0xC7, false, 128},
        Range{0xC8, 0xDF, true, 32}, Range{0xE0, 0xFF, true, 0}}) {
    for (int each = range.first; each <= range.last; ++each) {
      const auto number = static_cast<std::uint8_t>(each);
      const int index = range.index + each - range.first;
      machine.poke(0xC001, number);
      CHECK(machine.poke(0x2000, number) == range.ram);
      CHECK(machine.peek(0x2000) == (range.ram ? number : index));
      CHECK(machine.forth_page(number)[0] == machine.peek(0x2000));
      if (range.ram) CHECK(machine.cartridge_ram()[index * kForthPageSize] == number);
      CHECK(machine.forth_layout().page(number).number() == (each < 0xE0 ? each : each - 0x60));
    }
  }

  machine.set_rom_writable(true);
  machine.poke(0xC001, 0xC7);
  CHECK(machine.poke(0x3FFF, 7));
  CHECK(machine.cartridge_rom().back() == 7);
  machine.set_rom_writable(false);

  // A state brings its board with its ROM.
  Machine other = machine_of("", forth_cartridge());
  const Bytes small = other.save_state();
  other.load_state(machine.save_state());
  CHECK(other.peek(0x3FFF) == 7);
  CHECK(other.forth_page(0xC8)[0] == 0xC8);
  machine.load_state(small);
  CHECK(machine.cartridge_ram().size() == 32 * kForthPageSize);
  CHECK(machine.forth_page(0xA0).data() == machine.forth_page(0x80).data());
}

TEST_CASE("a program sees RAM pages, fixed RAM and unused registers") {
  CHECK(results(R"(
        ldd #$81A1
        std $C004
        lda #42
        sta $8123
        lda $A123
        sta ,y+
        sta $C100
        inc $C7FF
        sta $C006
        lda $C100
        ldb $C7FF
        std ,y++
        lda $C006
        ldb $C0FF
        std ,y++)",
                forth_cartridge()) == Bytes{42, 42, 1, 0xFF, 0xFF});
}

TEST_CASE("the clock counts a millisecond for each 1,500 cycles") {
  CHECK(results(R"(
        ldd $C01A
        pshs d
        ldx #56250
wait    leax -1,x
        bne wait
        ldd $C01A
        subd ,s++
        std ,y++
        ldd $C018
        std ,y++)",
                forth_cartridge()) == Bytes{1, 44, 0, 0});
}

TEST_CASE("the jumper lets a program write ROM, and no copy sees it") {
  const char* program = "  lda #$7F\n sta $C001\n sta $2000\n lda $2000\n sta ,y+";
  Machine open = machine_of(program, forth_cartridge());
  Machine closed = open;
  closed.set_rom_writable(true);
  CHECK(results(closed) == Bytes{0x7F});
  CHECK(closed.rom_writes().count == 0);
  CHECK(closed.cartridge_rom()[0x7F * kForthPageSize] == 0x7F);
  CHECK(results(open) == Bytes{0xFF});
  CHECK(open.rom_writes().count == 1);
  CHECK(open.rom_writes().last_address == 0x2000);
}

TEST_CASE("guards raise /NMI, and the access still happens") {
  const auto alarm_after = [](const std::string& access) {
    return results(R"(
        ldd #$2021
        std $C008
        lda #$22
        sta $C00A
        lda #$80
        sta $C001
        ldu #$21FF
        )" + access + R"(
        nop
        nop
        clrb
        bra done
nmi     ldb $C00B
done    stb ,y+
        lda $2000
        sta ,y+)",
                   forth_cartridge());
  };
  CHECK(alarm_after("sta $2000") == Bytes{1, 0x80});
  CHECK(alarm_after("sta $21FF") == Bytes{2, 0});
  CHECK(alarm_after("sta $2200") == Bytes{4, 0});
  CHECK(alarm_after("lda $22FF") == Bytes{4, 0});
  CHECK(alarm_after("pulu a") == Bytes{4, 0});  // Its dummy read.
  CHECK(alarm_after("lda $2000") == Bytes{0, 0});
  CHECK(alarm_after("sta $2300") == Bytes{0, 0});
  CHECK(alarm_after("sta $0000") == Bytes{0, 0});
  CHECK(alarm_after("clr $C008\n sta $2000") == Bytes{0, 0x80});
}

TEST_CASE("the break key interrupts again only once the alarm is cleared") {
  Machine machine = machine_of(R"(
        clr $C800
        clr $C801
loop    tst $C801
        beq loop
        sta $C00B
        clr $C801
        bra loop
nmi     inc $C800
        rti)",
                               forth_cartridge());
  const auto interrupts_after_break = [&] {
    machine.run(200);
    machine.press_break();
    machine.run(200);
    return machine.peek(0xC800);
  };
  CHECK(interrupts_after_break() == 1);
  CHECK(machine.peek(0xC00B) == 8);
  CHECK(interrupts_after_break() == 1);
  machine.poke(0xC801, 1);
  CHECK(interrupts_after_break() == 2);
}

TEST_CASE("the reset button brings back the first page and keeps RAM") {
  Machine machine = machine_of("  lda #$80\n sta $C000\n sta $10", forth_cartridge());
  results(machine);
  machine.poke(0x10, 7);
  machine.reset();
  CHECK_FALSE(machine.locked_up());
  CHECK(machine.registers().pc == 0xE000);
  CHECK(machine.peek(0x1FFF) == 'X');
  CHECK(machine.cartridge_ram()[0x10] == 7);
}

TEST_CASE("a run stops once when the program waits for an answer") {
  Machine machine = machine_of(R"(
        lda #'?'
again   sta $C011
wait    tst $C010
        bpl wait
        lda $C011
        inca
        bra again)",
                               forth_cartridge());
  CHECK(machine.run(1000) == Stop::SerialWait);
  CHECK(machine.take_serial_output() == "?");
  CHECK(machine.run(1000) == Stop::Done);
  CHECK(machine.peek(0xC010) == 0x40);
  CHECK(machine.peek(0xC011) == 0);
  machine.send_serial("HAL");
  CHECK(machine.peek(0xC010) == 0xC0);
  CHECK(machine.peek(0xC011) == 'H');
  CHECK(machine.serial_input_size() == 3);
  CHECK(machine.run(1000) == Stop::SerialWait);
  CHECK(machine.take_serial_output() == "IBM");
}

TEST_CASE("serial output is bounded") {
  Machine machine = machine_of("loop sta $C011\n bra loop", forth_cartridge());
  CHECK(machine.run(kCyclesPerSecond) == Stop::SerialFull);
  CHECK(machine.run(kCyclesPerSecond) == Stop::SerialFull);
  CHECK(machine.take_serial_output().size() == Machine::kSerialOutputLimit);
  CHECK(machine.run(1000) == Stop::Done);
}

}  // namespace forthrex::testing
