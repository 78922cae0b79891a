#include <doctest/doctest.h>

#include <algorithm>

#include "tests/emu/machine/rig.hpp"

namespace forthrex::testing {
namespace {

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
std::string transact(const Bytes& bytes, int count = 0) {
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

constexpr const char* kProgram = " ldx #1900\n leax -1,x\n bne *-2\n";  // 10 ms.

// Writes a row of one value, and stores whether the copy succeeded.
std::string write_row(std::uint8_t address, std::uint8_t value) {
  Bytes write{0xCC, 0x0F, address, 0};
  write.insert(write.end(), 8, value);
  return transact(write) + transact({0xCC, 0x55, address, 0, 7}) + " leay -2,y\n" + kProgram +
         " ldb #1\n jsr get\n";
}

// Without the presence pulse.
std::string read(const Bytes& bytes, int count) {
  return transact(bytes) + " leay -1,y\n ldb #" + std::to_string(count) + "\n jsr get\n";
}

Bytes on_ds2431(std::string program, Profile profile = {}) {
  return results(program += kOneWire, of_kind("flat+ds2431"), profile);
}

}  // namespace

TEST_CASE("a driver's code tells which EEPROM it is for") {
  const auto kind_of = [](const Bytes& image) { return to_string(detect_cartridge_kind(image)); };
  CHECK(kind_of(bios_of(transact({0xCC, 0x55, 0xA5}) += kOneWire)) == "flat+ds2430a");
  CHECK(kind_of(bios_of(transact({0xCC, 0x55}) += kOneWire)) == "flat+ds2431");
}

TEST_CASE("nothing answers on PB6 without an EEPROM") {
  CHECK(results(transact({0x33}, 1) += kOneWire) == Bytes{0x40, 0xFF});
}

TEST_CASE("an EEPROM gives its family and a valid CRC") {
  for (const auto& [kind, family] : {std::pair{"flat+ds2430a", 0x14}, {"flat+ds2431", 0x2D}}) {
    const Bytes got = results(transact({0x33}, 8) += kOneWire, of_kind(kind));
    CHECK(got[0] == 0);
    CHECK(got[1] == family);
    CHECK(crc({got.begin() + 1, got.end()}, 0x8C) == 0);
  }
}

TEST_CASE("a DS2430A copies its scratchpad only with the key") {
  Machine machine =
      machine_of(transact({0xCC, 0xF0, 0}, 1) + transact({0xCC, 0x0F, 31, 1, 2}) +
                     transact({0xCC, 0x55, 0xA4}) + transact({0xCC, 0xAA, 31}, 2) +
                     transact({0xCC, 0x55, 0xA5}) + (transact({0xCC, 0xF0, 30}, 3) += kOneWire),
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
      transact(write, 2) + transact({0xCC, 0xAA}, 13) + transact({0xCC, 0x55, 0x78, 0, 6}, 1) +
          transact({0xCC, 0x55, 0x78, 0, 7}) + kProgram + " ldb #1\n jsr get\n" +
          (transact({0xCC, 0xF0, 0x7E, 0}, 3) += kOneWire),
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

TEST_CASE("Read Memory leaves a DS2431's target address alone, except in the first revision") {
  const std::string program = read({0xCC, 0x0F, 0x20, 0, 1, 2, 3, 4, 5, 6, 7, 8}, 1) +
                              " leay -1,y\n" + read({0xCC, 0xF0, 0, 0}, 1) + read({0xCC, 0xAA}, 3);
  CHECK(on_ds2431(program) == Bytes{0xFF, 0x20, 0, 7});
  CHECK(on_ds2431(program, kFirstProfile) == Bytes{0xFF, 2, 0, 7});
}

TEST_CASE("a DS2431 is deaf while it programs, and copies nothing at power-on") {
  const std::string program = transact({0xCC, 0x0F, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8}) +
                              transact({0xCC, 0x55, 0, 0, 7}, 1) + transact({}) + kProgram +
                              read({0xCC, 0xAA}, 3);
  CHECK(on_ds2431(program) == Bytes{0, 0, 0xFF, 0x40, 0, 0, 0x87});
  CHECK(on_ds2431(program, kFirstProfile) == Bytes{0, 0, 0xAA, 0, 0, 0, 0x87});
  CHECK(on_ds2431(read({0xCC, 0x55, 0, 0, 0}, 1) + read({0xCC, 0xAA}, 3)) ==
        Bytes{0xFF, 0, 0, 0x20});
}

TEST_CASE("a DS2431's registers protect its pages, and are kept with them") {
  const auto run = [](const Bytes& registers, std::string program) {
    Machine machine = machine_of(program += kOneWire, of_kind("flat+ds2431"));
    Bytes memory(128, 0x0F);
    memory.insert(memory.end(), registers.begin(), registers.end());
    machine.load_eeprom(memory);
    Bytes got = results(machine);
    got.push_back(static_cast<std::uint8_t>(machine.eeprom().size()));
    return got;
  };
  std::string pages;
  for (const std::uint8_t page : Bytes{0x00, 0x20, 0x40}) {
    pages += write_row(page, 0x3C) + read({0xCC, 0xF0, page, 0}, 1);
  }
  CHECK(run({}, pages) == Bytes{0xAA, 0x3C, 0xAA, 0x3C, 0xAA, 0x3C, 128});
  CHECK(run({0x55, 0xAA, 0, 0, 0, 0x55, 0, 0}, pages) ==
        Bytes{0xAA, 0x0F, 0xAA, 0x0C, 0xAA, 0x3C, 136});
  CHECK(run({0x55, 0xAA, 0, 0, 0x55, 0x55, 0, 0}, pages + write_row(0x80, 0)) ==
        Bytes{0xFF, 0x0F, 0xAA, 0x0C, 0xAA, 0x3C, 0xFF, 136});
  const std::string registers = write_row(0x80, 1) + read({0xCC, 0xF0, 0x80, 0}, 9);
  CHECK(run({}, registers) == Bytes{0xAA, 1, 1, 1, 1, 1, 0x55, 1, 1, 0xFF, 136});
  CHECK(run({0x55, 0xAA, 0, 0, 0, 0xAA, 2, 3}, registers) ==
        Bytes{0xAA, 0x55, 0xAA, 1, 1, 1, 0xAA, 2, 3, 0xFF, 136});
}

TEST_CASE("Search ROM finds the chip, and only then does Resume select it") {
  // Each turn reads a bit and its complement, sends the bit back, and keeps the two that it read.
  const std::string search = transact({0xF0}) + R"(
        ldu #64
each    lda #3
        ldx #2
        jsr slot
        sta ,y+
        rola
        rola
        rola
        ldx #1
        jsr slot
        leau -1,u
        cmpu #0
        bne each
)";
  const std::string resume = read({0xA5, 0xF0, 0x85, 0}, 1);
  const Bytes got = on_ds2431(resume + search + resume + read({0x33}, 8));
  REQUIRE(got.size() == 75);
  CHECK(got[0] == 0xFF);
  for (std::size_t bit = 0; bit < 64; ++bit) {
    CHECK(got[2 + bit] == ((got[67 + bit / 8] >> bit % 8 & 1) != 0 ? 0x40 : 0x80));
  }
  CHECK(got[66] == 0x55);
}

TEST_CASE("the Forth cartridge has a DS2431") {
  CHECK(results(write_row(0, 9) += kOneWire, forth_cartridge()) == Bytes{0xAA});
}

}  // namespace forthrex::testing
