#include "emu/host/export/trial.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <random>

#include "emu/bios/bios.hpp"
#include "emu/machine/machine.hpp"

namespace forthrex::exporting {
namespace {

constexpr Address kConsoleRam = 0xC800;
constexpr int kStackGuard = 4;  // A stack that has come this near to its end has overflowed.
constexpr std::uint64_t kMostTitleFrames = 2000;

class Watcher : public Observer {
 public:
  Watcher(const System& system, const Compilation& last, const Layout& layout, const Image& image)
      : ram_(layout.ram),
        main_(last.cell(last.boot_record + system["b.main"])),
        uncaught_(last.cell(last.boot_record + system["b.uncaught"])),
        runtime_end_(system["runtime-end"]),
        window_(system["window"]),
        rom_end_(static_cast<Address>(image.bytes.size())) {}

  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t /*cycle*/) override {
    started |= registers.pc == main_;
    if (registers.pc == uncaught_) trial.uncaught = static_cast<std::int16_t>(registers.d());
    if (registers.pc >= rom_end_ && !is_bios_or_ram(registers.pc)) {
      trial.crash =
          fmt::format("jumps to ${:04X}, where a plain cartridge has nothing", registers.pc);
    }
    if (stopped()) return true;
    if (registers.pc >= runtime_end_ && registers.pc < rom_end_) trial.last_code = registers.pc;
    return false;
  }

  bool on_access(Access access, std::uint16_t address, std::uint8_t /*value*/,
                 std::uint64_t /*cycle*/) override {
    if (!started || access != Access::Write) return false;
    if (address < kRomSize) {
      if (trial.rom_writes.empty()) trial.writer = trial.last_code;
      trial.rom_writes.insert(address);
    } else if (address < kConsoleRam && address != window_ && address != window_ + 1) {
      // CATCH and THROW put the page register back, which does no harm where there is none.
      trial.crash = fmt::format("writes to ${:04X}, where a plain cartridge has nothing", address);
    }
    note_depth(ram_.data_stack, address, trial.data_stack);
    note_depth(ram_.return_stack, address, trial.return_stack);
    return false;
  }

  [[nodiscard]] bool stopped() const { return trial.uncaught || trial.crash || trial.overflowed; }

  Trial trial;
  bool started = false;

 private:
  static bool is_bios_or_ram(Address address) {
    return address >= bios::kBase || (address >= kConsoleRam && address < kConsoleRam + 0x400);
  }

  void note_depth(const Range& stack, Address address, int& depth) {
    if (!stack.holds(address)) return;
    depth = std::max(depth, stack.end - address);
    trial.overflowed |= address < stack.start + kStackGuard;
  }

  RamLayout ram_;
  Address main_;
  Address uncaught_;
  Address runtime_end_;
  Address window_;
  Address rom_end_;
};

Controls random_controls(std::minstd_rand& random) {
  const auto axis = [&] {
    return static_cast<std::int8_t>((static_cast<int>(random() % 3) - 1) * 127);
  };
  Controls controls;
  for (Pad& pad : controls.pads) {
    pad.x = axis();
    pad.y = axis();
    pad.buttons = static_cast<std::uint8_t>(random() >> 8 & 15);
  }
  return controls;
}

}  // namespace

Trial try_game(const System& system, const Compilation& last, const Layout& layout,
               const Image& image, std::uint64_t frames) {
  constexpr std::uint64_t kFramesPerMove = 6;
  Machine machine(builtin_bios(), Cartridge{{}, image.bytes});
  Watcher watcher(system, last, layout, image);
  std::minstd_rand random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): a build must be repeatable.
  while (watcher.trial.frames < frames && !watcher.stopped()) {
    if (watcher.started && ++watcher.trial.frames % kFramesPerMove == 0) {
      machine.set_controls(random_controls(random));
    }
    if (machine.run(kCyclesPerFrame, &watcher) == Stop::LockedUp) {
      watcher.trial.crash =
          fmt::format("locks the processor up at ${:04X}", machine.registers().pc);
    } else if (!watcher.started && machine.frames() > kMostTitleFrames) {
      watcher.trial.crash = "never gets past its title; is CARTRIDGE-MUSIC a tune?";
    }
  }
  return watcher.trial;
}

}  // namespace forthrex::exporting
