// What the bus traces of cpu6809-vectors leave out, and enough of the rest to stand without them.
#include "cpu6809/cpu.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <vector>

#include "cpu6809/disassembler.hpp"
#include "tests/support/recording_bus.hpp"

namespace forthrex::cpu6809 {
namespace {

using Bytes = std::vector<Byte>;
using Addresses = std::vector<unsigned>;

constexpr Word kCode = 0x1000;
constexpr Word kStack = 0x8000;
constexpr Registers kStart{kCode, kStack, 0x7000, 0x1234, 0x5678, 0x9A, 0xBC, 0x20, 0};

// Each vector holds its own address.
struct Rig {
  testing::RecordingBus bus;
  State state{kStart, Mode::Running, true};
  Registers& r = state.registers;

  explicit Rig(const Bytes& code = {}) {
    std::ranges::copy(code, bus.memory.begin() + kCode);
    for (unsigned at = 0xFFF0; at <= 0xFFFF; ++at)
      bus.memory[at] = at % 2 == 0 ? 0xFF : low(at - 1);
  }

  // Gives the cycles taken.
  std::size_t step(Lines lines = {}) {
    bus.cycles.clear();
    Cpu cpu(state, bus);
    if (!cpu.respond(lines)) cpu.execute();
    cpu.store();
    return bus.cycles.size();
  }

