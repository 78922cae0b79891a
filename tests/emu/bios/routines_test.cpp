// What the routines give, without the original to compare with.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <string>

#include "emu/bios/bios.hpp"
#include "tests/emu/bios/families.hpp"

namespace forthrex::test {
namespace {

const Bench& bench() {
  static const Bench kBench(builtin_bios());
  return kBench;
}

Call with_d(int a, int b, std::uint8_t page = 0xC8) {
  Call call;
  call.registers.a = static_cast<std::uint8_t>(a);
  call.registers.b = static_cast<std::uint8_t>(b);
  call.registers.x = call.registers.u = kData;
  call.registers.dp = page;
  return call;
}

std::string score_at(const State& state, unsigned address) {
  const auto first = state.ram.begin() + (address - kRam);
  return {first, first + 6};
}

}  // namespace

TEST_CASE("every routine has random calls, and returns from them with the stack level") {
  const auto is_data_or_start = [](std::string_view name) {
    return name.ends_with("_Table") || name.ends_with("_Start") || name.starts_with("music") ||
           name.starts_with("Fade_") || name.starts_with("Vibrato_") || name == "No_Music" ||
           name.ends_with("_Shape") || name.ends_with("_Text") || name == "Sweep_Sound" ||
           name == "Built_In_Game";
  };
  for (const bios::Symbol& entry : bios::entries()) {
    if (is_data_or_start(entry.name)) continue;
    CAPTURE(entry.address);
    const auto family = std::ranges::find_if(families(), [&](const Family& each) {
      return std::ranges::count(each.routines, entry.name) != 0;
    });
    REQUIRE(family != families().end());
    Random random(entry.address);
    for (int i = 0; i < 10; ++i) {
      const Outcome outcome = bench().call(entry.name, random_call(*family, random));
      CHECK(outcome.returned);
      CHECK(outcome.registers.s == kStack);
    }
  }
}

TEST_CASE("drawing takes the cycles that programs allow for") {
  struct Row {
    std::string_view routine;
    int a, b;
    std::uint64_t cycles;
  };
  for (const Row& row : {Row{"Moveto_d", 0x11, 0x22, 104},
                         {"Moveto_d", 0x41, 0, 131},
                         {"Moveto_d", 0x80, 0, 161},
                         {"Draw_Line_d", 1, 0x10, 109},
                         {"Reset0Ref", 0, 0, 43},
                         {"Intensity_a", 0x11, 0, 35},
                         {"Recalibrate", 0, 0, 812},
                         {"Print_Str", 0, 0, 1811}}) {
    Call call = with_d(row.a, row.b, 0xD0);
    call.scale = 0x20;
    call.put(kData, "ABC");
    CAPTURE(row.cycles);
    CHECK(bench().call(row.routine, call).cycles == row.cycles);
  }
}

TEST_CASE("a button is pressed once, unless the mask lets it repeat") {
  Call call = with_d(0xFE, 0, 0xD0);
  call["Vec_Btn_State"] = 0x03;
  call.controls.pads = {Pad{.buttons = 0x03}, Pad{.buttons = 0x08}};
  CHECK(bench().call("Read_Btns", call).registers.a == 0x80);
  Outcome masked = bench().call("Read_Btns_Mask", call);
  CHECK(masked.registers.a == 0x81);
  CHECK(masked["Vec_Button_1_1"] == 0x01);
  CHECK(masked["Vec_Button_1_2"] == 0);
  CHECK(masked["Vec_Button_2_4"] == 0x80);
}

TEST_CASE("the sticks read as a direction or as a position") {
  Call call = with_d(0, 0, 0xD0);
  call.put(bios::address_of("Vec_Joy_Mux"), {1, 3, 5, 0});
  call.controls.pads = {Pad{.x = 100, .y = -100}, Pad{.x = 20, .y = 100}};
  Outcome digital = bench().call("Joy_Digital", call);
  CHECK(digital["Vec_Joy_1_X"] == 0x40);
  CHECK(digital["Vec_Joy_1_Y"] == 0xC0);
  CHECK(digital["Vec_Joy_2_X"] == 0);
  CHECK(digital["Vec_Joy_2_Y"] == 0);
  Outcome analog = bench().call("Joy_Analog", call);
  CHECK(std::abs(analog["Vec_Joy_1_X"] - 100) <= 1);
  CHECK(std::abs(analog["Vec_Joy_1_Y"] - 156) <= 1);
}

TEST_CASE("a vector keeps its length when turned, and its angle can be found again") {
  for (int angle = 0; angle < 64; ++angle) {
    CAPTURE(angle);
    const auto turned = bench().call("Rise_Run_X", with_d(72, angle)).registers;
    const double radians = angle * std::numbers::pi / 32;
    CHECK(std::abs(static_cast<std::int8_t>(turned.a) - 72 * std::sin(radians)) < 1);
    CHECK(std::abs(static_cast<std::int8_t>(turned.b) - 72 * std::cos(radians)) < 1);
    const int found = bench().call("Rise_Run_Angle", with_d(turned.a, turned.b)).registers.a;
    CHECK(((found - angle + 1) & 63) <= 2);
  }
}

TEST_CASE("scores add in decimal") {
  for (int points = 0; points < 256; ++points) {
    Call call = with_d(points, 0);
    call.put(kData, "  9900");
    std::string sum = std::to_string(9900 + points);
    sum.insert(0, 6 - sum.size(), ' ');
    CHECK(score_at(bench().call("Add_Score_a", call), kData) == sum);
  }
}

TEST_CASE("only a higher score replaces the high score") {
  Call call = with_d(0, 0);
  call.registers.u = kBuffer;
  call.put(kBuffer, "   100");
  call.put(kData, "    99");
  CHECK(score_at(bench().call("New_High_Score", call), kBuffer) == "   100");
  call.put(kData, "  1000");
  CHECK(score_at(bench().call("New_High_Score", call), kBuffer) == "  1000");
}

TEST_CASE("a box at the edge of the field does not wrap round") {
  Call call = with_d(8, 8);
  call.registers.y = 0x7C00;
  for (const int point : {0x7F08, 0x74F8, 0x7300, 0x7C09, 0x8000}) {
    call.registers.x = static_cast<std::uint16_t>(point);
    // Star Hawk tests Z, and most others the carry.
    constexpr unsigned kHit = cpu6809::kZero | cpu6809::kCarry;
    CHECK((bench().call("Obj_Hit", call).registers.cc & kHit) ==
          (point == 0x7F08 || point == 0x74F8 ? kHit : 0));
  }
}

TEST_CASE("random numbers follow the sequence that programs know") {
  Call call;
  call.put_word(bios::address_of("Vec_Seed_Ptr"), kData);
  call.put(kData, {0x12, 0x34, 0x56});
  CHECK(bench().call("Random", call).registers.a == 0x25);
  CHECK(bench().call("Random_3", call).registers.a == 0x96);
}

TEST_CASE("a tune sets a channel's pitch and volume") {
  Call call = with_d(0, 0);
  call.put_word(kData, kBuffer);
  call.put_word(kData + 2, bios::address_of("Vibrato_None"));
  call.put(kData + 4, {26, 10});  // A4 for ten frames.
  call[kBuffer] = 0xC0;
  Outcome outcome = bench().call("Init_Music", call);
  const unsigned register_0 = bios::address_of("Vec_Music_Work") + 13;
  CHECK(outcome[register_0] == 213);
  CHECK(outcome[register_0 - 7] == 0x3E);
  CHECK(outcome[register_0 - 8] == 12);
}

TEST_CASE("the tune player spares the VIA's set-up when it is called with DP = $D0") {
  Call call;
  call.scale = 0xFF;  // Which it then reads as the flag for a tune under way.
  const Outcome outcome = bench().call("Init_Music_chk", call);
  REQUIRE(outcome.returned);
  for (const ViaWrite& write : outcome.writes) CHECK(write.address == 7);
}

}  // namespace forthrex::test
