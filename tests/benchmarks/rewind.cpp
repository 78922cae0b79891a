// bench-rewind [CARTRIDGE [BIOS]]: records twelve minutes, and reports what rewind holds and costs.
// With no cartridge it runs a program that keeps rewriting all of the Forth cartridge's RAM.
#include <fmt/core.h>

#include <cstdio>
#include <ctime>
#include <exception>

#include "emu/files/cartridge_file.hpp"
#include "emu/session/rewind.hpp"
#include "tests/emu/session/churn.hpp"

int main(int argc, char** argv) try {
  using namespace forthrex;
  constexpr int kFrames = 36'000;
  Machine machine =
      argc < 2 ? test::churning_machine()
               : Machine(host::load_bios(argc > 2 ? argv[2] : ""), host::load_cartridge(argv[1]));
  host::ForthSession session;
  host::Rewind rewind;
  std::clock_t total = 0;
  std::clock_t longest = 0;
  std::size_t peak = 0;
  for (int frame = 0; frame < kFrames; ++frame) {
    Controls controls;
    controls.pads[0].buttons = frame % 20 < 5 ? 8 : 0;
    machine.set_controls(controls);
    test::run_frame(machine);
    const std::clock_t start = std::clock();
    rewind.record(machine, &session);
    const std::clock_t taken = std::clock() - start;
    total += taken;
    longest = std::max(longest, taken);
    peak = std::max(peak, rewind.bytes());
  }
  const auto microseconds = [](std::clock_t ticks) {
    return 1e6 * static_cast<double>(ticks) / CLOCKS_PER_SEC;
  };
  fmt::print("{} frames in {} moments, at most {:.1f} MiB; {:.0f} us a frame, at most {:.0f}\n",
             rewind.frames(), rewind.moments(), static_cast<double>(peak) / host::kMiB,
             microseconds(total) / kFrames, microseconds(longest));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
