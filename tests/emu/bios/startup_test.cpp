// From power-on to the cartridge's code, and the comparison of two BIOS images.
#include <doctest/doctest.h>

#include <string>

#include "emu/bios/bios.hpp"
#include "emu/machine/sha1.hpp"
#include "tests/emu/bios/compatibility/comparison.hpp"

namespace forthrex {
namespace {

using namespace std::string_literals;

const std::string kTitle = "\xF8\x50\x20\xC0HELLO\x80"s;
const std::string kWait = "\x20\xFE"s;  // bra *

Cartridge cartridge_of(const std::string& year, std::uint16_t tune, const std::string& titles,
                       const std::string& code = kWait) {
  const std::string image = "g GCE " + year + '\x80' + static_cast<char>(tune >> 8) +
                            static_cast<char>(tune) + titles + '\0' + code;
  return {{}, {image.begin(), image.end()}};
}

bool in_cartridge(const Machine& machine) { return machine.registers().pc < 0x8000; }

}  // namespace

TEST_CASE("the start-up screen lasts 126 frames, or as long as the tune") {
  const std::pair<std::uint16_t, std::uint64_t> tunes[] = {
      {bios::address_of("music1"), 126},
      {bios::address_of("music7"), 201},
      {bios::address_of("No_Music"), 126},
      {0xF600, 126}};  // Headers use $F600 for silence too.
  for (const auto& [tune, frames] : tunes) {
    Machine machine(builtin_bios(), cartridge_of("1982", tune, kTitle));
    machine.run(frames * kCyclesPerFrame);
    CHECK(!in_cartridge(machine));
    CHECK(!machine.screen().picture().empty());
    machine.run(2 * kCyclesPerFrame);
    CHECK(machine.registers().pc == 14 + kTitle.size());
    CHECK(machine.registers().dp == 0xD0);
    CHECK(machine.registers().s == 0xCBEA);
    CHECK(machine.peek16(bios::address_of("Vec_Loop_Count")) == frames);
  }
}

TEST_CASE("a button skips the start-up screen, and the game does not see it") {
  Machine machine(builtin_bios(), cartridge_of("1982", bios::address_of("music5"), kTitle));
  Controls controls;
  controls.pads[0].buttons = 2;
  machine.set_controls(controls);
  machine.run(5 * kCyclesPerFrame);
  machine.set_controls({});
  machine.run(3 * kCyclesPerFrame);
  CHECK(in_cartridge(machine));
  CHECK(machine.peek(bios::address_of("Vec_Prev_Btns")) == 0);
  CHECK(machine.peek(bios::address_of("Vec_Snd_Shadow") + 7) == 0x3F);
}

TEST_CASE("a header with no titles, or the Forth's year, starts at once") {
  for (const Cartridge& cartridge :
       {cartridge_of("1982", 0, ""), cartridge_of("4TH ", 0, kTitle)}) {
    Machine machine(builtin_bios(), cartridge);
    machine.run(5500);
    CHECK(machine.registers().pc == cartridge.image.size() - kWait.size());
  }
}

TEST_CASE("without a valid header the BIOS keeps the screen") {
  for (const Cartridge& cartridge : {Cartridge{}, cartridge_of("82", 0, kTitle)}) {
    Machine machine(builtin_bios(), cartridge);
    CHECK(machine.run(200 * kCyclesPerFrame) == Stop::Done);
    CHECK(!in_cartridge(machine));
    CHECK(!machine.screen().picture().empty());
  }
}

// Stored traces depend on every byte. A change needs a new revision, as docs/emulator.md says.
TEST_CASE("the released images stay as they are") {
  CHECK(sha1(first_builtin_bios()) == "17e872508866dcecddc328b1d0ac415252611aab");
  CHECK(sha1(builtin_bios()) == "132e222692ee4412210c66093da5c1c5e6669b1c");
}

TEST_CASE("an address that is not provided locks up there") {
  Machine machine(builtin_bios(), cartridge_of("1982", 0, "", "\xBD\xED\x04"s));
  CHECK(machine.run(kCyclesPerFrame) == Stop::LockedUp);
  CHECK(machine.registers().pc == 0xED04);
}

TEST_CASE("the comparison allows for the font, but not for a routine that differs") {
  // Each frame: Wait_Recal, Intensity_5F, and Print_Str_hwyx of the title.
  const Cartridge game =
      cartridge_of("4TH ", 0, kTitle, "\xBD\xF1\x92\xBD\xF2\xA5\xCE\x00\x0D\xBD\xF3\x73\x20\xF2"s);
  const auto compare_with_change = [&](int address) {
    std::vector<std::uint8_t> changed(builtin_bios().begin(), builtin_bios().end());
    changed[address - bios::kBase] ^= 0x70;
    const auto reference = compatibility::with_artwork_of(changed, builtin_bios());
    return compatibility::compare(game, reference, changed, 5, 1);
  };
  const auto font = compare_with_change(bios::address_of("Char_Table") + 'H' - ' ');
  CHECK(font.runs);
  CHECK(font.difference == "");
  const auto dimmer = compare_with_change(bios::address_of("Intensity_5F") + 1);
  CHECK(dimmer.difference == "picture differs in 4 steps from 1");
}

}  // namespace forthrex
