#include "emu/machine/console.hpp"

#include <utility>

namespace forthrex {
namespace {

using cpu6809::Mode;

// A line must be low in an instruction's next-to-last cycle to interrupt after it.
constexpr Cycles kSampleDelay = 2;
// No instruction or interrupt entry is this long.
constexpr Cycles kBankLookahead = 32;

}  // namespace

Console::Console(std::shared_ptr<Roms> roms, Profile profile)
    : state(roms->kind, roms->layout, profile),
      map(state, std::move(roms)),
      collected_frame_end_(state.io.frame_end()) {
  select_bank(0);
  reset_processor();
}

Console::Console(const Console& other)
    : state(other.state),
      map(state, other.map),
      segments(other.segments),
      audio(other.audio),
      collected_frame_end_(other.collected_frame_end_),
      known_irq_at_(other.known_irq_at_),
      known_pb6_(other.known_pb6_) {}

void Console::restore(MachineState restored) {
  state = std::move(restored);
  collected_frame_end_ = state.io.frame_end();
  known_irq_at_ = state.io.via().irq_at();
  known_pb6_ = state.io.pb6();
  map.map_all();
  select_bank(state.cycles);
}

// /RESET does not reach the cartridge port, but the BIOS must find the header again, so the Forth
// cartridge clears its registers when it sees the reset vector read.
void Console::reset() {
  state.io.reset(state.cycles);
  state.forth.windows = {};
  state.forth.guards = {};
  state.forth.alarm = 0;
  state.nmi_at = kNever;
  map.map_all();
  reset_processor();
  settle();
}

Stop Console::run_until(Cycles goal, Observer* observer) {
  stop_ = Stop::Done;
  settle();
  while (state.cycles < goal && stop_ == Stop::Done) advance(goal, observer, false);
  return stop_;
}

Stop Console::step(Observer* observer) {
  stop_ = Stop::Done;
  settle();
  advance(state.cycles + 1, observer, true);
  return stop_;
}

// Takes an interrupt, waits, or runs instructions.
void Console::advance(Cycles goal, Observer* observer, bool stepping) {
  const Mode mode = state.cpu.mode;
  cpu6809::Lines lines = sample_lines();
  const bool nmi = lines.nmi;
  const bool alerted = mode == Mode::Sync ? lines.any() : lines.interrupts(state.cpu.registers.cc);
  set_deadline(goal);

  if ((mode == Mode::Sync || mode == Mode::Cwai) && !alerted && observer == nullptr) {
    state.cycles = std::max(deadline, state.cycles + 1);
  } else if ((mode != Mode::Running || alerted) && respond(lines, observer)) {
    // The instruction waits.
  } else if (observer == nullptr) {
    run_instructions();
  } else if (observer->before_instruction(state.cpu.registers, state.cycles) && !stepping) {
    request_stop(Stop::Observer);
  } else {
    run_instruction(observer);
  }

  if (nmi && !lines.nmi) state.nmi_at = kNever;
  if (state.cpu.mode == Mode::LockedUp && mode != Mode::LockedUp) request_stop(Stop::LockedUp);
  settle();
}

cpu6809::Lines Console::sample_lines() const {
  const Cycles then = state.cycles - kSampleDelay;
  const bool pulse = state.irq_pulse_start <= then && then <= state.irq_pulse_end;
  return {.nmi = state.nmi_at <= then,
          .firq = state.io.firq_at() <= then,
          .irq = state.io.via().irq_at() <= then || pulse};
}

void Console::set_deadline(Cycles goal) {
  const Cycles now = state.cycles;
  const Cycles irq_at = state.io.via().irq_at();
  const bool pulse = now <= state.irq_pulse_end + kSampleDelay;
  const Cycles irq_due = (pulse ? std::min(irq_at, state.irq_pulse_start) : irq_at) + kSampleDelay;
  const Cycles firq_due = state.io.firq_at() + kSampleDelay;
  interrupt_due_ = std::min(irq_due, firq_due);

  const unsigned masks = state.cpu.mode == Mode::Sync ? 0 : state.cpu.registers.cc;
  deadline = std::min({goal, state.io.next_event(), state.nmi_at + kSampleDelay});
  if ((masks & cpu6809::kIrqMask) == 0) deadline = std::min(deadline, irq_due);
  if ((masks & cpu6809::kFirqMask) == 0) deadline = std::min(deadline, firq_due);
  if (map.roms().kind.mapper == Mapper::Banked256 && irq_at > now) {
    deadline = std::min(deadline, irq_at - now > kBankLookahead ? irq_at - kBankLookahead : irq_at);
  }
}

// Brings everything that is not the processor up to the start of the next cycle.
void Console::settle() {
  Io& io = state.io;
  io.run_events(state.cycles);
  note_via_outputs(state.cycles - 1);
  if (io.frame_end() == collected_frame_end_) return;
  collected_frame_end_ = io.frame_end();
  segments.add_frame(io.beam().screen().frame());
  audio.add_frame(io.psg().samples());
}

// Follows /IRQ and PB6 as they stand at the end of this cycle.
void Console::note_via_outputs(Cycles now) {
  const Cycles irq_at = state.io.via().irq_at();
  if (irq_at > now && known_irq_at_ <= now) {
    state.irq_pulse_start = known_irq_at_;
    state.irq_pulse_end = now;
  }
  known_irq_at_ = irq_at;
  known_pb6_ = state.io.pb6();
  select_bank(now + 1);
  deadline = 0;
}

void Console::select_bank(Cycles now) {
  const Mapper mapper = map.roms().kind.mapper;
  const unsigned pb6 = state.io.pb6() ? 1 : 0;
  if (mapper == Mapper::Banked64) map.set_bank(pb6, false);
  if (mapper == Mapper::Banked256) {
    const Cycles wait = state.io.via().irq_at() - now;
    map.set_bank(pb6 + (wait > 0 ? 2 : 0),
                 (wait > 0 && wait <= kBankLookahead) || state.flash.identifying());
  }
}

}  // namespace forthrex
