// forthrex-rom KERNEL.asm SYSTEM.fs STEM [MAX_CYCLES]
//
// Assembles the kernel, boots it with the ROM's write jumper closed, lets it compile the rest of
// the system, and saves STEM.rom beside the kernel's STEM.lst and STEM.sym.
#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <exception>
#include <string>
#include <vector>

#include "emu/bios/bios.hpp"
#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/io/files.hpp"
#include "emu/files/io/tool_usage.hpp"
#include "emu/session/forth_runner.hpp"

namespace forthrex::host {
namespace {

constexpr std::uint64_t kDefaultMaxCycles = 6'000'000'000;
// No line takes this long to compile, so a hang shows in a moment and not at the overall limit.
constexpr std::uint64_t kMaxCyclesPerLine = 200'000'000;
constexpr std::uint8_t kErased = 0xFF;

class BuildLog : public Terminal {
 public:
  void print(std::string_view text) override {
    fmt::print("{}", text);
    mid_line_ = !text.ends_with('\n');
  }
  void report(const ForthError& error) override {
    end_line();
    fmt::print(stderr, "{}", error.describe());
  }
  void end_line() {
    if (mid_line_) print("\n");
    std::fflush(stdout);
  }

 private:
  bool mid_line_ = false;
};

Ending compile(Machine& machine, ForthSession& session, std::uint64_t max_cycles) {
  BuildLog log;
  for (;;) {
    const std::string line = session.last_line_served();
    const std::uint64_t limit = std::min(max_cycles, machine.cycles() + kMaxCyclesPerLine);
    const Ending ending = run_forth(machine, session, log, {.max_cycles = limit});
    if (ending != Ending::kCycleLimit || limit == max_cycles ||
        line == session.last_line_served()) {
      log.end_line();
      return ending;
    }
  }
}

std::string describe_failure(Ending ending, int status) {
  switch (ending) {
    case Ending::kFinished: return "the source ended without BYE";
    case Ending::kBye: return fmt::format("the Forth ended with status {}", status);
    case Ending::kCycleLimit: return "gave up";
    case Ending::kLockedUp: return "the processor locked up";
    default: return "the Forth stopped at an error";
  }
}

std::span<const std::uint8_t> without_blank_pages(std::span<const std::uint8_t> rom) {
  while (rom.size() > kForthPageSize &&
         std::ranges::count(rom.last(kForthPageSize), kErased) == kForthPageSize) {
    rom = rom.first(rom.size() - kForthPageSize);
  }
  return rom;
}

void build_rom(const std::string& kernel_path, const std::string& system_path,
               const std::string& stem, std::uint64_t max_cycles) {
  cpu6809::Assembly kernel = assemble_file(kernel_path, {"", stem + ".lst", stem + ".sym"});
  if (kernel.bytes.size() > kMaxCartridgeSize) throw Error(kernel_path, "the kernel is over 1 MiB");
  kernel.bytes.resize(kMaxCartridgeSize, kErased);

  Machine machine(builtin_bios(),
                  make_cartridge(std::move(kernel.bytes), CartridgeKind{Mapper::Forth}));
  machine.set_rom_writable(true);
  ForthSession session;
  session.queue_file(system_path);
  const Ending ending = compile(machine, session, max_cycles);
  if (ending != Ending::kBye || session.exit_status() != 0) {
    throw Error(system_path,
                fmt::format("{} after {} cycles\n{}",
                            describe_failure(ending, session.exit_status().value_or(0)),
                            machine.cycles(), describe_whereabouts(machine, session)));
  }
  const auto rom = without_blank_pages(machine.cartridge_rom());
  write_file(stem + ".rom", rom);
  fmt::print("Forth ROM: {} pages, compiled in {} million cycles\n", rom.size() / kForthPageSize,
             machine.cycles() / 1'000'000);
}

}  // namespace
}  // namespace forthrex::host

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.size() != 3 && arguments.size() != 4) {
    return forthrex::host::explain_tool("forthrex-rom", "KERNEL.asm SYSTEM.fs STEM [MAX_CYCLES]",
                                        arguments);
  }
  forthrex::host::build_rom(
      arguments[0], arguments[1], arguments[2],
      arguments.size() == 4 ? std::stoull(arguments[3]) : forthrex::host::kDefaultMaxCycles);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
