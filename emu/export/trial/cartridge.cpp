#include "emu/export/trial/cartridge.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emu/bios/bios.hpp"

namespace forthrex::exporting {
namespace {

constexpr int kStackGuard = 4;  // A stack that has come this near to its end has overflowed.
// Compiled code may take a few more cells than the data stack has, and put them back unchanged.
constexpr int kLookBelow = 12;
constexpr std::uint64_t kMostTitleFrames = 2000;

struct StopAt : Observer {
  explicit StopAt(Address where) : address(where) {}
  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t /*cycle*/) override {
    return registers.pc == address;
  }
  Address address;
};

// The trial gives every game the chip, as the Forth cartridge does.
Cartridge with_eeprom(const Bytes& bytes) {
  return {{bytes.size() > kRomSize ? Mapper::Banked64 : Mapper::Flat, Eeprom::Ds2431}, bytes};
}

}  // namespace

CartridgeStage::CartridgeStage(const System& system, const Reach& reach, const Program& last,
                               const Image& image, Conduct& conduct)
    : system_(system),
      last_(last),
      image_(image),
      conduct_(conduct),
      machine_(builtin_bios(), with_eeprom(image.bytes)),
      emit_(reach.runtime.has(system["emit"]) ? system["emit"] : -1),
      window_(system["window"]),
      resident_{system["resident-start"], system["window-start"]} {
  for (Address at = 0; at < std::ssize(contents_); ++at) {
    const PieceIndex owner = image.owners[at];
    if (owner != kNoPiece || at >= bios::kBase || kConsoleRam.holds(at) ||
        (system.runtime.holds(at) && reach.runtime.has(at))) {
      contents_[at] = owner != kNoPiece && last.pieces[owner].own ? Content::kOwn : Content::kOther;
    }
  }
  for (const Word& word : last.words) {
    if (word.package == 0 || word.name != "data-top" || word.data_piece == kNoPiece) continue;
    const Piece& piece = last.pieces[word.data_piece];
    task_data_stack_ = cell_at(piece.bytes, word.data - piece.start);
  }
  own_code_ = conduct_.last_code = image.main;
  run_title();
  if (variable("'uncaught") != 0) uncaught_ = variable("'uncaught");
}

void CartridgeStage::run_title() {
  StopAt main(image_.main);
  if (machine_.run(kMostTitleFrames * kCyclesPerFrame, &main) != Stop::Observer) {
    conduct_.crash = "never gets past its title; is CARTRIDGE-MUSIC a tune?";
  }
}

std::uint16_t CartridgeStage::variable(std::string_view name) const {
  return machine_.peek16(static_cast<std::uint16_t>(system_[name]));
}

bool CartridgeStage::run_until(std::uint64_t cycle) {
  if (!conduct_.stopped() && machine_.run_until(cycle, this) == Stop::LockedUp) {
    conduct_.crash = fmt::format("locks the processor up at ${:04X}", machine_.registers().pc);
  }
  return !conduct_.stopped();
}

bool CartridgeStage::before_instruction(const cpu6809::Registers& registers, std::uint64_t cycle) {
  const Address pc = registers.pc;
  return_pointer_ = registers.s;
  const bool own = contents_[pc] == Content::kOwn;
  if (pc == uncaught_) note_error(registers.d());
  if (pc == emit_ && !conduct_.printer && variable("'emit") == system_["drop"]) {
    conduct_.printer = own_code_;
  }
  if (contents_[pc] == Content::kNothing) {
    conduct_.crash = fmt::format("jumps to ${:04X}, where a plain cartridge has nothing", pc);
  }
  const Address empty = image_.ram.data_stack.end;
  if (own && Range{empty + kLookBelow, empty + 2 * kLookBelow}.holds(registers.u)) {
    conduct_.crash = "takes from an empty data stack";
  }
  if (task_data_stack_ > 0 && image_.ram.variables.holds(registers.s)) check_task(registers);
  if (conduct_.stopped()) return true;
  if (own) own_code_ = conduct_.last_code = pc;
  return Stage::before_instruction(registers, cycle);
}

bool CartridgeStage::on_access(Access access, std::uint16_t address, std::uint8_t value,
                               std::uint64_t cycle) {
  if (address >= kConsoleRam.end) return Stage::on_access(access, address, value, cycle);
  if (access == Access::Read && resident_.holds(address)) conduct_.stray_reader = own_code_;
  if (access != Access::Write) return false;
  if (address < kRomSize) {
    if (conduct_.rom_writes.empty()) conduct_.writer = own_code_;
    conduct_.rom_writes.insert(address);
  } else if (address < kConsoleRam.start && address != window_ && address != window_ + 1) {
    // CATCH and THROW put the page register back, which does no harm where there is none.
    conduct_.crash = fmt::format("writes to ${:04X}, where a plain cartridge has nothing", address);
  }
  note_depth(image_.ram.data_stack, address, conduct_.data_stack);
  if (address + kLookBelow >= return_pointer_)
    note_depth(image_.ram.return_stack, address, conduct_.return_stack);
  return false;
}

void CartridgeStage::note_depth(const Range& stack, Address address, int& depth) {
  if (!stack.holds(address)) return;
  depth = std::max(depth, stack.end - address);
  conduct_.overflowed |= address < stack.start + kStackGuard;
}

void CartridgeStage::note_error(std::uint16_t code) {
  conduct_.uncaught = static_cast<std::int16_t>(code);
  if (variable("error-code") != code) return;
  const std::uint16_t text = machine_.peek16(static_cast<std::uint16_t>(system_["error-text"] + 2));
  for (int at = 0; at < variable("error-text"); ++at) {
    conduct_.message += static_cast<char>(machine_.peek(static_cast<std::uint16_t>(text + at)));
  }
}

// A task's two stacks are one piece, with the data stack first.
void CartridgeStage::check_task(const cpu6809::Registers& registers) {
  if (!task_stacks_.holds(registers.s)) {
    const PieceIndex piece = image_.owners[registers.s];
    task_stacks_ = piece == kNoPiece ? Range{} : Range(last_.pieces[piece]);
  }
  const Range data_guard{task_stacks_.start - kStackGuard, task_stacks_.start + kStackGuard};
  // Between tasks, and in the BIOS, U points elsewhere.
  conduct_.task_overflowed |=
      registers.s < task_stacks_.start + task_data_stack_ ||
      (contents_[registers.pc] == Content::kOwn && data_guard.holds(registers.u));
}

}  // namespace forthrex::exporting
