// The processor on a bus that reports each cycle. It also does the rare work of the fast path:
// reset and interrupt entry.
#include "cpu6809/cpu.hpp"
#include "emu/machine/console.hpp"

namespace forthrex {
namespace {

using cpu6809::Byte;
using cpu6809::Word;

class ObservedBus {
 public:
  ObservedBus(Console& console, Observer* observer) : console_(console), observer_(observer) {}

  Byte fetch(Word address) { return load(Access::Fetch, address); }
  Byte read(Word address) { return load(Access::Read, address); }
  void dummy(Word address) { load(Access::Dummy, address); }
  [[gnu::noinline]] void idle() { report(Access::Dummy, 0xFFFF, console_.map.roms().bios.back()); }
  [[gnu::noinline]] void write(Word address, Byte value) {
    if (Byte* page = console_.map.writable(address >> 8)) {
      page[address & 0xFF] = value;
    } else {
      console_.write_trapped(address, value, console_.state.cycles);
    }
    report(Access::Write, address, value);
  }
  static void attention() {}

 private:
  [[gnu::noinline]] Byte load(Access access, Word address) {
    const Byte* page = console_.map.readable(address >> 8);
    const Byte value = page != nullptr ? page[address & 0xFF]
                                       : console_.read_trapped(address, console_.state.cycles);
    report(access, address, value);
    return value;
  }
  void report(Access access, Word address, Byte value) {
    const Cycles now = console_.state.cycles++;
    if (observer_ != nullptr && observer_->on_access(access, address, value, now)) {
      console_.request_stop(Stop::Observer);
    }
  }

  Console& console_;
  Observer* observer_;
};

}  // namespace

void Console::run_instruction(Observer* observer) {
  ObservedBus bus(*this, observer);
  cpu6809::Cpu cpu(state.cpu, bus);
  cpu.execute();
  cpu.store();
}

bool Console::respond(cpu6809::Lines& lines, Observer* observer) {
  ObservedBus bus(*this, observer);
  cpu6809::Cpu cpu(state.cpu, bus);
  const bool responded = cpu.respond(lines);
  cpu.store();
  return responded;
}

void Console::reset_processor() {
  ObservedBus bus(*this, nullptr);
  cpu6809::Cpu cpu(state.cpu, bus);
  cpu.reset();
  cpu.store();
}

}  // namespace forthrex