  [[nodiscard]] Addresses addresses() const {
    Addresses list;
    for (const auto& cycle : bus.cycles) list.push_back(cycle.address);
    return list;
  }
};

Addresses around_pushes(Addresses before, unsigned pushes, const Addresses& after) {
  for (unsigned i = 1; i <= pushes; ++i) before.push_back(kStack - i);
  before.insert(before.end(), after.begin(), after.end());
  return before;
}

// A and CC after one instruction.
std::pair<int, int> run_on_a(const Bytes& code, Byte a, Byte cc) {
  Rig rig(code);
  rig.r.a = a;
  rig.r.cc = cc;
  rig.step();
  return {rig.r.a, rig.r.cc};
}

}  // namespace

TEST_CASE("8-bit arithmetic sets the flags as whole numbers do") {
  Alu alu;
  int wrong = 0;
  for (int i = 0; i < 0x20000; ++i) {
    const Byte left = low(i);
    const Byte right = high(i);
    const int carry = i >> 16;
    for (const int sign : {1, -1}) {
      const int exact = left + sign * (right + carry);
      const int exact_signed = sign_extend(left) + sign * (sign_extend(right) + carry);
      const Byte got = sign > 0 ? alu.add(left, right, carry) : alu.subtract(left, right, carry);
      wrong += got != low(exact) || alu.c() != (exact != got) || alu.z() != (got == 0) ||
               alu.v() != (exact_signed != sign_extend(got)) || alu.n() != (got > 127);
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("instructions take the data sheet's cycles") {
  const std::vector<std::pair<Bytes, std::size_t>> cases{
      {{0x12}, 2},        {{0x86}, 2},       {{0x96}, 4},        {{0xB6}, 5},
      {{0x0F}, 6},        {{0xD3}, 6},       {{0xA6, 0x84}, 4},  {{0xA6, 0x01}, 5},
      {{0xA6, 0x81}, 7},  {{0xA6, 0x8B}, 8}, {{0xA6, 0x9D}, 12}, {{0xA6, 0x9F}, 9},
      {{0x30, 0x01}, 5},  {{0x8D}, 7},       {{0x17}, 9},        {{0xBD}, 8},
      {{0x39}, 5},        {{0x3D}, 11},      {{0x1E, 0x01}, 8},  {{0x1F, 0x01}, 6},
      {{0x34, 0xFF}, 17}, {{0x37, 0x06}, 7}, {{0x3F}, 19},       {{0x11, 0x3F}, 20},
      {{0x10, 0x26}, 6},  {{0x10, 0x27}, 5}, {{0x10, 0x83}, 5},  {{0x10, 0xBF}, 7}};
  for (const auto& [code, cycles] : cases) CHECK(Rig(code).step() == cycles);
}

TEST_CASE("the core and the disassembler agree on each instruction's length") {
  for (const Opcode& opcode : opcodes()) {
    const std::string_view name = opcode.mnemonic;
    if (name[0] == 'j' || name.starts_with("rt") || name.starts_with("swi")) continue;
    const bool indexed = opcode.mode == AddressingMode::kIndexed;
    Bytes code{high(opcode.code), low(opcode.code), low(indexed ? 0x89 : 0), 0, 0};
    if (code[0] == 0) code.erase(code.begin());
    Rig rig(code);
    rig.step();
    CAPTURE(opcode.code);
    CHECK(rig.r.pc == kCode + disassemble(code, kCode).size);
  }
}

TEST_CASE("interrupt entry") {
  Rig rig;
  SUBCASE("IRQ") {
    rig.step({.irq = true});
    CHECK(rig.addresses() ==
          around_pushes({kCode, kCode, 0xFFFF}, 12, {0xFFFF, 0xFFF8, 0xFFF9, 0xFFFF}));
    CHECK(rig.r.cc == (kEntire | kIrqMask));
    rig.bus.memory[0xFFF8] = 0x3B;  // RTI
    CHECK(rig.step() == 15);
    rig.r.cc ^= kEntire;
    CHECK(rig.r == kStart);
  }
  SUBCASE("FIRQ comes before IRQ, and stacks only PC and CC") {
    rig.r.cc = kEntire;
    CHECK(rig.step({.firq = true, .irq = true}) == 10);
    CHECK(rig.r.pc == 0xFFF6);
    CHECK(rig.r.cc == (kFirqMask | kIrqMask));
    CHECK(rig.bus.memory[kStack - 3] == 0);
  }
  SUBCASE("NMI comes first, whatever the masks") {
    rig.r.cc = kIrqMask;
    CHECK(rig.step({true, true, true}) == 19);
    CHECK(rig.r.pc == 0xFFFC);
    CHECK(rig.r.cc == (kEntire | kFirqMask | kIrqMask));
  }
}

TEST_CASE("reset masks everything, and NMI until S is loaded") {
  Rig rig({0x12, 0x10, 0xCE, 0x80, 0x00});
  rig.bus.memory[0xFFFE] = high(kCode);
  rig.bus.memory[0xFFFF] = low(kCode);
  Cpu cpu(rig.state, rig.bus);
  cpu.reset();
  cpu.store();
  CHECK(rig.r.dp == 0);
  CHECK(rig.step({true, true, true}) == 2);
  CHECK(rig.step({true, true, true}) == 4);
  CHECK(rig.step({true, true, true}) == 19);
}

TEST_CASE("SYNC takes at least 4 cycles, and a masked interrupt only resumes it") {
  Rig rig({0x13, 0x12});
  rig.r.cc = kIrqMask;
  CHECK(rig.step() == 2);
  CHECK(rig.step() == 1);
  CHECK(rig.step({.irq = true}) == 2);
  CHECK(rig.step({.irq = true}) == 2);
  CHECK(rig.r.pc == kCode + 2);
}

TEST_CASE("CWAI takes at least 20 cycles, and stacks everything even for FIRQ") {
  Rig rig({0x3C, 0xBF});
  rig.r.cc = kFirqMask | kIrqMask;
  rig.step();
  CHECK(rig.addresses() == around_pushes({kCode, kCode + 1, kCode + 2, 0xFFFF}, 12, {}));
  CHECK(rig.bus.memory[kStack - 12] == (kEntire | kIrqMask));
  CHECK(rig.step({.irq = true}) == 1);
  rig.step({.firq = true});
  CHECK(rig.addresses() == Addresses{0xFFFF, 0xFFF6, 0xFFF7, 0xFFFF});
}

TEST_CASE("undocumented arithmetic") {
  using Result = std::pair<int, int>;
  CHECK(run_on_a({0x41}, 1, 0) == Result{0xFF, kNegative | kCarry});
  CHECK(run_on_a({0x45}, 3, 0) == Result{1, kCarry});
  CHECK(run_on_a({0x42}, 1, 0) == Result{0xFF, kNegative | kCarry});
  CHECK(run_on_a({0x42}, 1, kCarry) == Result{0xFE, kNegative | kCarry});
  CHECK(run_on_a({0x4B}, 2, 0) == Result{1, kCarry});
  CHECK(run_on_a({0x4B}, 0, kCarry) == Result{0xFF, kNegative});
  CHECK(run_on_a({0x4E}, 7, kCarry) == Result{0, kZero | kCarry});
  CHECK(run_on_a({0x18, 0x28}, 7, 0x2D) == Result{7, 0x52});
  CHECK(run_on_a({0x38, 0x0F}, 7, 0x5A) == Result{7, 0x0A});
  CHECK(run_on_a({0x87, 0x01}, 0x80, kOverflow) == Result{0x80, kNegative});
}

TEST_CASE("undocumented timing") {
  CHECK(Rig({0x18}).step() == 3);
  CHECK(Rig({0x1B}).step() == 2);
  CHECK(Rig({0x38}).step() == 4);
  CHECK(Rig({0x10, 0x20}).step() == 6);
  CHECK(Rig({0x10, 0x3D}).step() == 12);
  CHECK(Rig({0x11, 0x8E}).step() == 4);
  Rig reset({0x3E});
  CHECK(reset.step() == 19);
  CHECK(reset.r.pc == 0xFFFE);
  CHECK(reset.r.s == kStack - 12);
  Rig store({0x8F, 1, 2});
  CHECK(store.step() == 3);
  CHECK(Bytes(&store.bus.memory[kCode], &store.bus.memory[kCode + 3]) == Bytes{0x8F, 1, 0x34});
}

TEST_CASE("a lock-up reads rising addresses, and ignores interrupts") {
  for (const Byte opcode : Bytes{0x14, 0x15, 0xCD}) {
    Rig rig({opcode});
    rig.step();
    for (unsigned i = 1; i < 4; ++i) {
      rig.step({true, true, true});
      CHECK(rig.addresses() == Addresses{kCode + i});
    }
    CHECK(rig.r.pc == kCode);
  }
}

TEST_CASE("TFR between registers of different sizes") {
  const auto after = [](Byte post) {
    Rig rig({0x1F, post});
    rig.r.cc = 0x51;
    rig.step();
    return rig.r;
  };
  CHECK(after(0x1B).dp == 0x34);
  CHECK(after(0x81).x == 0xFF9A);
  CHECK(after(0xA1).x == 0x5151);
  CHECK(after(0xB1).x == 0x2020);
  CHECK(after(0x61).x == 0xFFFF);
  CHECK(after(0xC8).a == 0xFF);
}

}  // namespace forthrex::cpu6809
