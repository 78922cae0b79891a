#include <doctest/doctest.h>

#include <algorithm>

#include "tests/emu/machine/rig.hpp"

namespace forthrex::testing {
namespace {

Bytes titled(std::string_view title, std::size_t size = 4096) {
  const std::string header = "g GCE 1983\x80\xFD\x0D\xF8\x50\x20\xD0" + std::string(title) + "\x80";
  Bytes image(size);
  std::ranges::copy(header, image.begin());
  return image;
}

std::string kind_of(const Bytes& image) { return to_string(detect_cartridge_kind(image)); }

Cartridge of_kind(std::string_view kind, Bytes image = {0}) {
  return make_cartridge(std::move(image), parse_cartridge_kind(kind));
}

// A one-wire driver. `wake` stores the presence pulse, `put` sends A, and `get` stores B bytes.
constexpr std::string_view kOneWire = R"(
        fcb $14
wake    ldb #$40
        stb <ddrb
        ldb #150
        bsr delay
        clr <ddrb
        ldb #18
        bsr delay
        lda <orb
        anda #$40
        sta ,y+
        ldb #150
delay   decb
        bne delay
        rts
get     lda #$FF
        pshs b
        bsr put
        sta ,y+
        puls b
        decb
        bne get
        rts
put     ldx #8
slot    ldb #$40
        lsra
        stb <ddrb
        bcs release
        ldb #18
        bsr delay
release clr <ddrb
        ldb <orb
        andb #$40
        beq next
        ora #$80
next    ldb #18
        bsr delay
        leax -1,x
        bne slot
        rts)";

// Resets the chip, sends the bytes, and reads `count` more.
std::string exchange(const Bytes& bytes, int count = 0) {
  std::string code = " jsr wake\n";
  for (const unsigned byte : bytes) code += " lda #" + std::to_string(byte) + "\n jsr put\n";
  return count == 0 ? code : code + " ldb #" + std::to_string(count) + "\n jsr get\n";
}

unsigned crc(const Bytes& bytes, unsigned polynomial) {
  unsigned sum = 0;
  for (const unsigned byte : bytes) {
    for (int bit = 0; bit < 8; ++bit) sum = sum >> 1 ^ ((sum ^ byte >> bit) & 1) * polynomial;
  }
  return sum;
}

}  // namespace

TEST_CASE("the kind follows from the size, the title and the code") {
  CHECK(kind_of(Bytes(1)) == "flat");
  CHECK(kind_of(Bytes(0xC000)) == "flat");
  CHECK(kind_of(Bytes(0x10000)) == "64k");
  CHECK(kind_of(titled("PADDED", 0x10000)) == "flat");
  CHECK(make_cartridge(titled("PADDED", 0x10000)).image.size() == 0xC000);
  CHECK(kind_of(Bytes(0x40000)) == "256k");
  CHECK(kind_of(titled("ANIMACTION")) == "ram2000");
  CHECK(kind_of(titled("SPECTRUM I+")) == "ram8000");
  CHECK(kind_of(forth_cartridge().image) == "forth");
  CHECK(kind_of(bios_of(exchange({0xCC, 0x55, 0xA5}) += kOneWire)) == "flat+ds2430a");
  CHECK(kind_of(bios_of(exchange({0xCC, 0x55}) += kOneWire)) == "flat+ds2431");
  CHECK(kind_of(bios_of(" ldb $7FFD\n sta $7FFB")) == "flat+serial");
  CHECK(detect_imager(titled("3D MINE STORM")) == Imager::MineStorm);
  CHECK(detect_imager(titled("CRAZY COASTER")) == Imager::NarrowEscape);
  CHECK(detect_imager(titled("ROCKET SLEDGE")) == Imager::NarrowEscape);
  CHECK(detect_imager(titled("NARROW MINDS")) == Imager::None);
}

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

TEST_CASE("nothing answers on PB6 without an EEPROM") {
  CHECK(results(exchange({0x33}, 1) += kOneWire) == Bytes{0x40, 0xFF});
}

TEST_CASE("an EEPROM gives its family and a valid CRC") {
  for (const auto& [kind, family] : {std::pair{"flat+ds2430a", 0x14}, {"flat+ds2431", 0x2D}}) {
    const Bytes got = results(exchange({0x33}, 8) += kOneWire, of_kind(kind));
    CHECK(got[0] == 0);
    CHECK(got[1] == family);
    CHECK(crc({got.begin() + 1, got.end()}, 0x8C) == 0);
  }
}

TEST_CASE("a DS2430A copies its scratchpad only with the key") {
  Machine machine =
      machine_of(exchange({0xCC, 0xF0, 0}, 1) + exchange({0xCC, 0x0F, 31, 1, 2}) +
                     exchange({0xCC, 0x55, 0xA4}) + exchange({0xCC, 0xAA, 31}, 2) +
                     exchange({0xCC, 0x55, 0xA5}) + (exchange({0xCC, 0xF0, 30}, 3) += kOneWire),
                 of_kind("flat+ds2430a"));
  CHECK_THROWS_AS(machine.load_eeprom(Bytes(128)), MachineError);
  machine.load_eeprom(Bytes(32, 9));
  CHECK(results(machine) == Bytes{0, 9, 0, 0, 0, 1, 2, 0, 0, 9, 1, 2});
  CHECK(machine.eeprom_writes() == 1);
  CHECK(machine.eeprom().front() == 2);
}

TEST_CASE("a DS2431 checks, authorises and copies a row") {
  Bytes write{0xCC, 0x0F, 0x78, 0, 1, 2, 3, 4, 5, 6, 7, 8};
  Machine machine = machine_of(
      exchange(write, 2) + exchange({0xCC, 0xAA}, 13) + exchange({0xCC, 0x55, 0x78, 0, 6}, 1) +
          exchange({0xCC, 0x55, 0x78, 0, 7}, 1) + (exchange({0xCC, 0xF0, 0x7E, 0}, 3) += kOneWire),
      of_kind("flat+ds2431"));
  const Bytes got = results(machine);
  REQUIRE(got.size() == 25);
  CHECK((got[1] | got[2] << 8) == (crc({write.begin() + 1, write.end()}, 0xA001) ^ 0xFFFF));
  const Bytes read{0xAA, 0x78, 0, 7, 1, 2, 3, 4, 5, 6, 7, 8};
  CHECK(std::equal(read.begin() + 1, read.end(), got.begin() + 4));
  CHECK((got[15] | got[16] << 8) == (crc(read, 0xA001) ^ 0xFFFF));
  CHECK(Bytes(got.begin() + 17, got.end()) == Bytes{0, 0xFF, 0, 0xAA, 0, 7, 8, 0xFF});
  CHECK(machine.eeprom_writes() == 1);
  CHECK(machine.eeprom()[0x78] == 1);
}

}  // namespace forthrex::testing
