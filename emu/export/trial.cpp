#include "emu/export/trial.hpp"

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
  Watcher(const System& system, const Compilation& last, const Layout& layout,
          const Machine& machine)
      : last_(last),
        machine_(machine),
        ram_(layout.ram),
        main_(last.cell(last.boot_record + system["b.main"])),
        uncaught_(last.cell(last.boot_record + system["b.uncaught"])),
        emit_(last.cell(system["'emit"]) == system["drop"] ? system["emit"] : -1),
        emit_vector_(static_cast<std::uint16_t>(system["'emit"])),
        error_text_(static_cast<std::uint16_t>(system["error-text"])),
        error_code_(static_cast<std::uint16_t>(system["error-code"])),
        window_(system["window"]),
        resident_{system["resident-start"], system["window-start"]},
        rom_end_(static_cast<Address>(machine.cartridge_rom().size())) {
    for (const Word& word : last.words) {
      if (word.package != 0 && word.name == "data-top") task_data_stack_ = last.cell(word.data);
    }
    for (const Piece& piece : last.pieces) {
      if (piece.own) std::fill(own_.begin() + piece.start, own_.begin() + piece.end, true);
    }
  }

  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t /*cycle*/) override {
    const Address pc = registers.pc;
    started |= pc == main_;
    if (pc == uncaught_) note_error(registers.d());
    if (pc == emit_ && machine_.peek16(emit_vector_) == last_.cell(emit_vector_)) {
      trial.printer = trial.last_code;
    }
    if (pc >= rom_end_ && !is_bios_or_ram(pc)) {
      trial.crash = fmt::format("jumps to ${:04X}, where a plain cartridge has nothing", pc);
    }
    const Range underflow{ram_.data_stack.end + kStackGuard, ram_.data_stack.end + 3 * kStackGuard};
    if (own_[pc] && underflow.holds(registers.u)) trial.crash = "takes from an empty data stack";
    if (task_data_stack_ > 0 && ram_.variables.holds(registers.s)) check_task(registers);
    if (stopped()) return true;
    if (own_[pc]) trial.last_code = pc;
    return false;
  }

  bool on_access(Access access, std::uint16_t address, std::uint8_t /*value*/,
                 std::uint64_t /*cycle*/) override {
    if (access == Access::Read && resident_.holds(address)) trial.stray_reader = trial.last_code;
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

  [[nodiscard]] bool stopped() const {
    return trial.uncaught || trial.crash || trial.overflowed || trial.task_overflowed;
  }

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

  void note_error(std::uint16_t code) {
    trial.uncaught = static_cast<std::int16_t>(code);
    if (machine_.peek16(error_code_) != code) return;
    const std::uint16_t text = machine_.peek16(error_text_ + 2);
    for (int at = 0; at < machine_.peek16(error_text_); ++at) {
      trial.message += static_cast<char>(machine_.peek(static_cast<std::uint16_t>(text + at)));
    }
  }

  // A task's two stacks are one piece, with the data stack first.
  void check_task(const cpu6809::Registers& registers) {
    if (!task_stacks_.holds(registers.s)) {
      const auto piece = last_.piece_at(registers.s);
      task_stacks_ = piece ? Range(last_.pieces[*piece]) : Range{};
    }
    const Range data_guard{task_stacks_.start - kStackGuard, task_stacks_.start + kStackGuard};
    // Between tasks, and in the BIOS, U points elsewhere.
    trial.task_overflowed |= registers.s < task_stacks_.start + task_data_stack_ ||
                             (own_[registers.pc] && data_guard.holds(registers.u));
  }

  const Compilation& last_;
  const Machine& machine_;
  RamLayout ram_;
  Address main_;
  Address uncaught_;
  Address emit_;
  std::uint16_t emit_vector_;
  std::uint16_t error_text_;
  std::uint16_t error_code_;
  Address window_;
  Range resident_;
  Address rom_end_;
  std::vector<bool> own_ = std::vector<bool>(0x10000);  // By address: is it the game's?
  int task_data_stack_ = 0;
  Range task_stacks_;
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
  Watcher watcher(system, last, layout, machine);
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
