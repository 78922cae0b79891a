// The inside of a Machine: the state, the bus that joins its parts, and the loop that runs them.
//
// The processor runs instructions until `deadline`, and looks at nothing else. Whatever could
// need attention between two instructions (an interrupt, an event, a reason to stop) brings the
// deadline forward.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <vector>

#include "emu/machine/machine.hpp"
#include "emu/machine/memory_map.hpp"
#include "emu/machine/state.hpp"

namespace forthrex {

// Output of finished frames that the host has asked to have kept.
template <class T>
struct Backlog {
  bool enabled = false;
  int frames = 0;
  std::vector<T> items;

  void add_frame(std::span<const T> frame) {
    constexpr int kMostFrames = 500;
    if (!enabled) return;
    if (++frames > kMostFrames) *this = {true, 1, {}};
    items.insert(items.end(), frame.begin(), frame.end());
  }
  void take(std::vector<T>& out) {
    out.insert(out.end(), items.begin(), items.end());
    items.clear();
    frames = 0;
  }
};

class Console {
 public:
  Console(std::shared_ptr<Roms> roms, Profile profile);
  Console(const Console& other);
  Console(Console&&) = delete;
  Console& operator=(const Console&) = delete;
  Console& operator=(Console&&) = delete;
  ~Console() = default;

  // --- console.cpp
  Stop run_until(Cycles goal, Observer* observer);
  Stop step(Observer* observer);
  void reset();
  void restore(MachineState restored);

  // --- bus.cpp: accesses that the memory map traps, and the debugger's.
  std::uint8_t read_trapped(std::uint16_t address, Cycles now);
  void write_trapped(std::uint16_t address, std::uint8_t value, Cycles now);
  [[nodiscard]] std::uint8_t peek(std::uint16_t address) const;
  bool poke(std::uint16_t address, std::uint8_t value);
  void raise_alarm(unsigned bits, Cycles now);

  // The processor's masks or mode may have changed.
  void attention() {
    deadline = state.cpu.mode == cpu6809::Mode::Running ? std::min(deadline, interrupt_due_) : 0;
  }
  void request_stop(Stop reason) {
    if (stop_ != Stop::SerialWait) stop_ = reason;
    deadline = 0;
  }

  Cycles deadline = 0;
  // For long runs that must stop at a few places. Unlike a run's observer it leaves the fast path
  // in use, and hears only of writes to the VIA and of reads from the pages that the map watches.
  Observer* watcher = nullptr;
  MachineState state;
  MemoryMap map;
  Backlog<vector_display::Segment> segments;
  Backlog<std::int16_t> audio;

 private:
  // --- run_fast.cpp and run_observed.cpp: the two builds of the processor.
  void run_instructions();
  void run_instruction(Observer* observer);
  bool respond(cpu6809::Lines& lines, Observer* observer);
  void reset_processor();

  void advance(Cycles goal, Observer* observer, bool stepping);
  [[nodiscard]] cpu6809::Lines sample_lines() const;
  void set_deadline(Cycles goal);
  void settle();

  void tell_watcher(Access access, std::uint16_t address, std::uint8_t value, Cycles now);
  // One build for each of the VIA's registers, with no choice between them left in it.
  template <unsigned Register>
  static std::uint8_t read_via(Console& console, Cycles now);
  template <unsigned Register>
  static void write_via(Console& console, std::uint8_t value, Cycles now);
  std::uint8_t read_via(std::uint16_t address, Cycles now);
  void write_via(std::uint16_t address, std::uint8_t value, Cycles now);
  std::uint8_t read_anything(std::uint16_t address, Cycles now);
  void write_anything(std::uint16_t address, std::uint8_t value, Cycles now);
  void after_via_access(Cycles now);
  void note_via_outputs(Cycles now);
  void select_bank(Cycles now);
  std::uint8_t read_elsewhere(std::uint16_t address, Cycles now);
  void write_elsewhere(std::uint16_t address, std::uint8_t value, Cycles now);
  [[nodiscard]] std::uint8_t peek_cartridge(std::uint16_t address, Cycles now) const;
  bool set_forth_register(std::uint16_t address, std::uint8_t value);
  void poll_serial();
  void take_serial_byte();
  void send_serial_byte(std::uint8_t byte);

  Stop stop_ = Stop::Done;
  Cycles interrupt_due_ = 0;  // When the processor could first see a line low, masked or not.
  Cycles collected_frame_end_ = 0;
  // What the deadline and the map were worked out from.
  Cycles known_irq_at_ = kNever;
  bool known_pb6_ = true;
};

}  // namespace forthrex
