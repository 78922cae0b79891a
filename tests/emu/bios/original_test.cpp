// Each routine against the original BIOS, on random calls. FORTHREX_BIOS names the original.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <span>
#include <string>
#include <vector>

#include "emu/bios/bios.hpp"
#include "emu/files/cartridge_file.hpp"
#include "tests/emu/bios/compatibility/comparison.hpp"
#include "tests/emu/bios/families.hpp"

namespace forthrex::test {
namespace {

constexpr int kCallsOfEach = 300;
constexpr std::uint16_t kStackRoom = 40;
// No branch tests it, and DAA needs it only straight after an addition of the program's own.
constexpr unsigned kHalfCarry = 0x20;
// docs/bios.md says what these runs are.
constexpr std::size_t kLongestBeamRun = 48;
constexpr std::size_t kLongestOtherRun = 28;

host::Bytes load_original() {
  const char* path = std::getenv("FORTHREX_BIOS");
  if (path != nullptr && *path != '\0') return host::load_bios(path);
  fmt::print("skipped: set FORTHREX_BIOS to the original BIOS\n");
  return {};
}

// The first way in which ours differs, or nothing.
std::string difference(const Family& family, Outcome& ours, Outcome& theirs) {
  if (!theirs.returned || !ours.returned) return ours.returned ? "only ours returns" : "no return";
  const auto differs = [](std::string_view what, std::uint64_t one, std::uint64_t other) {
    return fmt::format("{} is ${:X}, not ${:X}", what, one, other);
  };
  const auto values = [](const cpu6809::Registers& r) {
    return std::array<unsigned, 8>{r.a, r.b, r.x, r.y, r.u, r.s, r.dp, r.cc & ~kHalfCarry};
  };
  constexpr std::array<std::string_view, 8> kNames{"A", "B", "X", "Y", "U", "S", "DP", "CC"};
  const auto one = values(ours.registers);
  const auto other = values(theirs.registers);
  for (std::size_t i = 0; i < kNames.size(); ++i) {
    if (one[i] != other[i] && family.spoiled.find(kNames[i]) == std::string_view::npos) {
      return differs(kNames[i], one[i], other[i]);
    }
  }
  for (unsigned address = kRam; address < kRam + ours.ram.size(); ++address) {
    const bool scratch = address >= kStack - kStackRoom && address < kStack;
    // After Select_Game this points to a label in the BIOS, which may be anywhere.
    const bool label =
        (address & ~1U) == 0xC82C && ours[0xC82CU] >= 0xE0 && theirs[0xC82CU] >= 0xE0;
    if (ours[address] != theirs[address] && !scratch && !label) {
      return differs(fmt::format("${:X}", address), ours[address], theirs[address]);
    }
  }
  if (ours.writes.size() != theirs.writes.size()) {
    return differs("the number of writes", ours.writes.size(), theirs.writes.size());
  }
  for (std::size_t i = 0; i < ours.writes.size(); ++i) {
    const ViaWrite& a = ours.writes[i];
    const ViaWrite& b = theirs.writes[i];
    if (a.address != b.address || a.value != b.value ||
        (family.timing == Timing::kExact && a.cycle != b.cycle)) {
      return fmt::format("write {} is ${:02X} to {} at {}, not ${:02X} to {} at {}", i, a.value,
                         a.address, a.cycle, b.value, b.address, b.cycle);
    }
  }
  if (family.timing == Timing::kExact && ours.cycles != theirs.cycles) {
    return fmt::format("takes {} cycles, not {}", ours.cycles, theirs.cycles);
  }
  return "";
}

int tune_length(const Bench& bench, std::uint16_t address) {
  Call call;
  call.registers.dp = 0xC8;
  call.registers.u = address;
  call["Vec_Music_Flag"] = 1;
  int frames = 0;
  for (; call["Vec_Music_Flag"] != 0 && frames < 1000; ++frames) {
    call.ram = bench.call("Init_Music_chk", call).ram;
  }
  return frames;
}

struct Range {
  std::uint16_t first;
  std::uint16_t end;
};

Range between(std::string_view first, std::string_view end) {
  return {bios::address_of(first), bios::address_of(end)};
}

struct Run {
  std::size_t length = 0;
  std::size_t address = 0;
};

// The longest run of our bytes, within the ranges, that is anywhere in the original.
Run longest_common_run(std::span<const std::uint8_t> original,
                       std::initializer_list<Range> ranges) {
  Run longest;
  for (const Range& range : ranges) {
    // For each place in the original, the length of the match that ends just before it.
    std::vector<std::size_t> lengths(original.size() + 1);
    for (std::size_t address = range.first; address < range.end; ++address) {
      const std::uint8_t byte = builtin_bios()[address - bios::kBase];
      for (std::size_t i = original.size(); i > 0; --i) {
        lengths[i] = original[i - 1] == byte ? lengths[i - 1] + 1 : 0;
        if (lengths[i] > longest.length) longest = {lengths[i], address + 1 - lengths[i]};
      }
    }
  }
  return longest;
}

}  // namespace

TEST_SUITE("original" * doctest::skip()) {
  TEST_CASE("each routine does what the original does") {
    const host::Bytes original = load_original();
    if (original.empty()) return;
    const Bench our_bench(builtin_bios());
    const Bench their_bench(compatibility::with_artwork_of(builtin_bios(), original));
    for (const Family& family : families()) {
      for (const std::string_view routine : family.routines) {
        Random random(bios::address_of(routine));
        std::string fault;
        std::array<std::uint64_t, 2> cycles{};
        std::array<int, 2> stack{};
        for (int i = 0; i < kCallsOfEach && fault.empty(); ++i) {
          const Call call = random_call(family, random);
          Outcome ours = our_bench.call(routine, call);
          Outcome theirs = their_bench.call(routine, call);
          fault = difference(family, ours, theirs);
          if (!fault.empty()) fault += fmt::format(" in call {}, D=${:04X}", i, call.registers.d());
          cycles = {cycles[0] + ours.cycles, cycles[1] + theirs.cycles};
          stack = {std::max(stack[0], ours.stack_used), std::max(stack[1], theirs.stack_used)};
        }
        if (cycles[0] * 10 > cycles[1] * 11 ||
            (family.timing != Timing::kQuick && cycles[0] * 10 < cycles[1] * 9)) {
          fault += fmt::format(" {} cycles in all, not {}", cycles[0], cycles[1]);
        }
        if (stack[0] > stack[1] + 2)
          fault += fmt::format(" {} of stack, not {}", stack[0], stack[1]);
        if (!fault.empty()) FAIL_CHECK(fmt::format("{}: {}", routine, fault));
        CHECK(cycles[1] > 0);
      }
    }
  }

  TEST_CASE("only short runs of code are the same as the original's") {
    const host::Bytes original = load_original();
    if (original.empty()) return;
    // What these leave out is data: tables, the font, tunes, shapes and the interrupt vectors.
    const Run beam = longest_common_run(original, {between("Dot_ix_b", "Random_3")});
    const Run other = longest_common_run(original, {between("Built_In_Game", "Sweep_Sound"),
                                                    between("Cold_Start", "Dot_ix_b"),
                                                    between("Random_3", "Bit_Table"),
                                                    {bios::address_of("Draw_Grid_VL"), 0xFFF0}});
    fmt::print("Longest common run: {} bytes at ${:X} in beam code, {} at ${:X} in other code\n",
               beam.length, beam.address, other.length, other.address);
    CHECK(beam.length <= kLongestBeamRun);
    CHECK(other.length <= kLongestOtherRun);
  }

  TEST_CASE("each tune lasts as long as the original's") {
    const host::Bytes original = load_original();
    if (original.empty()) return;
    const Bench ours(builtin_bios());
    const Bench theirs(original);
    for (const bios::Symbol& entry : bios::entries()) {
      if (!entry.name.starts_with("music") && entry.name != "No_Music") continue;
      CAPTURE(entry.address);
      CHECK(tune_length(ours, entry.address) == tune_length(theirs, entry.address));
    }
  }
}

}  // namespace forthrex::test
